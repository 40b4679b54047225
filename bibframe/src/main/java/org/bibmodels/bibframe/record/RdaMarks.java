package org.bibmodels.bibframe.record;

import static org.eclipse.rdf4j.model.util.Values.iri;

import org.eclipse.rdf4j.model.IRI;

/**
 * The marks by which BIBFRAME that was made from RDA returns to it, in version 2 of their format.
 * They are in a namespace of their own, so that other programs pass over them.
 */
public final class RdaMarks {
  public static final String NAMESPACE = "urn:bibmodels:marks:2#";

  /** On a resource: the RDA class that it stands for. */
  public static final IRI STANDS_FOR = iri(NAMESPACE, "standsFor");

  /** On the node of a value, or on an origin: the RDA element. */
  public static final IRI ELEMENT = iri(NAMESPACE, "element");

  /** Leads to a node with an element and, as its {@code rdf:value}, what RDA had there. */
  public static final IRI ORIGIN = iri(NAMESPACE, "origin");

  /** On a Work that only a record file has: the Instance whose Works it gathers. */
  public static final IRI GATHERS = iri(NAMESPACE, "gathers");

  private RdaMarks() {}

  public static boolean isMark(IRI property) {
    return property.getNamespace().equals(NAMESPACE);
  }
}
