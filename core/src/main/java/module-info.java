/**
 * Datasets, ontologies and binders. The other bibmodels jars and Rio's are automatic modules, which
 * cannot require anything, so this one also requires what they need.
 */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.bibmodels.core {
  requires transitive org.jspecify;
  requires transitive rdf4j.model;
  requires transitive rdf4j.model.api;
  requires transitive rdf4j.model.vocabulary;
  requires transitive rdf4j.rio.api;
  requires com.fasterxml.jackson.annotation;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires hasmac.json.ld;
  requires jakarta.json;
  requires java.logging;
  requires java.xml;
  requires org.apache.commons.io;
  requires org.slf4j;
  requires rdf4j.common.exception;
  requires rdf4j.common.io;
  requires rdf4j.common.xml;
  requires rdf4j.rio.jsonld;
  requires rdf4j.rio.nquads;
  requires rdf4j.rio.ntriples;
  requires rdf4j.rio.rdfxml;
  requires rdf4j.rio.trig;
  requires rdf4j.rio.turtle;
  requires static com.google.errorprone.annotations;
  requires static java.compiler;
  requires static org.apache.commons.compress;
  requires static org.immutables.value.annotations;
  requires static rdf4j.common.iterator;
  requires static rdf4j.query;
  requires static rdf4j.repository.api;

  exports org.bibmodels.core;
  exports org.bibmodels.core.io;
  exports org.bibmodels.core.spi;
  exports org.bibmodels.core.values;
  exports org.bibmodels.core.spi.terms;

  uses org.bibmodels.core.spi.ElementClasses;
  uses org.bibmodels.core.spi.InputFormat;
  uses org.bibmodels.core.spi.JsonLdContexts;
  uses org.bibmodels.core.spi.TermLabels;
}
