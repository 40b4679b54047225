package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcContentType;
import org.bibmodels.bibframe.codes.LcIssuance;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcRecord;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.bibmodels.marc.internal.table.Level;
import org.bibmodels.marc.internal.table.PositionRow;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** The leader and the fields 006 to 008, but for their dates and their place. */
final class FixedFields {
  private static final ImmutableMap<String, IRI> CLASSES =
      ImmutableMap.of(
          "at",
          BF.TEXT,
          "cd",
          BF.NOTATED_MUSIC,
          "ef",
          BF.CARTOGRAPHY,
          "g",
          BF.MOVING_IMAGE,
          "i",
          BF.NON_MUSIC_AUDIO,
          "j",
          BF.MUSIC_AUDIO,
          "k",
          BF.STILL_IMAGE,
          "m",
          BF.MULTIMEDIA,
          "op",
          BF.MIXED_MATERIAL,
          "r",
          BF.OBJECT);
  private static final ImmutableMap<String, IRI> LEVELS =
      ImmutableMap.of(
          "amd", BF.MONOGRAPH, "bs", BF.SERIAL, "c", BF.COLLECTION, "i", BF.INTEGRATING);
  private static final ImmutableMap<String, String> CONTENTS =
      ImmutableMap.of(
          "at", "txt", "cd", "ntm", "ef", "cri", "g", "tdi", "i", "spw", "j", "prm", "k", "sti",
          "r", "tdf");

  /** The types of record whose own carrier a 007 of each category can describe. */
  private static final ImmutableMap<String, String> TYPES_BY_CATEGORY =
      ImmutableMap.of("adr", "ef", "gmv", "g", "k", "k", "s", "ij");

  private static final Pattern SEVERAL_UNITS =
      Pattern.compile(
          "(?i)[<\\[ ]*(?:(?:[2-9]|[1-9]\\d+)[>\\] ]*(?:sound |computer |film |microfilm )?)?(?:v\\b|vols?\\b|volumes|Bde|Bände|tomes|\\w*(?:discs|disks|cassettes|reels)\\b)(?!.* in 1\\b)(?!, *\\[?\\d)(?! p)");

  /** One carrier, or its pages. */
  private static final Pattern ONE_UNIT =
      Pattern.compile(
          "(?i)1 (?!score.*\\bparts?\\b)|.*(?<!\\p{L})(?:p|pp|s|l|bl|pages?|lea(?:f|ves)|seiten|blätter|sivua|sidor|columns)(?!\\p{L})");

  private static final ImmutableSet<String> TAGS =
      ImmutableSet.of(Field.LEADER, "006", "007", "008");

  private FixedFields() {}

  static void read(Conversion conversion) {
    readLeader(conversion);
    boolean hasOwnCarrier = false;
    for (Field each : conversion.record.fields()) {
      String data = each.isControl() ? each.data() : "";
      if (data.isEmpty() || !TAGS.contains(each.tag())) {
        continue;
      }
      // Few of the positions have a counterpart.
      conversion.cover(each.subfields().get(0), Outcome.GENERALIZED);
      switch (each.tag()) {
        case "006" -> {
          // That a text comes as a computer file is no genre of the Work.
          String material =
              data.startsWith("m") ? "" : Vocabularies.materialOf(data.charAt(0), 'm');
          readPositions(conversion, material, " ".repeat(17) + data, null);
        }
        case "007" -> hasOwnCarrier |= readCarrier(conversion, data, hasOwnCarrier);
        case "008" -> readGeneral(conversion, data);
        default -> readPositions(conversion, "leader", data, conversion.instance);
      }
    }
  }

  private static <T> Optional<T> forCode(Map<String, T> values, char code) {
    for (Map.Entry<String, T> each : values.entrySet()) {
      if (each.getKey().indexOf(code) >= 0) {
        return Optional.of(each.getValue());
      }
    }
    return Optional.empty();
  }

  private static void readLeader(Conversion conversion) {
    boolean isSlide = conversion.type() == 'g' && "fst".indexOf(conversion.coded.charAt(33)) >= 0;
    char type = isSlide ? 'k' : conversion.type();
    forCode(CLASSES, type)
        .map(usual -> type == 'm' ? classOfFile(conversion) : usual)
        .ifPresent(conversion.work::is);
    forCode(LEVELS, conversion.level()).ifPresent(conversion.work::is);
    if ("acdm".indexOf(conversion.level()) >= 0) {
      issuanceOf(conversion.record)
          .ifPresent(mode -> conversion.instance.term(BF.ISSUANCE_PROP, mode, BF.ISSUANCE));
    }
    if ("dft".indexOf(type) >= 0) {
      conversion.work.is(BF.MANUSCRIPT);
    }
    // Neither a globe nor a recording of sounds has the usual content of its type.
    boolean isUnusual =
        ("ef".indexOf(type) >= 0 && conversion.coded.charAt(25) == 'd')
            || (type == 'i' && conversion.coded.charAt(30) == 's');
    if (!conversion.record.has("336") && !isUnusual) {
      forCode(CONTENTS, type)
          .flatMap(LcContentType::ofCode)
          .ifPresent(content -> conversion.work.term(BF.CONTENT_PROP, content, BF.CONTENT));
    }
  }

