package org.bibmodels.core.io;

import com.google.common.collect.ImmutableSet;
import java.io.Writer;
import java.util.Optional;
import org.bibmodels.core.BibmodelsException;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.AbstractLiteral;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLWriter;

/** Rio's RDF/XML writer, kept from writing what would not read back as it was. */
final class ExactXmlWriter extends RDFXMLWriter {
  private static final ImmutableSet<String> SYNTAX_NAMES =
      ImmutableSet.of(
          "RDF",
          "Description",
          "ID",
          "about",
          "parseType",
          "resource",
          "nodeID",
          "datatype",
          "li",
          "bagID",
          "aboutEach",
          "aboutEachPrefix");

  ExactXmlWriter(Writer out) {
    super(out);
  }

  @Override
  protected void consumeStatement(Statement statement) {
    IRI property = statement.getPredicate();
    if (property.stringValue().startsWith(RDF.NAMESPACE)
        && SYNTAX_NAMES.contains(property.getLocalName())) {
      throw refusal(statement, "<" + property + "> is part of its syntax, and no property");
    }
    requireXmlCharacters(statement.getSubject(), statement);
    requireXmlCharacters(property, statement);
    requireXmlCharacters(statement.getObject(), statement);
    super.consumeStatement(
        statement.getObject() instanceof Literal text && text.getDatatype().equals(RDF.XMLLITERAL)
            ? Statements.statement(
                statement.getSubject(), property, new MarkupAsText(text.getLabel()), null)
            : statement);
  }

  private static void requireXmlCharacters(Value value, Statement statement) {
    String text = value.stringValue();
    for (int i = 0; i < text.length(); ) {
      int each = text.codePointAt(i);
      if (!XmlText.isLegal(each)) {
        throw refusal(
            statement,
            String.format(
                "a value of <%s> holds the character U+%04X", statement.getPredicate(), each));
      }
      i += Character.charCount(each);
    }
  }

  private static BibmodelsException refusal(Statement statement, String cause) {
    return new BibmodelsException(
        DatasetWriter.notExpressible(RdfSyntax.RDFXML, cause).about(statement.getSubject()));
  }

  /** An XML literal that Rio does not know for one, as it would write the markup unchecked. */
  private static final class MarkupAsText extends AbstractLiteral {
    private static final long serialVersionUID = 1L;
    private final String markup;

    MarkupAsText(String markup) {
      this.markup = markup;
    }

    @Override
    public String getLabel() {
      return markup;
    }

    @Override
    public Optional<String> getLanguage() {
      return Optional.empty();
    }

    @Override
    public IRI getDatatype() {
      return RDF.XMLLITERAL;
    }

    @Override
    public CoreDatatype getCoreDatatype() {
      return CoreDatatype.NONE;
    }
  }
}
