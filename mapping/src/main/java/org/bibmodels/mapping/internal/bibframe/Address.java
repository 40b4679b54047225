package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Urls;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Where a resource is online.
 *
 * @param captions what the record calls the address
 */
public record Address(IRI url, List<Literal> captions, List<Statement> evidence) {
  // LC's converter used to write this, though no edition of bflc that we know has it.
  private static final IRI LOCATOR = iri(BFLC.NAMESPACE, "locator");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)\\W*(electronic resource|online)\\W*");
  private static final Pattern SUPPLEMENT =
      Pattern.compile(
          "(?i)\\W*(table of contents|publisher.{0,2} description|contributor biograph|sample text|book review|cover( image| art|$)|inhaltsverzeichnis|inhaltstext|klappentext).*");

  /** The addresses of an Instance or an Item itself. */
  public static List<Address> on(Resource owner, Source source) {
    return all(owner, source).stream().filter(each -> !each.isSupplement()).toList();
  }

  /** The addresses of what only accompanies it, such as a table of contents or a review. */
  public static List<Address> ofSupplements(Resource owner, Source source) {
    List<Address> addresses = new ArrayList<>(all(owner, source));
    addresses.removeIf(each -> !each.isSupplement());
    for (Statement link :
        statements(owner, source, BF.SUPPLEMENTARY_CONTENT_PROP, BF.TABLE_OF_CONTENTS_PROP)) {
      if (link.getObject() instanceof Resource content) {
        List<Statement> texts = new ArrayList<>(statements(content, source, RDFS.LABEL));
        List<Statement> evidence = new ArrayList<>(List.of(link));
        collectCaptions(content, source, evidence, texts);
        for (Address inner : all(content, source)) {
          addresses.add(
              new Address(
                  inner.url(),
                  Stream.concat(inner.captions().stream(), captionsIn(texts).stream()).toList(),
                  Stream.concat(evidence.stream(), inner.evidence().stream()).toList()));
        }
      }
    }
    return addresses;
  }

  private boolean isSupplement() {
    return captions.stream().anyMatch(text -> SUPPLEMENT.matcher(text.getLabel()).matches());
  }

  private static List<Address> all(Resource owner, Source source) {
    boolean isSecondary = source.is(owner, BFLC.SECONDARY_INSTANCE);
    List<Address> addresses = new ArrayList<>();
    for (Statement locator : statements(owner, source, BF.ELECTRONIC_LOCATOR)) {
      List<Statement> evidence = new ArrayList<>(List.of(locator));
      List<Statement> texts = new ArrayList<>();
      Optional<IRI> url = Urls.of(locator.getObject());
      if (locator.getObject() instanceof BNode node) {
        List<Statement> inner = statements(node, source, LOCATOR, RDF.VALUE);
        url = inner.stream().flatMap(each -> Urls.of(each.getObject()).stream()).findFirst();
        evidence.addAll(inner);
        collectCaptions(node, source, evidence, texts);
      }
      if (isSecondary) {
        collectCaptions(owner, source, evidence, texts);
      }
      url.ifPresent(found -> addresses.add(new Address(found, captionsIn(texts), evidence)));
    }
    return addresses;
  }

  private static List<Literal> captionsIn(List<Statement> texts) {
    return texts.stream()
        .map(Statement::getObject)
        .filter(Value::isLiteral)
        .map(Literal.class::cast)
        .filter(text -> !PLACEHOLDER.matcher(text.getLabel()).matches())
        .toList();
  }

  private static void collectCaptions(
      Resource node, Source source, List<Statement> evidence, List<Statement> texts) {
    for (Statement link : statements(node, source, BF.TITLE_PROP, BF.NOTE_PROP)) {
      if (link.getObject() instanceof Resource holder) {
        texts.addAll(statements(holder, source, BF.MAIN_TITLE, RDFS.LABEL));
      }
    }
    evidence.addAll(statements(node, source, RDF.TYPE));
  }

  private static List<Statement> statements(Resource subject, Source source, IRI... properties) {
    return source
        .dataset()
        .about(
            subject, stated -> List.of(properties).contains(source.ontology().canonical(stated)));
  }

  public void citeIn(Written written, Output out) {
    evidence.forEach(each -> written.from(out.fact(each)));
  }
}
