package org.bibmodels.dc;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.xml.XmlEscapers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.RecordFiles;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Writes Dublin Core in the simple form that repositories harvest: for each record an {@code
 * oai_dc} document of the fifteen elements, with text alone. A narrower property is written as its
 * element.
 */
public final class OaiDcRecords {
  private static final ImmutableList<IRI> ELEMENTS =
      ImmutableList.of(
          DC.TITLE,
          DC.CREATOR,
          DC.SUBJECT,
          DC.DESCRIPTION,
          DC.PUBLISHER,
          DC.CONTRIBUTOR,
          DC.DATE,
          DC.TYPE,
          DC.FORMAT,
          DC.IDENTIFIER,
          DC.SOURCE,
          DC.LANGUAGE,
          DC.RELATION,
          DC.COVERAGE,
          DC.RIGHTS);

  /** As text, a number must say what it is. */
  private static final ImmutableMap<IRI, String> SCHEMES =
      ImmutableMap.of(
          BIBO.ISBN,
          "ISBN ",
          BIBO.ISSN,
          "ISSN ",
          BIBO.DOI,
          "doi:",
          BIBO.LCCN,
          "LCCN ",
          BIBO.OCLCNUM,
          "(OCoLC)");

  private static final ImmutableSet<IRI> DESCRIPTIONS =
      ImmutableSet.of(
          BIBO.EDITION,
          DCTERMS.PROVENANCE,
          DC_RDAU.STATEMENT_OF_RESPONSIBILITY,
          DC_RDAU.PUBLICATION_STATEMENT);
  private static final CharMatcher NOT_XML =
      CharMatcher.inRange('\0', '\u001f')
          .and(CharMatcher.noneOf("\t\n\r"))
          .or(CharMatcher.anyOf("\ufffe\uffff"));
  private static final String DCMI_TYPES = "http://purl.org/dc/dcmitype/";
  private static final String START =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
          xmlns:dc="http://purl.org/dc/elements/1.1/"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
      """;

  private OaiDcRecords() {}

  /** The resources that have a class of document or collection, or else a title. */
  public static List<Resource> records(Dataset dc) {
    Ontology model = DublinCore.ontology();
    return dc.subjects().stream()
        .filter(
            each ->
                dc.values(each, RDF.TYPE).stream()
                        .anyMatch(type -> type instanceof IRI name && model.isCore(name))
                    || (dc.pointingTo(each).isEmpty()
                        && !dc.about(each, property -> model.isA(property, DC.TITLE)).isEmpty()))
        .toList();
  }

  /**
   * Writes a file for each of the {@link #records}.
   *
   * @param target as for {@link RecordFiles#write}
   */
  public static void write(Dataset dc, Path target) {
    RecordFiles.write(target, files(dc).stream());
  }

  /** What {@link #write} writes, for those who gather the files of several datasets. */
  public static List<RecordFiles.File> files(Dataset dc) {
    return RecordFiles.filesOf(records(dc), "xml", record -> toXml(dc, record));
  }

  /**
   * The document of one record.
   *
   * @throws BibmodelsException if a value holds a character that XML cannot
   */
  public static String toXml(Dataset dc, Resource record) {
    Ontology model = DublinCore.ontology();
    SetMultimap<IRI, Literal> texts = LinkedHashMultimap.create();
    // The main title comes before the alternatives.
    List<Statement> statements = new ArrayList<>(dc.inListOrder(record));
    statements.sort(
        Comparator.comparing(each -> model.isA(each.getPredicate(), DCTERMS.ALTERNATIVE)));
    // Among several dates, no reader could tell that of publication.
    if (!dc.values(record, DCTERMS.ISSUED).isEmpty()) {
      statements.removeIf(
          each ->
              model.isA(each.getPredicate(), DC.DATE)
                  && !each.getPredicate().equals(DCTERMS.ISSUED));
    }
    for (Statement each : statements) {
      Set<IRI> lineage = model.lineage(each.getPredicate());
      Optional<IRI> element =
          DESCRIPTIONS.contains(each.getPredicate())
              ? Optional.of(DC.DESCRIPTION)
              : lineage.stream().filter(ELEMENTS::contains).findFirst();
      String scheme =
          lineage.stream().filter(SCHEMES::containsKey).findFirst().map(SCHEMES::get).orElse("");
      element.ifPresent(
          name ->
              textOf(each.getObject(), dc)
                  .ifPresent(text -> texts.put(name, Texts.like(text, scheme + text.getLabel()))));
    }
    texts.get(DC.CONTRIBUTOR).removeAll(texts.get(DC.CREATOR));
    StringBuilder xml = new StringBuilder(START);
    ELEMENTS.forEach(
        element -> texts.get(element).forEach(text -> append(element, text, record, xml)));
    return xml.append("</oai_dc:dc>\n").toString();
  }

  private static Optional<Literal> textOf(Value value, Dataset dc) {
    return DublinCore.ontology()
        .label(value, dc)
        .or(
            () ->
                value instanceof IRI name
                    ? Optional.of(
                        literal(
                            name.getNamespace().equals(DCMI_TYPES)
                                ? name.getLocalName()
                                : name.stringValue()))
                    : Optional.empty());
  }

  private static void append(IRI element, Literal text, Resource record, StringBuilder xml) {
    String name = "dc:" + element.getLocalName();
    if (NOT_XML.matchesAnyOf(text.getLabel())) {
      throw new BibmodelsException(
          Problem.error(
                  "not-expressible", "XML cannot hold the control character in a value of " + name)
              .about(record));
    }
    xml.append("  <")
        .append(name)
        .append(
            text.getLanguage()
                .map(tag -> " xml:lang=\"" + XmlEscapers.xmlAttributeEscaper().escape(tag) + "\"")
                .orElse(""))
        .append('>')
        .append(XmlEscapers.xmlContentEscaper().escape(text.getLabel()).replace("\r", "&#13;"))
        .append("</")
        .append(name)
        .append(">\n");
  }
}
