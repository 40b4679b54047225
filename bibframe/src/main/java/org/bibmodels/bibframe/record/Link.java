package org.bibmodels.bibframe.record;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.WebAddresses;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** A web address of a resource, or of something about it. */
public final class Link extends RecordValue {
  // LC's converter used to write this, though no edition of bflc that we know has it.
  private static final IRI LOCATOR = iri(BFLC.NAMESPACE, "locator");

  private final IRI url;
  private final List<Literal> captions;
  private final LinkPurpose purpose;

  private Link(
      IRI url, List<StatementPath> sources, List<StatementPath> texts, boolean isSupplement) {
    super(Optional.of(literal(url.stringValue())), sources);
    this.url = url;
    this.captions =
        texts.stream()
            .map(StatementPath::value)
            .filter(text -> text.isLiteral() && !LinkPurpose.isPlaceholder(text.stringValue()))
            .map(Literal.class::cast)
            .toList();
    this.purpose =
        isSupplement
                || captions.stream()
                    .anyMatch(
                        text -> LinkPurpose.ofCaption(text.getLabel()) == LinkPurpose.SUPPLEMENT)
            ? LinkPurpose.SUPPLEMENT
            : LinkPurpose.RESOURCE;
  }

  static List<Link> allOf(Resource owner, BibframeData data) {
    List<Link> links = new ArrayList<>();
    // A secondary Instance is titled with the text of its link.
    boolean isSecondary = data.is(owner, BFLC.SECONDARY_INSTANCE);
    for (StatementPath locator : data.statements(owner, BF.ELECTRONIC_LOCATOR)) {
      read(
              locator,
              isSecondary ? property -> data.statements(owner, property) : property -> List.of(),
              false)
          .ifPresent(links::add);
    }
    for (IRI property : List.of(BF.SUPPLEMENTARY_CONTENT_PROP, BF.TABLE_OF_CONTENTS_PROP)) {
      for (StatementPath content : data.statements(owner, property)) {
        content
            .follow(BF.ELECTRONIC_LOCATOR)
            .forEach(locator -> read(locator, content::follow, true).ifPresent(links::add));
      }
    }
    return links;
  }

  /**
   * Reads one locator.
   *
   * @param holder the statements of the node around it, by property, if that node describes the
   *     link
   */
  private static Optional<Link> read(
      StatementPath locator,
      Function<IRI, List<? extends StatementPath>> holder,
      boolean isSupplement) {
    List<StatementPath> sources = new ArrayList<>(List.of(locator));
    List<StatementPath> texts =
        new ArrayList<>(isSupplement ? holder.apply(RDFS.LABEL) : List.of());
    List<Function<IRI, List<? extends StatementPath>>> nodes = new ArrayList<>(List.of(holder));
    if (locator.value().isBNode()) {
      sources.addAll(locator.follow(LOCATOR));
      sources.addAll(locator.follow(RDF.VALUE));
      nodes.add(0, locator::follow);
    }
    Optional<IRI> url =
        sources.stream().flatMap(each -> WebAddresses.of(each.value()).stream()).findFirst();
    for (Function<IRI, List<? extends StatementPath>> node : nodes) {
      for (StatementPath caption :
          Iterables.concat(node.apply(BF.NOTE_PROP), node.apply(BF.TITLE_PROP))) {
        texts.addAll(caption.follow(BF.MAIN_TITLE));
        texts.addAll(caption.follow(RDFS.LABEL));
      }
      sources.addAll(node.apply(RDF.TYPE));
    }
    locator.parent().ifPresent(sources::add);
    return url.map(found -> new Link(found, sources, texts, isSupplement));
  }

  public IRI url() {
    return url;
  }

  /** What the record calls the address. */
  public List<Literal> captions() {
    return captions;
  }

  public LinkPurpose purpose() {
    return purpose;
  }

  /** The address, which has no punctuation to lose. */
  @Override
  public Optional<Literal> plainText() {
    return text();
  }
}
