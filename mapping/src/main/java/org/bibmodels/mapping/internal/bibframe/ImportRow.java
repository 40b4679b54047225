package org.bibmodels.mapping.internal.bibframe;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Counterpart;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/**
 * A line of a table that leads from another model to BIBFRAME: a property, the BIBFRAME classes
 * that it is written on ({@code *} for any), a path as in {@code attributes.txt}, and flags. The
 * first row that fits wins. A path of {@code -} suppresses the statement. A line that starts with a
 * class gives its BIBFRAME class.
 *
 * @param to the class that a linked entity must have a counterpart of
 */
record ImportRow(
    IRI property, List<IRI> on, @Nullable Route route, Set<Flag> flags, @Nullable IRI to) {
  enum Flag {
    /** Reported as generalized. */
    LOOSE,
    /** Only if the property has one value. */
    SOLE,
    /** Not on a counterpart that the data describes in its own right. */
    OWN,
    /** Only for literals. */
    TEXT,
    /** The value must be a web address. */
    URL,
    /** The value is a language, in any notation. */
    LANGUAGE,
    /** From the value to the subject. */
    REVERSE,
    /**
     * What is said of the value counts as said of the subject; the path is for a value of which
     * nothing is.
     */
    INLINE
  }

  static ImportRow parse(List<String> line, Ontology model) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    IRI to = null;
    for (String word : line.subList(3, line.size())) {
      if (word.startsWith("to=")) {
        to = Bibframe.ontology().expand(word.substring(3));
      } else {
        flags.add(Flag.valueOf(Ascii.toUpperCase(word)));
      }
    }
    List<IRI> on =
        line.get(1).equals("*")
            ? List.of()
            : Splitter.on(',')
                .splitToStream(line.get(1))
                .map(name -> Bibframe.ontology().expand("bf:" + name))
                .toList();
    return new ImportRow(
        term(line.get(0), model),
        on,
        line.get(2).equals("-") ? null : Route.parse(line.get(2)),
        flags,
        to);
  }

  /** A name after {@code ?} is one that data uses and the model does not define. */
  static IRI term(String name, Ontology model) {
    return name.startsWith("?")
        ? iri(
            requireNonNull(model.namespaces().get(name.substring(1, name.indexOf(':')))),
            name.substring(name.indexOf(':') + 1))
        : model.expand(name);
  }

  boolean is(Flag flag) {
    return flags.contains(flag);
  }

  static boolean fits(Counterpart counterpart, IRI type) {
    return Bibframe.ontology().isA(counterpart.type(), type)
        || (type.equals(BF.WORK) && counterpart.type().equals(BF.HUB));
  }

  List<Counterpart> subjects(List<Counterpart> all) {
    return on.isEmpty()
        ? all.subList(0, Math.min(1, all.size()))
        : all.stream().filter(each -> on.stream().anyMatch(type -> fits(each, type))).toList();
  }
}
