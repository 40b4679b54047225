package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.stream.Collectors.toCollection;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;

/** Identifiers in the form in which they are compared, each with its scheme in front. */
final class Numbers {
  static final String ISBN = "ISBN ";
  static final String ISSN = "ISSN ";
  static final String IRI_START = "IRI ";
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  /** These give one agent one number, as a library's own records need not. */
  private static final ImmutableList<String> AUTHORITY_FILES =
      ImmutableList.of(
          "id.loc.gov/authorities/names/", "d-nb.info/gnd/", "orcid.org/", "number de588/");

  private Numbers() {}

  /** The valid OCLC numbers, LCCNs, ISBNs and ISSNs of a Work or an Instance. */
  static Stream<String> of(Resource resource, BibframeData data) {
    return data.statements(resource, BF.IDENTIFIED_BY).stream()
        .flatMap(
            statement ->
                Identifier.allOf(statement).stream()
                    .filter(Identifier::isValid)
                    .flatMap(each -> comparable(each, agencyOf(statement)).stream()));
  }

  private static Optional<String> comparable(Identifier identifier, String agency) {
    StandardNumber number = StandardNumber.of(identifier.toString());
    if (identifier.hasScheme(BF.ISBN)) {
      // The ten digits and the thirteen differ in their start and their end.
      return number
          .isbn()
          .map(
              digits ->
                  ISBN
                      + (digits.length() == 10
                          ? "978" + digits.substring(0, 9)
                          : digits.substring(0, digits.length() - 1)));
    } else if (identifier.hasScheme(BF.ISSN) || identifier.hasScheme(BF.ISSN_L)) {
      return number.issn().map(digits -> ISSN + digits);
    } else if (identifier.hasScheme(BF.OCLC_NUMBER)
        || agency.equals("ocolc")
        || number.text().startsWith("(OCoLC)")) {
      return Optional.of(CharMatcher.is('0').trimLeadingFrom(DIGIT.retainFrom(number.text())))
          .filter(digits -> !digits.isEmpty())
          .map(digits -> "OCLC number " + digits);
    } else if (identifier.hasScheme(BF.LCCN)) {
      return Optional.of(Texts.squeeze(number.asLccn()))
          .filter(DIGIT::matchesAnyOf)
          .map(code -> "LCCN " + code);
    }
    // The German union catalogue of serials links its records by these.
    return agency.equals("de600")
        ? Optional.of("ZDB number " + Texts.squeeze(number.text()))
        : Optional.empty();
  }

  private static String agencyOf(StatementPath identifier) {
    return Stream.of(BF.ASSIGNER, BF.SOURCE_PROP)
        .flatMap(property -> identifier.follow(property).stream())
        .map(
            agency ->
                agency.follow(BF.CODE).stream()
                    .findFirst()
                    .map(code -> code.value().stringValue())
                    .orElseGet(
                        () ->
                            agency.value() instanceof IRI name
                                ? name.getLocalName()
                                : RecordValue.of(agency).toString()))
        .map(Texts::squeeze)
        .findFirst()
        .orElse("");
  }

  /** The IRIs of authorities that a resource has or is. */
  static Stream<String> authoritiesOf(Resource resource, BibframeData data) {
    return Stream.concat(
            Stream.of(resource).filter(own -> !own.stringValue().contains("#")),
            Stream.of(OWL.SAMEAS, MADSRDF.IS_IDENTIFIED_BY_AUTHORITY)
                .flatMap(property -> data.values(resource, property).stream()))
        .filter(Value::isIRI)
        .map(
            each ->
                IRI_START
                    + each.stringValue()
                        .replace("https://", "http://")
                        .replace("id.loc.gov/rwo/agents/", "id.loc.gov/authorities/names/"));
  }

  /** Its authorities' IRIs, and its numbers in named authority files. */
  static Set<String> ofAgent(Resource agent, BibframeData data) {
    Stream<String> numbers =
        data.statements(agent, BF.IDENTIFIED_BY).stream()
            .filter(each -> !agencyOf(each).isEmpty())
            .flatMap(
                statement ->
                    Identifier.allOf(statement).stream()
                        .filter(Identifier::isValid)
                        .map(
                            number ->
                                "number "
                                    + agencyOf(statement)
                                    + "/"
                                    + Texts.squeeze(number.toString())));
    return Stream.concat(authoritiesOf(agent, data), numbers).collect(toCollection(TreeSet::new));
  }

  static void addAuthorities(Set<String> ofAgent, Traits traits) {
    ofAgent.stream()
        .filter(number -> AUTHORITY_FILES.stream().anyMatch(number::contains))
        .forEach(
            number ->
                traits.add(
                    Trait.AUTHORITY,
                    Trait.scoped(number.substring(0, number.lastIndexOf('/')), number)));
  }
}
