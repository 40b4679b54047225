package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TreeSet;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Counts the paths in our BIBFRAME and in another converter's, made from the same RDA. */
final class PathComparison {
  private PathComparison() {}

  static String of(Path rda, Path theirs) {
    Multiset<String> ours = paths(RdaToBibframe.defaults().apply(Rdf.read(rda)).dataset());
    Multiset<String> other = paths(Rdf.read(theirs));
    return new TreeSet<>(Sets.union(ours.elementSet(), other.elementSet()))
        .stream()
            .filter(path -> ours.count(path) != other.count(path))
            .map(
                path ->
                    String.format(
                        Locale.ROOT, "%5d %6d  %s", ours.count(path), other.count(path), path))
            .collect(joining("\n", " ours theirs  path\n", ""));
  }

  private static Multiset<String> paths(Dataset data) {
    Multiset<String> paths = HashMultiset.create();
    for (IRI core : Bibframe.ontology().coreClasses()) {
      for (Statement typed : data.pointingTo(core)) {
        paths.add(core.getLocalName());
        data.about(typed.getSubject()).stream()
            .filter(each -> !RdaMarks.isMark(each.getPredicate()))
            .forEach(each -> addPaths(core.getLocalName(), each, data, paths));
      }
    }
    return paths;
  }

  private static void addPaths(
      String start, Statement statement, Dataset data, Multiset<String> paths) {
    String path = start + " " + Bibframe.ontology().abbreviate(statement.getPredicate());
    if (statement.getPredicate().equals(RDF.TYPE)) {
      paths.add(path + " " + ((IRI) statement.getObject()).getLocalName());
    } else if (statement.getObject() instanceof BNode node
        && !statement.getPredicate().equals(BF.ADMIN_METADATA_PROP)) {
      data.about(node).stream()
          .map(Statement::getPredicate)
          .filter(each -> !each.equals(RDF.TYPE) && !RdaMarks.isMark(each))
          .forEach(each -> paths.add(path + "/" + Bibframe.ontology().abbreviate(each)));
    } else {
      paths.add(path);
    }
  }
}
