package org.bibmodels.bibframe.record;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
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

  // What a link is for if it stands in the value of one of these.
  private static final ImmutableMap<IRI, LinkPurpose> PLACES =
      ImmutableMap.of(
          BF.SUPPLEMENTARY_CONTENT_PROP, LinkPurpose.SUPPLEMENT,
          BF.TABLE_OF_CONTENTS_PROP, LinkPurpose.CONTENTS,
          BF.COVER_ART_PROP, LinkPurpose.COVER,
          BF.REVIEW_PROP, LinkPurpose.REVIEW,
          BF.SUMMARY_PROP, LinkPurpose.DESCRIPTION);

  private final IRI url;
  private final List<Literal> captions;
  private final LinkPurpose purpose;

  private Link(
      IRI url, List<StatementPath> sources, List<StatementPath> texts, LinkPurpose byPlace) {
    super(Optional.of(literal(url.stringValue())), sources);
    this.url = url;
    this.captions =
        texts.stream()
            .map(StatementPath::value)
            .filter(text -> text.isLiteral() && !LinkPurpose.isPlaceholder(text.stringValue()))
            .filter(text -> WebAddresses.of(text).isEmpty())
            .map(Literal.class::cast)
            .toList();
    LinkPurpose told = LinkPurpose.of(url, captions.stream().map(Literal::getLabel).toList());
    boolean isOpenPlace = byPlace == LinkPurpose.RESOURCE || byPlace == LinkPurpose.SUPPLEMENT;
    this.purpose = isOpenPlace && told != LinkPurpose.RESOURCE ? told : byPlace;
  }

  static List<Link> allOf(Resource owner, BibframeData data) {
    List<Link> links = new ArrayList<>();
    // A secondary Instance is titled with the text of its link.
    boolean isSecondary = data.is(owner, BFLC.SECONDARY_INSTANCE);
    for (StatementPath locator : data.statements(owner, BF.ELECTRONIC_LOCATOR)) {
      read(
              locator,
              isSecondary ? property -> data.statements(owner, property) : property -> List.of(),
              LinkPurpose.RESOURCE)
          .ifPresent(links::add);
    }
    for (StatementPath content : data.statements(owner, PLACES::containsKey)) {
      LinkPurpose purpose = requireNonNull(PLACES.get(content.property()));
      content
          .follow(BF.ELECTRONIC_LOCATOR)
          .forEach(locator -> read(locator, content::follow, purpose).ifPresent(links::add));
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
      LinkPurpose byPlace) {
    List<StatementPath> sources = new ArrayList<>(List.of(locator));
    // The label of a summary or a review is its text.
    boolean isNamedByLabel = byPlace != LinkPurpose.DESCRIPTION && byPlace != LinkPurpose.REVIEW;
    List<StatementPath> texts =
        new ArrayList<>(isNamedByLabel ? holder.apply(RDFS.LABEL) : List.of());
    // An edition may have its own address for its IRI, and then its label is no caption.
    if (!locator.valueIs(BF.INSTANCE) && !locator.valueIs(BF.WORK) && !locator.valueIs(BF.ITEM)) {
      texts.addAll(locator.follow(RDFS.LABEL));
    }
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
    sources.addAll(texts);
    return url.map(found -> new Link(found, sources, texts, byPlace));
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

  /** Whether this is a thumbnail or a cover that a page can show as an image. */
  public boolean isPicture() {
    return (purpose == LinkPurpose.THUMBNAIL || purpose == LinkPurpose.COVER)
        && !WebAddresses.isDocument(url);
  }

  /** The address, which has no punctuation to lose. */
  @Override
  public Optional<Literal> plainText() {
    return text();
  }
}
