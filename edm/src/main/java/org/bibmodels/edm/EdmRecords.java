package org.bibmodels.edm;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.RecordFiles;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Writes EDM as Europeana ingests it: one RDF/XML record for each object, with its aggregation, web
 * resources and contextual entities, and the elements in the order of Europeana's XML Schema.
 */
public final class EdmRecords {
  private EdmRecords() {}

  /** The provided objects of a dataset. */
  public static List<Resource> objects(Dataset edm) {
    return owners(edm, RDF.TYPE, EDM.PROVIDED_CHO);
  }

  static List<Resource> owners(Dataset edm, IRI property, Resource value) {
    return edm.pointingTo(value, property::equals).stream().map(Statement::getSubject).toList();
  }

  /**
   * Writes a file for each object that meets {@link EuropeanaRules}, and returns the reasons for
   * the others.
   *
   * @param target as for {@link RecordFiles#write}
   */
  @CanIgnoreReturnValue
  public static List<Problem> write(Dataset edm, Path target) {
    List<Problem> unfit = new ArrayList<>();
    RecordFiles.write(target, files(edm, unfit::add).stream());
    return unfit;
  }

  /** What {@link #write} writes, for those who gather the files of several datasets. */
  public static List<RecordFiles.File> files(Dataset edm, Consumer<Problem> unfit) {
    List<Resource> fit = new ArrayList<>();
    objects(edm)
        .forEach(cho -> EuropeanaRules.check(edm, cho).ifPresentOrElse(unfit, () -> fit.add(cho)));
    return RecordFiles.filesOf(fit, "xml", cho -> toXml(edm, cho));
  }

  /** The record of one object. Other objects are only linked to. */
  public static String toXml(Dataset edm, Resource cho) {
    Set<Resource> parts = new LinkedHashSet<>(List.of(cho));
    parts.addAll(owners(edm, ORE.PROXY_FOR, cho));
    parts.addAll(owners(edm, EDM.AGGREGATED_CHO, cho));
    Deque<Resource> unread = new ArrayDeque<>(parts);
    for (Resource part = unread.poll(); part != null; part = unread.poll()) {
      for (Statement each : edm.about(part, property -> !property.equals(RDF.TYPE))) {
        if (each.getObject() instanceof Resource other
            && belongs(edm, part, other)
            && parts.add(other)) {
          unread.add(other);
        }
      }
    }
    return RecordXml.write(edm, parts);
  }

  /** Links between Works are not followed, or each record would hold its whole family. */
  private static boolean belongs(Dataset edm, Resource from, Resource to) {
    return !edm.about(to).isEmpty()
        && !edm.contains(to, RDF.TYPE, EDM.PROVIDED_CHO)
        && !edm.contains(to, RDF.TYPE, ORE.PROXY)
        && !(edm.contains(from, RDF.TYPE, EDM.INFORMATION_RESOURCE)
            && edm.contains(to, RDF.TYPE, EDM.INFORMATION_RESOURCE)
            && !edm.contains(from, EDM.IS_DERIVATIVE_OF, to));
  }
}
