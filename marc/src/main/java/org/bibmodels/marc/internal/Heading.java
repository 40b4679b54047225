package org.bibmodels.marc.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.WebAddresses;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** A field of 1XX, 240, 4XX, 6XX, 7XX or 8XX in its parts: a name, a title and subdivisions. */
public final class Heading {
  public final Field field;

  /** The subfields of an agent's name, or of a subject's main term. */
  public final List<Subfield> name = new ArrayList<>(3);

  public final List<Subfield> title = new ArrayList<>(0);
  public final List<Subfield> subdivisions = new ArrayList<>(0);

  public Heading(Field field) {
    this.field = field;
    String kind = field.tag().substring(1);
    String nameCodes =
        switch (kind) {
          case "00", "20" -> "abcdjq";
          case "10" -> "abcdgn";
          case "11" -> "acdegnq";
          default -> "abcdg";
        };
    boolean isInTitle = kind.equals("30") || kind.equals("40");
    for (Subfield each : field.subfields()) {
      isInTitle |= isOfAgent() && each.isIn("tk");
      if (each.text().isBlank()) {
        continue;
      }
      if (field.tag().startsWith("6") && each.isIn("vxyz")) {
        subdivisions.add(each);
      } else if (each.isIn(isInTitle ? "adfgklmnoprst" : nameCodes)) {
        (isInTitle ? title : name).add(each);
      }
    }
  }

  public boolean isOfAgent() {
    return field.tag().endsWith("00") || field.tag().endsWith("10") || field.tag().endsWith("11");
  }

  public IRI agentClass() {
    return switch (field.tag().substring(1)) {
      case "00" -> field.first() == '3' ? BF.FAMILY : BF.PERSON;
      case "10" -> field.first() == '1' ? BF.JURISDICTION : BF.ORGANIZATION;
      case "11" -> BF.MEETING;
      default -> field.first() == '1' ? BF.PERSON : BF.AGENT;
    };
  }

  /** The code of the subfield with relator terms. */
  public char roleCode() {
    return field.tag().endsWith("11") ? 'j' : 'e';
  }

  /** The relators, the terms that are none, and the IRIs of other lists, with what says each. */
  public ListMultimap<Value, Subfield> roles() {
    ListMultimap<Value, Subfield> roles = LinkedListMultimap.create();
    for (Subfield each : field.all("4")) {
      String code = Isbd.strip(each.text()).replaceFirst("\\.$", "");
      Optional<IRI> address =
          code.contains(":") ? WebAddresses.of(literal(code)) : Optional.empty();
      address
          .flatMap(Relator::find)
          .or(() -> Role.relatorNamed(code))
          .<Value>map(Relator::iri)
          .or(() -> address)
          .ifPresent(role -> roles.put(role, each));
    }
    List<Value> coded = List.copyOf(roles.keySet());
    List<Subfield> terms = field.all(String.valueOf(roleCode()));
    for (int i = 0; i < terms.size(); i++) {
      for (Value role : rolesNamedBy(terms.get(i).text())) {
        // Beside codes, a word that we do not know is a code's name in the catalogue's language.
        roles.put(
            role.isLiteral() && coded.size() >= terms.size() ? coded.get(i) : role, terms.get(i));
      }
    }
    return roles;
  }

  private static List<Value> rolesNamedBy(String text) {
    Optional<Relator> whole = Role.relatorNamed(text);
    if (whole.isPresent()) {
      return List.of(whole.get().iri());
    }
    List<Optional<Relator>> parts =
        Splitter.onPattern(" and | & |, ")
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(Isbd.strip(text))
            .map(Role::relatorNamed)
            .toList();
    return parts.stream().allMatch(Optional::isPresent)
        ? parts.stream().<Value>map(part -> part.orElseThrow().iri()).toList()
        : List.of(literal(Isbd.strip(text)));
  }

  public String nameText() {
    return Isbd.strip(Subfield.join(name));
  }

  /** Without the date of an edition, which is no part of the Work's title. */
  public String titleText() {
    return Isbd.strip(Subfield.join(title.stream().filter(each -> each.code() != 'f').toList()));
  }

  /** The name and the title, which come before any subdivision. */
  public List<Subfield> main() {
    return title.isEmpty()
        ? name
        : ImmutableList.<Subfield>builder().addAll(name).addAll(title).build();
  }

  public String mainText() {
    return Isbd.strip(Subfield.join(main()));
  }
}
