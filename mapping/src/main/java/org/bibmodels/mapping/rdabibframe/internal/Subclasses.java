package org.bibmodels.mapping.rdabibframe.internal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.rda.codes.RdaContentType;
import org.bibmodels.rda.codes.RdaExtensionPlan;
import org.eclipse.rdf4j.model.IRI;

/** What content types, carriers and extension plans say about BIBFRAME's subclasses, and back. */
public final class Subclasses {
  private static final ImmutableMap<IRI, RdaContentType> CONTENT =
      ImmutableMap.of(
          BF.TEXT,
          RdaContentType.TEXT,
          BF.NOTATED_MUSIC,
          RdaContentType.NOTATED_MUSIC,
          BF.NOTATED_MOVEMENT,
          RdaContentType.NOTATED_MOVEMENT,
          BF.CARTOGRAPHY,
          RdaContentType.CARTOGRAPHIC_IMAGE,
          BF.DATASET,
          RdaContentType.COMPUTER_DATASET,
          BF.STILL_IMAGE,
          RdaContentType.STILL_IMAGE,
          BF.MOVING_IMAGE,
          RdaContentType.TWO_DIMENSIONAL_MOVING_IMAGE,
          BF.OBJECT,
          RdaContentType.THREE_DIMENSIONAL_FORM,
          BF.MULTIMEDIA,
          RdaContentType.COMPUTER_PROGRAM,
          BF.MUSIC_AUDIO,
          RdaContentType.PERFORMED_MUSIC);

  private static final ImmutableMap<IRI, RdaExtensionPlan> PLANS =
      ImmutableMap.of(
          BF.MONOGRAPH,
          RdaExtensionPlan.STATIC_PLAN,
          BF.SERIAL,
          RdaExtensionPlan.SUCCESSIVE_INDETERMINATE_PLAN,
          BF.INTEGRATING,
          RdaExtensionPlan.INTEGRATING_INDETERMINATE_PLAN);

  private Subclasses() {}

  /** The subclasses of bf:Work for a content type, the broadest first. */
  public static List<IRI> ofWork(RdaContentType content) {
    return switch (content) {
      case TEXT, TACTILE_TEXT -> List.of(BF.TEXT);
      case NOTATED_MUSIC, TACTILE_NOTATED_MUSIC -> List.of(BF.NOTATED_MUSIC);
      case NOTATED_MOVEMENT, TACTILE_NOTATED_MOVEMENT -> List.of(BF.NOTATED_MOVEMENT);
      case CARTOGRAPHIC_DATASET,
          CARTOGRAPHIC_IMAGE,
          CARTOGRAPHIC_MOVING_IMAGE,
          CARTOGRAPHIC_TACTILE_IMAGE,
          CARTOGRAPHIC_TACTILE_THREE_DIMENSIONAL_FORM,
          CARTOGRAPHIC_THREE_DIMENSIONAL_FORM ->
          List.of(BF.CARTOGRAPHY);
      case COMPUTER_DATASET -> List.of(BF.DATASET);
      case COMPUTER_PROGRAM -> List.of(BF.MULTIMEDIA);
      case STILL_IMAGE, TACTILE_IMAGE -> List.of(BF.STILL_IMAGE);
      case TWO_DIMENSIONAL_MOVING_IMAGE, THREE_DIMENSIONAL_MOVING_IMAGE -> List.of(BF.MOVING_IMAGE);
      case THREE_DIMENSIONAL_FORM, TACTILE_THREE_DIMENSIONAL_FORM -> List.of(BF.OBJECT);
      case PERFORMED_MUSIC -> List.of(BF.AUDIO, BF.MUSIC_AUDIO);
      case SOUNDS, SPOKEN_WORD -> List.of(BF.AUDIO, BF.NON_MUSIC_AUDIO);
      case PERFORMED_MOVEMENT -> List.of();
    };
  }

  /** The subclass of bf:Instance that a content type implies. */
  public static Optional<IRI> ofInstance(RdaContentType content) {
    return content.label().contains("tactile")
        ? Optional.of(BF.TACTILE)
        : content.label().startsWith("computer") ? Optional.of(BF.ELECTRONIC) : Optional.empty();
  }

  /** The subclass of bf:Instance for a carrier; LC's codes start with the letter of the medium. */
  public static Optional<IRI> ofInstance(LcCarrier carrier) {
    return carrier == LcCarrier.VOLUME
        ? Optional.of(BF.PRINT)
        : carrier.code().startsWith("c")
            ? Optional.of(BF.ELECTRONIC)
            : carrier.code().startsWith("h") ? Optional.of(BF.MICROFORM) : Optional.empty();
  }

  /** The content type to assume for a subclass of bf:Work, where there is a usual one. */
  public static Optional<RdaContentType> contentOf(IRI workClass) {
    return Optional.ofNullable(CONTENT.get(workClass));
  }

  /** Whether a subclass of bf:Work tells the form of content. */
  public static boolean tellsContent(IRI workClass) {
    return CONTENT.containsKey(workClass)
        || workClass.equals(BF.AUDIO)
        || workClass.equals(BF.NON_MUSIC_AUDIO);
  }

  public static Optional<RdaExtensionPlan> planOf(IRI workClass) {
    return Optional.ofNullable(PLANS.get(workClass));
  }

  public static IRI ofWork(RdaExtensionPlan plan) {
    return plan.label().startsWith("successive")
        ? BF.SERIAL
        : plan.label().startsWith("integrating") ? BF.INTEGRATING : BF.MONOGRAPH;
  }
}
