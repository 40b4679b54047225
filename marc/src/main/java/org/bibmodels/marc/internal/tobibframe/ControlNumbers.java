package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.marc.internal.ControlNumber;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The numbers of a record in other systems, such as {@code (OCoLC)12345}. */
final class ControlNumbers {
  private static final IRI LIBRARY_OF_CONGRESS = Vocabularies.term("organizations", "dlc");

  private ControlNumbers() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    List<Node> numbers = new ArrayList<>();
    for (Subfield each : source.field.all("az")) {
      add(conversion.instance, each)
          .ifPresent(
              number -> {
                numbers.add(number);
                if (each.code() == 'z') {
                  number.term(BF.STATUS_PROP, LcStatus.CANCELED_OR_INVALID, BF.STATUS);
                }
              });
    }
    return numbers;
  }

  @CanIgnoreReturnValue
  static Optional<Node> add(Node owner, Subfield subfield) {
    ControlNumber number = ControlNumber.of(subfield.text());
    if (number.value().isEmpty()) {
      return Optional.empty();
    }
    IRI type =
        Ascii.equalsIgnoreCase(number.agency(), "OCoLC")
            ? BF.OCLC_NUMBER
            : number.agency().equals("DLC") && subfield.code() == 'w' ? BF.LCCN : BF.LOCAL;
    Node node =
        owner
            .child(BF.IDENTIFIED_BY, type, subfield.code() + subfield.text())
            .put(RDF.VALUE, literal(number.value()), subfield);
    if (type.equals(BF.LOCAL) && !number.agency().isEmpty()) {
      agency(node, BF.ASSIGNER, number.agency()).put(BF.CODE, literal(number.agency()));
    }
    return Optional.of(node);
  }

  /** Many codes in records are in no list, so only the commonest gets its IRI. */
  static Node agency(Node owner, IRI property, String code) {
    return code.equals("DLC")
        ? owner.term(property, LIBRARY_OF_CONGRESS, BF.AGENT)
        : owner.child(property, BF.AGENT, "");
  }
}
