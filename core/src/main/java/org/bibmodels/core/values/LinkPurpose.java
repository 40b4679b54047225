package org.bibmodels.core.values;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;

/** What a link in a record leads to. Later releases may tell more purposes apart. */
public enum LinkPurpose {
  /** Nothing any more, as the record itself says. */
  BROKEN,
  /** A small picture of the resource. */
  THUMBNAIL,
  /** Its cover or jacket. */
  COVER,
  /** Its table of contents. */
  CONTENTS,
  /** A review of it. */
  REVIEW,
  /** Its publisher's description, or an abstract. */
  DESCRIPTION,
  /** An excerpt from it. */
  SAMPLE,
  /** A finding aid to it. */
  FINDING_AID,
  /** Its page in a catalogue, its holdings, or a form to request it. */
  CATALOGUE,
  /** Its licence or terms of use. */
  TERMS,
  /** Something else about it, such as its author's biography. */
  SUPPLEMENT,
  /** The resource itself. */
  RESOURCE;

  private static final ImmutableMap<String, PhraseList> WORDS =
      PhraseList.read("link-purposes.txt");

  // Services whose addresses tell what they give, for the links that have no telling caption.
  private static final ImmutableMap<LinkPurpose, Pattern> ADDRESSES =
      ImmutableMap.of(
          THUMBNAIL,
          address("[/_.-]thumb(nail)?s?([/_.-].*)?\\.(jpe?g|png|gif|webp)$|/thumbnail$"),
          COVER,
          address("//covers\\.openlibrary\\.org/|/covers/.*\\.(jpe?g|png|gif|webp)$"),
          CONTENTS,
          address("/catdir/(toc/|.*-t\\.html)|//d-nb\\.info/\\w+/04$|/tocs?/.*\\.pdf$"),
          DESCRIPTION,
          address("/catdir/(description/|.*-d\\.html)|//deposit\\.d-?nb\\.de/.*dok_ext=htm"),
          SAMPLE,
          address("/catdir/(samples/|.*-s\\.html)"),
          FINDING_AID,
          address("[/.]findingaids?[/.]|//hdl\\.loc\\.gov/loc\\.\\w+/ead"),
          CATALOGUE,
          address(
              "//(catalog\\.gpo\\.gov/fdlpdir|lccn\\.loc\\.gov|catalogue\\.bnf\\.fr)/"
                  + "|[/.]worldcat\\.org/(title/|oclc/\\d+$)"),
          SUPPLEMENT,
          address("/catdir/(bios/|.*-b\\.html)"));

  // A catalogue uses a few captions for most of its links.
  private static final LoadingCache<String, Optional<LinkPurpose>> TOLD =
      CacheBuilder.newBuilder().maximumSize(1000).build(CacheLoader.from(LinkPurpose::read));

  private static Pattern address(String part) {
    return Pattern.compile(part, Pattern.CASE_INSENSITIVE);
  }

  /** The purpose that the text of a link shows, which is the resource unless it tells another. */
  public static LinkPurpose ofCaption(String caption) {
    return toldBy(caption).orElse(RESOURCE);
  }

  /** The purpose that a link's captions tell or, if none does, its address. */
  public static LinkPurpose of(IRI address, List<String> captions) {
    if (RightsStatements.of(address).isPresent()) {
      return TERMS;
    }
    LinkPurpose purpose =
        captions.stream()
            .flatMap(caption -> toldBy(caption).stream())
            .min(Comparator.naturalOrder())
            .or(
                () ->
                    ADDRESSES.entrySet().stream()
                        .filter(each -> each.getValue().matcher(address.stringValue()).find())
                        .map(Map.Entry::getKey)
                        .findFirst())
            .orElse(RESOURCE);
    // A preview is a picture or some pages.
    return purpose == SAMPLE && WebAddresses.isImage(address) ? THUMBNAIL : purpose;
  }

  private static Optional<LinkPurpose> toldBy(String caption) {
    return TOLD.getUnchecked(caption);
  }

  private static Optional<LinkPurpose> read(String caption) {
    String words = Texts.fold(caption);
    if (RESOURCE.isNamedIn(words) && !BROKEN.isNamedIn(words)) {
      return Optional.of(RESOURCE);
    }
    String core = list("filler").replaceIn(CharMatcher.inRange('0', '9').removeFrom(words), "");
    return Arrays.stream(values())
        .filter(each -> each.isNamedIn(words) || each.isNamedBy(core))
        .findFirst();
  }

  private boolean isNamedIn(String words) {
    return list(name()).occurIn(words);
  }

  private boolean isNamedBy(String core) {
    PhraseList alone = WORDS.get(name() + " alone");
    return alone != null && alone.include(core);
  }

  private static PhraseList list(String name) {
    return requireNonNull(WORDS.get(name), name);
  }

  /** Whether the text of a link only says that it is one. */
  public static boolean isPlaceholder(String caption) {
    return list("placeholder").include(Texts.fold(caption));
  }
}
