package org.bibmodels.mapping.rdabibframe.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Ascii;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.net.URISyntaxException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Code;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Route;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** A row of {@code attributes.txt}, which explains the flags. */
public final class Attribute {
  /** The flags that take no argument. */
  public enum Flag {
    LOOSE,
    TEXT,
    OWN,
    HUB_ONLY,
    NOMEN,
    CONCEPT
  }

  private static final List<Attribute> ALL =
      Table.builtIn(Attribute.class, "attributes.txt", Rda.ontology(), Bibframe.ontology())
          .rows("attributes")
          .stream()
          .map(Attribute::new)
          .toList();
  private static final ListMultimap<IRI, Attribute> TO_BIBFRAME =
      Multimaps.index(ALL.stream().filter(row -> row.toBibframe).toList(), row -> row.element);
  private static final ListMultimap<IRI, Attribute> TO_RDA =
      Multimaps.index(
          ALL.stream().filter(row -> row.toRda).toList(), row -> row.route.path().firstProperty());

  public final IRI element;
  public final Route route;
  public final boolean toBibframe;
  public final boolean toRda;

  /** The class on the RDA side that the row is for. */
  public final IRI domain;

  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private final Row row;
  private final Optional<IRI> bibframeClass;

  private Attribute(Row row) {
    this.row = row;
    element = row.left().term();
    route = Route.of(row.right());
    toBibframe = row.forward();
    toRda = row.backward();
    for (Flag flag : Flag.values()) {
      if (row.is(Ascii.toLowerCase(flag.name()).replace('_', '-'))) {
        flags.add(flag);
      }
    }
    domain = row.term("on").orElse(Elements.domain(element));
    bibframeClass = row.term("as");
  }

  public static List<Attribute> all() {
    return ALL;
  }

  /** The rows that may have written an element's values: its own, then its ancestors'. */
  public static List<Attribute> writing(IRI element) {
    return Rda.ontology().lineage(element).stream()
        .flatMap(each -> TO_BIBFRAME.get(each).stream())
        .toList();
  }

  /** The rows that read a BIBFRAME property, in order. */
  public static List<Attribute> reading(IRI property) {
    return TO_RDA.get(property);
  }

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  public Optional<CodeList> codes() {
    return row.word("codes").map(CodeList::named);
  }

  /** The element on whose node this one's values are written. */
  public Optional<IRI> companion() {
    return row.term("with");
  }

  /** The BIBFRAME class to which the row is restricted. */
  public Optional<IRI> bibframeClass() {
    return bibframeClass;
  }

  /** The name of the row's rules, in both directions. */
  public String ruleName() {
    return Elements.name(element);
  }

  /** The element for an entity of one RDA class and a value of another. */
  public IRI elementFor(IRI subjectClass, IRI valueClass) {
    return Elements.fitted(element, Elements.isAgent(subjectClass) ? subjectClass : valueClass);
  }

  /**
   * What stands in BIBFRAME for an RDA value: a code for a code, a locator for a URL, a node's
   * name.
   */
  public Value written(Value value, Function<Value, Optional<Literal>> labelOf) {
    Optional<Value> code = codes().flatMap(list -> list.forBibframe(value)).map(Code::iri);
    if (code.isPresent()) {
      return code.get();
    }
    if (route.last().property().equals(BF.ELECTRONIC_LOCATOR)) {
      return value.isLiteral() ? asLocator(value) : value;
    }
    boolean needsText = !route.endsInNode() && value.isResource() && isForText();
    return needsText ? labelOf.apply(value).<Value>map(label -> label).orElse(value) : value;
  }

  private boolean isForText() {
    return Rda.ontology().term(element).isPresent() || route.last().property().equals(RDFS.LABEL);
  }

  private static Value asLocator(Value text) {
    try {
      return text.stringValue().matches("(?i)(https?|ftp)://.+")
          ? iri(new ParsedIRI(text.stringValue()).toString())
          : text;
    } catch (URISyntaxException e) {
      return text;
    }
  }
}
