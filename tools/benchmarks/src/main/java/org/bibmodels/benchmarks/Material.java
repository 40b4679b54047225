package org.bibmodels.benchmarks;

import com.google.common.base.Ascii;
import java.lang.Character.UnicodeScript;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcIssuance;
import org.bibmodels.bibframe.record.BibframeData;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** The kinds of material across which a draw is spread. */
enum Material {
  BOOKS,
  SERIALS,
  MUSIC,
  MAPS,
  FILM,
  RARE_BOOKS,
  NON_LATIN;

  private static final Pattern BEFORE_1801 = Pattern.compile("1[0-7][\\dXu]{2}|1800");

  /** The scarcest kind that a record is of. Pictures, objects and data are of none. */
  static Optional<Material> of(Resource work, Collection<Resource> instances, BibframeData data) {
    if (isAny(work, data, BF.CARTOGRAPHY)) {
      return Optional.of(MAPS);
    }
    if (isAny(work, data, BF.MOVING_IMAGE)) {
      return Optional.of(FILM);
    }
    if (isAny(work, data, BF.NOTATED_MUSIC, BF.MUSIC_AUDIO)
        || (isAny(work, data, BF.AUDIO) && !isAny(work, data, BF.NON_MUSIC_AUDIO))) {
      return Optional.of(MUSIC);
    }
    if (follow(instances, data, BF.TITLE_PROP, BF.MAIN_TITLE)
        .anyMatch(title -> scriptOf(title.stringValue()) != UnicodeScript.LATIN)) {
      return Optional.of(NON_LATIN);
    }
    if (isAny(work, data, BF.SERIAL, BF.INTEGRATING)
        || follow(instances, data, BF.ISSUANCE_PROP).anyMatch(LcIssuance.SERIAL.iri()::equals)) {
      return Optional.of(SERIALS);
    }
    if (!isAny(work, data, BF.TEXT)) {
      return Optional.empty();
    }
    return Optional.of(isRare(instances, data) ? RARE_BOOKS : BOOKS);
  }

  /** The first script of a text that is not Latin, or else Latin. */
  static UnicodeScript scriptOf(String text) {
    return text.codePoints()
        .filter(Character::isLetter)
        .mapToObj(UnicodeScript::of)
        .filter(script -> script != UnicodeScript.LATIN && script != UnicodeScript.COMMON)
        .findFirst()
        .orElse(UnicodeScript.LATIN);
  }

  private static boolean isRare(Collection<Resource> instances, BibframeData data) {
    List<Resource> items =
        instances.stream().flatMap(each -> data.linked(each, BF.HAS_ITEM).stream()).toList();
    return follow(instances, data, BF.PROVISION_ACTIVITY_PROP, BF.DATE)
            .anyMatch(date -> BEFORE_1801.matcher(date.stringValue()).lookingAt())
        || Stream.of(BF.CUSTODIAL_HISTORY, BF.IMMEDIATE_ACQUISITION_PROP, BF.CONTRIBUTION_PROP)
            .anyMatch(property -> follow(items, data, property).findAny().isPresent())
        // An Item with an address is a link, and its note the link's caption.
        || items.stream()
            .anyMatch(
                item ->
                    !data.values(item, BF.NOTE_PROP).isEmpty()
                        && data.values(item, BF.ELECTRONIC_LOCATOR).isEmpty());
  }

  private static boolean isAny(Resource work, BibframeData data, IRI... classes) {
    return Stream.of(classes).anyMatch(type -> data.is(work, type));
  }

  private static Stream<Value> follow(Collection<Resource> from, BibframeData data, IRI... path) {
    Stream<Value> reached = from.stream().map(Value.class::cast);
    for (IRI property : path) {
      reached = reached.flatMap(each -> data.values(each, property).stream());
    }
    return reached;
  }

  @Override
  public String toString() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }
}