  /** Many a computer file is no program. */
  private static IRI classOfFile(Conversion conversion) {
    char kind = conversion.coded.charAt(26);
    String content =
        conversion.record.find("336").map(each -> each.text('b') + " " + each.text('a')).orElse("");
    return "ae".indexOf(kind) >= 0 || content.contains("cod") || content.contains("dataset")
        ? BF.DATASET
        : kind == 'd' || content.contains("txt") || content.contains("text")
            ? BF.TEXT
            : BF.MULTIMEDIA;
  }

  private static Optional<LcIssuance> issuanceOf(MarcRecord monograph) {
    List<String> extents =
        monograph.fields().stream()
            .filter(each -> each.tag().equals("300"))
            .map(each -> Subfield.join(each.all("af")))
            .toList();
    boolean isSet =
        monograph.leader().charAt(19) == 'a'
            || extents.stream().anyMatch(each -> SEVERAL_UNITS.matcher(each).lookingAt());
    boolean isSingle =
        monograph.leader().charAt(7) != 'c'
            && extents.size() < 2
            && monograph.find("300").filter(each -> each.all("a").size() > 1).isEmpty()
            && extents.stream().allMatch(each -> ONE_UNIT.matcher(each).lookingAt());
    return LcIssuance.ofCode(isSet ? "mulm" : isSingle ? "mono" : "");
  }

  private static void readGeneral(Conversion conversion, String data) {
    if (data.length() > 40 || data.length() < 38) {
      // Every position after a missing or a further character would be misread.
      conversion.warn(
          "bad-008",
          "the length of the 008 is "
              + data.length()
              + " instead of 40, so only its dates and its place were read");
      return;
    }
    readPositions(conversion, conversion.material, data, conversion.instance);
    String code = data.substring(35, 38);
    Optional<LcLanguage> language =
        Vocabularies.isCode(code) ? LcLanguage.ofCode(code) : Optional.empty();
    language.ifPresent(known -> conversion.work.term(BF.LANGUAGE_PROP, known, BF.LANGUAGE));
  }

  /**
   * Returns whether the 007 is of the Instance itself, and not of another format or a supplement.
   */
  private static boolean readCarrier(Conversion conversion, String data, boolean hasOwnCarrier) {
    char category = data.charAt(0);
    if (conversion.rows.positionsOf("007" + category).isEmpty()) {
      return false;
    }
    boolean isOwn = !hasOwnCarrier && fitsRecord(category, conversion);
    if (isOwn) {
      readPositions(conversion, "007" + category, data, conversion.instance);
    } else if ((!data.startsWith("cr") || !conversion.record.has("856"))
        && !(fitsType(category, conversion) && fitsRecord('c', conversion))) {
      // That of a film or a map, in the record of its file, is of the file's content or of its
      // original.
      readPositions(
          conversion,
          "007" + category,
          data,
          conversion.secondary("-007-" + SourceField.digest(data)));
    }
    return isOwn;
  }

  private static boolean fitsRecord(char category, Conversion conversion) {
    char form = conversion.coded.charAt(Vocabularies.formPosition(conversion.material));
    String medium =
        conversion.record.find("245").map(title -> Texts.fold(title.text('h'))).orElse("");
    String carrier = conversion.record.find("338").map(each -> each.text('b')).orElse("");
    boolean isElectronic =
        "oqs".indexOf(form) >= 0
            || conversion.type() == 'm'
            || medium.contains("electronic")
            || carrier.startsWith("c");
    boolean isMicroform =
        "abc".indexOf(form) >= 0 || medium.contains("micro") || carrier.startsWith("h");
    return category == 'c'
        ? isElectronic
        : category == 'h'
            ? isMicroform
            : !isElectronic && !isMicroform && fitsType(category, conversion);
  }

  private static boolean fitsType(char category, Conversion conversion) {
    return forCode(TYPES_BY_CATEGORY, category).orElse("").indexOf(conversion.type()) >= 0;
  }

  /** Without an Instance, only what is of the Work is read. */
  @CanIgnoreReturnValue
  static boolean readPositions(
      Conversion conversion, String kind, String data, @Nullable Node instance) {
    boolean isFound = false;
    boolean isMain = instance != null && instance.id.equals(conversion.instance.id);
    for (PositionRow row : conversion.rows.positionsOf(kind)) {
      if (!row.isIn(data) || !row.isForward() || (isMain && conversion.record.has(row.unless()))) {
        continue;
      }
      Node node =
          row.level() == Level.INSTANCE
              ? instance
              : instance == null || isMain
                  ? conversion.at(row.level(), conversion.record.fields().get(0))
                  : null;
      if (node != null) {
        for (int i = 0; i < row.path().size(); i++) {
          node =
              node.along(
                  row.path().get(i),
                  row.label(),
                  i == row.path().size() - 1 ? row.term().orElse(null) : null);
        }
        node.put(RDFS.LABEL, literal(row.label()));
        isFound = true;
      }
    }
    return isFound;
  }
}
