package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.MarcKey;
import org.bibmodels.core.values.SubjectHeading;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.rdabibframe.internal.Components;
import org.eclipse.rdf4j.model.IRI;

/** The MARC field for a heading, as far as its parts can be told. */
final class HeadingKeys {
  private static final ImmutableMap<IRI, String> FIELDS =
      ImmutableMap.of(
          BF.FAMILY, "1003 ",
          BF.ORGANIZATION, "1102 ",
          BF.JURISDICTION, "1101 ",
          BF.MEETING, "1112 ",
          BF.HUB, "130 0",
          BF.TEMPORAL, "148  ",
          BF.TOPIC, "150  ",
          BF.PLACE, "151  ",
          BF.GENRE_FORM, "155  ");

  private HeadingKeys() {}

  /**
   * Converters to MARC pass over a subject without a key, so that gets one even if it is not
   * parted.
   */
  static Optional<MarcKey> ofAgent(String heading, IRI type, boolean isSubject) {
    AgentName name = AgentName.of(heading);
    if (type.equals(BF.AGENT)) {
      boolean showsPerson =
          name.birthYear().isPresent()
              && name.withoutLifeDates().filter(each -> each.contains(", ")).isPresent();
      return showsPerson && !Texts.fold(heading).contains("family")
          ? MarcKey.ofPerson(name)
          : Optional.empty();
    }
    boolean isOnePart = !heading.contains(". ") && !heading.contains("(");
    return type.equals(BF.PERSON) || isOnePart || isSubject ? of(heading, type) : Optional.empty();
  }

  static Optional<MarcKey> of(String heading, IRI type) {
    return type.equals(BF.PERSON)
        ? MarcKey.ofPerson(AgentName.of(heading))
        : Optional.ofNullable(FIELDS.get(type))
            .flatMap(field -> MarcKey.of(field, List.of("a" + heading)));
  }

  static Optional<MarcKey> of(String heading, Components components) {
    List<String> parts = SubjectHeading.of(heading).parts();
    List<String> subdivisions =
        IntStream.range(1, parts.size())
            .mapToObj(i -> components.kinds().get(i).subfield + parts.get(i))
            .toList();
    return of(parts.get(0), components.kinds().get(0).bibframeClass)
        .flatMap(
            main ->
                subdivisions.isEmpty() ? Optional.of(main) : MarcKey.of(main.text(), subdivisions));
  }
}
