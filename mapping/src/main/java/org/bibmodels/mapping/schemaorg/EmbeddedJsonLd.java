package org.bibmodels.mapping.schemaorg;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.mapping.internal.report.Html;
import org.bibmodels.schemaorg.ContextTerms;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaCreativeWork;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * Writes Schema.org as compact, nested JSON-LD for a {@code <script type="application/ld+json">}
 * element. No value can end the element: angle brackets and ampersands are escaped.
 */
public final class EmbeddedJsonLd {
  private static final int MAX_DEPTH = 6;
  private static final int MOST_DIGITS = 15;

  private final Dataset data;
  private final JsonGenerator json;
  private final Set<Resource> open = new HashSet<>();

  private EmbeddedJsonLd(Dataset data, JsonGenerator json) {
    this.data = data;
    this.json = json;
  }

  /**
   * The creative works that are not just part of another's description: in the {@linkplain
   * Layout#FLAT flat layout}, the editions.
   */
  public static List<Resource> editions(Dataset data) {
    return data.all(SchemaCreativeWork.TYPE).stream()
        .map(Entity::id)
        .filter(
            each ->
                data.pointingTo(
                        each,
                        property ->
                            !property.equals(SCHEMA.SAME_AS) && !property.equals(SCHEMA.URL_PROP))
                    .isEmpty())
        .toList();
  }

  /** One resource, with what it links to nested up to six levels deep. */
  public static String of(Dataset data, Resource edition) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new EmbeddedJsonLd(data, json).writeNode(edition);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Html.inScript(text.toString());
  }

  /** Writes an array of all the {@link #editions}, one on each line, in UTF-8. */
  public static void write(Dataset data, OutputStream out) throws IOException {
    write(Stream.of(data), out);
  }

  /** As {@link #write(Dataset, OutputStream)}, for the editions of datasets as they come. */
  public static void write(Stream<Dataset> records, OutputStream out) throws IOException {
    String separator = "\n";
    out.write('[');
    for (Iterator<Dataset> each = records.iterator(); each.hasNext(); ) {
      Dataset data = each.next();
      for (Resource edition : editions(data)) {
        out.write((separator + of(data, edition)).getBytes(UTF_8));
        separator = ",\n";
      }
    }
    out.write("\n]\n".getBytes(UTF_8));
    out.flush();
  }

  private void writeNode(Resource node) throws IOException {
    json.writeStartObject();
    if (open.isEmpty()) {
      json.writeStringField("@context", "https://schema.org");
    }
    if (node.isIRI()) {
      json.writeStringField("@id", node.stringValue());
    }
    if (open.size() < MAX_DEPTH && open.add(node)) {
      ListMultimap<IRI, Statement> statements =
          Multimaps.index(data.inListOrder(node), Statement::getPredicate);
      for (IRI property : statements.keySet()) {
        writeProperty(property, Lists.transform(statements.get(property), Statement::getObject));
      }
      open.remove(node);
    }
    json.writeEndObject();
  }

  private void writeProperty(IRI property, List<Value> all) throws IOException {
    boolean isType = property.equals(RDF.TYPE);
    List<Value> values =
        all.stream()
            .filter(
                each ->
                    !isType
                        || all.stream()
                            .noneMatch(
                                other ->
                                    !other.equals(each)
                                        && other instanceof IRI narrower
                                        && each instanceof IRI type
                                        && SchemaOrg.ontology().isA(narrower, type)))
            .toList();
    boolean takesIri = ContextTerms.takesIri(property);
    json.writeFieldName(isType ? "@type" : name(property));
    if (values.size() > 1) {
      json.writeStartArray();
    }
    for (Value value : values) {
      if (value instanceof Literal text) {
        writeLiteral(text, takesIri);
      } else if (value instanceof IRI name
          && (isType
              || (takesIri
                  && (data.about(name).isEmpty()
                      || property.equals(SCHEMA.SAME_AS)
                      || property.equals(SCHEMA.URL_PROP))))) {
        json.writeString(isType ? name(name) : name.stringValue());
      } else {
        writeNode((Resource) value);
      }
    }
    if (values.size() > 1) {
      json.writeEndArray();
    }
  }

  private void writeLiteral(Literal text, boolean takesIri) throws IOException {
    if (text.getDatatype().equals(XSD.INTEGER) && isJsonNumber(text.getLabel())) {
      json.writeNumber(text.getLabel());
      return;
    }
    if (text.getDatatype().equals(XSD.STRING) && !takesIri) {
      json.writeString(text.getLabel());
      return;
    }
    json.writeStartObject();
    json.writeStringField("@value", text.getLabel());
    json.writeStringField(
        text.getLanguage().isPresent() ? "@language" : "@type",
        text.getLanguage().orElse(text.getDatatype().stringValue()));
    json.writeEndObject();
  }

  /** Whether JavaScript reads it back as the same digits. */
  private static boolean isJsonNumber(String digits) {
    Long number = digits.length() > MOST_DIGITS ? null : Longs.tryParse(digits);
    return number != null && number >= 0 && number.toString().equals(digits);
  }

  private static String name(IRI term) {
    return term.getNamespace().equals(SCHEMA.NAMESPACE) ? term.getLocalName() : term.stringValue();
  }
}
