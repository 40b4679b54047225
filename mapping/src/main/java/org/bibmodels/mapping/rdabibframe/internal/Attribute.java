package org.bibmodels.mapping.rdabibframe.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Code;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Paths;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Side;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** A row of the section {@code attributes}; {@code attributes.txt} explains the flags. */
public final class Attribute {
  private static final Ontology BIBFRAME = Bibframe.ontology();

  public final Row row;
  public final IRI element;
  public final Side place;
  public final PropertyPath path;

  /** The class on the RDA side that the row is for. */
  public final IRI domain;

  public final Optional<CodeList> codes;

  /** Whether the row is from a rule file, and no built-in row says the same. */
  public final boolean isLocal;

  Attribute(Row row, boolean isLocal) {
    this.row = row;
    this.isLocal = isLocal;
    element = row.left().term();
    place = row.right();
    path = Paths.of(place);
    domain = row.term("on").orElse(Elements.domain(element));
    codes = CodeList.of(row);
    row.require(
        !BIBFRAME.ownsNamespaceOf(domain), "on= takes a class of RDA, and as= one of BIBFRAME");
    row.require(
        row.term("as").filter(Rda.ontology()::ownsNamespaceOf).isEmpty(),
        "as= takes a class of BIBFRAME, and on= one of RDA");
    row.require(!row.is("nomen") || place.hops().size() > 1, "'nomen' needs a path through a node");
  }

  public boolean is(String flag) {
    return row.is(flag);
  }

  /** Whether the row is open to resources of a BIBFRAME class. */
  public boolean allows(IRI bibframeClass) {
    return !row.is("as")
        || row.terms("as").stream().anyMatch(type -> BIBFRAME.isA(bibframeClass, type));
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
    Optional<Value> code = codes.flatMap(list -> list.forBibframe(value)).map(Code::iri);
    if (code.isPresent()) {
      return code.get();
    }
    if (place.last().property().equals(BF.ELECTRONIC_LOCATOR)) {
      // Text stays text unless it is an address as it stands, so that the way back restores it.
      return WebAddresses.of(value)
          .<Value>map(address -> address)
          .filter(address -> address.stringValue().equals(value.stringValue()))
          .orElse(value);
    }
    boolean needsText = !place.endsInNode() && value.isResource() && isForText();
    return needsText ? labelOf.apply(value).<Value>map(label -> label).orElse(value) : value;
  }

  private boolean isForText() {
    return Rda.ontology().term(element).isPresent() || place.last().property().equals(RDFS.LABEL);
  }

  /** Whether a literal written this way gets a blank node to itself. */
  public boolean hasOwnNode() {
    int holder = place.hops().size() - (place.endsInNode() ? 1 : 2);
    return holder >= 0 && !place.hops().get(holder).shared();
  }

  /** Whether reading this row finds what another wrote. */
  public boolean reads(Attribute other) {
    List<Hop> read = place.hops();
    List<Hop> written = other.place.hops();
    return read.size() == written.size()
        && IntStream.range(0, read.size()).allMatch(i -> reads(read.get(i), written.get(i)));
  }

  private static boolean reads(Hop read, Hop written) {
    IRI wanted = read.type();
    IRI given = written.type();
    return read.property().equals(written.property())
        && written.conditions().containsAll(read.conditions())
        && (wanted == null
            || (given != null && BIBFRAME.isA(given, wanted))
            || BIBFRAME.term(read.property()).map(Term::range).orElse(List.of()).contains(wanted));
  }
}
