package org.bibmodels.mapping.rdabibframe.internal;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.values.SubjectHeading;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/**
 * The kinds of a subject heading's parts. RDA has no place for them, so a note on the concept lists
 * them: {@code Components: topic--place--form}.
 */
public record Components(List<Kind> kinds) {
  /** A kind of part, with its classes and its MARC subfield as a subdivision. */
  @SuppressWarnings("ImmutableEnumChecker") // An IRI is immutable.
  public enum Kind {
    TOPIC(MADSRDF.TOPIC, BF.TOPIC, 'x'),
    PLACE(MADSRDF.GEOGRAPHIC, BF.PLACE, 'z'),
    PERIOD(MADSRDF.TEMPORAL, BF.TEMPORAL, 'y'),
    FORM(MADSRDF.GENRE_FORM, BF.GENRE_FORM, 'v'),
    PERSON(MADSRDF.PERSONAL_NAME, BF.PERSON, 'x'),
    FAMILY(MADSRDF.FAMILY_NAME, BF.FAMILY, 'x'),
    MEETING(MADSRDF.CONFERENCE_NAME, BF.MEETING, 'x'),
    BODY(MADSRDF.CORPORATE_NAME, BF.ORGANIZATION, 'x'),
    WORK(MADSRDF.TITLE, BF.HUB, 'x');

    public final IRI madsClass;
    public final IRI bibframeClass;
    public final char subfield;

    Kind(IRI madsClass, IRI bibframeClass, char subfield) {
      this.madsClass = madsClass;
      this.bibframeClass = bibframeClass;
      this.subfield = subfield;
    }

    /** A Topic is the least that any part is, so any other class tells more. */
    public static Optional<Kind> of(Collection<IRI> types) {
      return Stream.of(values())
          .filter(kind -> types.contains(kind.madsClass) || types.contains(kind.bibframeClass))
          .min(Comparator.comparing(TOPIC::equals));
    }
  }

  private static final String START = "Components: ";

  public static Optional<Components> in(Value note) {
    if (!note.isLiteral() || !note.stringValue().startsWith(START)) {
      return Optional.empty();
    }
    List<Kind> kinds = new ArrayList<>();
    for (String word : Splitter.on("--").split(note.stringValue().substring(START.length()))) {
      Optional<Kind> kind = Enums.getIfPresent(Kind.class, Ascii.toUpperCase(word)).toJavaUtil();
      if (kind.isEmpty()) {
        return Optional.empty();
      }
      kinds.add(kind.get());
    }
    return Optional.of(new Components(kinds));
  }

  public Literal note() {
    return literal(
        kinds.stream()
            .map(kind -> Ascii.toLowerCase(kind.name()))
            .collect(joining("--", START, "")));
  }

  /** Whether a heading has a part for each kind. */
  public boolean fit(String heading) {
    return SubjectHeading.of(heading).parts().size() == kinds.size();
  }
}
