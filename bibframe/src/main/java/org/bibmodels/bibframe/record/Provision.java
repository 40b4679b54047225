package org.bibmodels.bibframe.record;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Isbd;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;

/** A publication, production, distribution or manufacture. */
public final class Provision {
  /** An agent, a place or a date of a provision, whose plain text has no brackets. */
  public static final class Part extends RecordValue {
    private Part(StatementPath statement) {
      super(RecordValue.of(statement), List.of());
    }

    @Override
    public Optional<Literal> plainText() {
      return plainText(Isbd::stripBrackets);
    }

    /** Whether it only says that it is unknown, as "[s.n.]" does. */
    public boolean isPlaceholder() {
      return text().filter(each -> Isbd.isPlaceholder(each.getLabel())).isPresent()
          || value().stringValue().endsWith("/vocabulary/countries/xx");
    }
  }

  private final StatementPath statement;

  private Provision(StatementPath statement) {
    this.statement = statement;
  }

  /** The provision in a {@code bf:provisionActivity} statement. */
  public static Provision of(StatementPath statement) {
    return new Provision(statement);
  }

  /** Its class. One that states none is a publication. */
  public IRI kind() {
    return Stream.of(BF.PUBLICATION, BF.PRODUCTION, BF.DISTRIBUTION, BF.MANUFACTURE)
        .filter(statement::valueIs)
        .findFirst()
        .orElse(BF.PUBLICATION);
  }

  /** The transcribed names, then the described agents. */
  public List<Part> agents() {
    return parts(BFLC.SIMPLE_AGENT, BF.AGENT_PROP);
  }

  /** The transcribed places, then the coded ones. */
  public List<Part> places() {
    return parts(BFLC.SIMPLE_PLACE, BF.PLACE_PROP);
  }

  /** The transcribed dates, then the coded ones. */
  public List<Part> dates() {
    return parts(BFLC.SIMPLE_DATE, BF.DATE);
  }

  /** The year of the first date that has one; of a span, its start. A decade has none. */
  public Optional<String> year() {
    return dates().stream()
        .flatMap(date -> CatalogueDate.of(date.toString()).year().stream())
        .findFirst();
  }

  private List<Part> parts(IRI transcribed, IRI described) {
    return Stream.of(transcribed, described)
        .flatMap(property -> statement.follow(property).stream())
        .map(Part::new)
        .toList();
  }
}
