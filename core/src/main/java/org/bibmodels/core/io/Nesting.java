package org.bibmodels.core.io;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.spi.ElementClasses;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Arranges a dataset as trees. Each resource is described once, at the top or at its mention
 * nearest to the top. Other mentions of a nested IRI repeat its classes and texts, since programs
 * that read a tree do not follow references.
 */
final class Nesting {
  private static final int MAX_DEPTH = 12;
  private static final Supplier<List<ElementClasses>> MODELS =
      Suppliers.memoize(
          () ->
              ImmutableList.copyOf(
                  ServiceLoader.load(ElementClasses.class, ElementClasses.class.getClassLoader())));

  private final Dataset dataset;
  private final List<Resource> tops = new ArrayList<>();
  // A resource stands in these for the position of its first statement.
  private final BitSet placed = new BitSet();
  private final BitSet atTop = new BitSet();
  private final BitSet describing = new BitSet();

  /** Puts some resources at the top, and after them whatever they do not lead to. */
  Nesting(Dataset dataset, List<? extends Resource> first) {
    this.dataset = dataset;
    grow(first);
    for (Resource subject : dataset.subjects()) {
      if (dataset.pointingTo(subject).isEmpty()) {
        grow(List.of(subject));
      }
    }
    // What is left hangs on cycles, or lies too deep.
    dataset.subjects().forEach(subject -> grow(List.of(subject)));
  }

  /** With every IRI at the top, unless its model describes it in place. */
  static Nesting of(Dataset dataset) {
    return new Nesting(
        dataset,
        dataset.subjects().stream()
            .filter(subject -> subject.isIRI() && !isDescribedInPlace(classesOf(subject, dataset)))
            .toList());
  }

  private static boolean isDescribedInPlace(List<IRI> classes) {
    return MODELS.get().stream()
        .anyMatch(model -> model.choose(classes).filter(model::isDescribedInPlace).isPresent());
  }

  private static List<IRI> classesOf(Resource subject, Dataset dataset) {
    return ImmutableList.copyOf(Iterables.filter(dataset.values(subject, RDF.TYPE), IRI.class));
  }

  private void grow(List<? extends Resource> roots) {
    List<Resource> level = new ArrayList<>();
    for (Resource root : roots) {
      if (place(root)) {
        atTop.set(position(root));
        tops.add(root);
        level.add(root);
      }
    }
    for (int depth = 0; depth < MAX_DEPTH && !level.isEmpty(); depth++) {
      List<Resource> next = new ArrayList<>();
      level.forEach(owner -> dataset.about(owner).forEach(link -> nest(link, next)));
      level = next;
    }
  }

  private void nest(Statement link, List<Resource> nested) {
    if (!(link.getObject() instanceof Resource node)
        || (node.isIRI() && link.getPredicate().equals(RDF.TYPE))
        || !place(node)) {
      return;
    }
    describing.set(dataset.indexOf(link));
    List<Statement> members = members(link);
    if (members.isEmpty()) {
      nested.add(node);
    }
    for (Statement member : members) {
      placed.set(position(member.getSubject()));
      if (place((Resource) member.getObject())) {
        describing.set(dataset.indexOf(member));
        nested.add((Resource) member.getObject());
      }
    }
  }

  /** Whether a resource has statements that had no place yet. */
  private boolean place(Resource node) {
    int position = position(node);
    if (position < 0 || placed.get(position)) {
      return false;
    }
    placed.set(position);
    return true;
  }

  private int position(Resource node) {
    List<Statement> statements = dataset.about(node);
    return statements.isEmpty() ? -1 : dataset.indexOf(statements.get(0));
  }

  List<Resource> tops() {
    return tops;
  }

  /** The {@code rdf:first} statements, if a link leads to a plain list of resources. */
  List<Statement> members(Statement link) {
    List<Statement> members = new ArrayList<>(0);
    boolean isHead = !link.getPredicate().equals(RDF.REST) && describing.get(dataset.indexOf(link));
    for (Value cell = link.getObject(); isHead && !cell.equals(RDF.NIL); ) {
      if (!(cell instanceof BNode node)
          || dataset.about(node).size() != 2
          || dataset.pointingTo(node).size() != 1
          || atTop.get(position(node))) {
        return List.of();
      }
      List<Statement> first = dataset.about(node, RDF.FIRST::equals);
      List<Value> rest = dataset.values(node, RDF.REST);
      if (first.size() != 1 || rest.size() != 1 || first.get(0).getObject().isLiteral()) {
        return List.of();
      }
      members.add(first.get(0));
      cell = rest.get(0);
    }
    return members;
  }

  /** What is said of a link's object at that link; nothing if it is only referred to. */
  List<Statement> shownAt(Statement link) {
    if (!(link.getObject() instanceof Resource node)) {
      return List.of();
    }
    if (describing.get(dataset.indexOf(link))) {
      return dataset.inListOrder(node);
    }
    int position = position(node);
    return node.isBNode() || position < 0 || atTop.get(position) || isClass(link)
        ? List.of()
        : dataset.inListOrder(node).stream()
            .filter(each -> each.getObject().isLiteral() || isClass(each))
            .toList();
  }

  static boolean isClass(Statement statement) {
    return statement.getPredicate().equals(RDF.TYPE) && statement.getObject().isIRI();
  }

  /** Whether a resource needs no name, as nothing refers to it from elsewhere. */
  boolean isAnonymous(Resource node) {
    int position = position(node);
    return node.isBNode()
        && position >= 0
        && dataset.pointingTo(node).size() == (atTop.get(position) ? 0 : 1);
  }

  /** The class that its model would name a resource's element by, or else its first. */
  Optional<IRI> mainClass(Resource node) {
    List<IRI> classes = classesOf(node, dataset);
    return classes.size() < 2
        ? classes.stream().findFirst()
        : MODELS.get().stream()
            .flatMap(model -> model.choose(classes).stream())
            .findFirst()
            .or(() -> Optional.of(classes.get(0)));
  }
}
