package org.bibmodels.examples;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.nio.file.Path;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Entity;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.PathRule;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** A library's own clustering strategy and its own rule, plugged in through the public API. */
public final class LocalPractice {
  static final IRI LOCAL_SHELF_MARK = iri("https://example.org/terms/shelfMark");

  /** The original has every other text as its expression. */
  static final Clustering AROUND_THE_ORIGINAL =
      Clustering.of(
          "around-the-original",
          (cluster, link) -> {
            Resource original =
                cluster.source().expressionOfWork().stream()
                    .filter(
                        text -> text.translationOf().isEmpty() && !text.translatedAs().isEmpty())
                    .map(Entity::id)
                    .findFirst()
                    .orElse(cluster.works().get(0));
            for (Resource work : cluster.works()) {
              if (!work.equals(original)) {
                link.accept(original, work);
              }
            }
          });

  static final PathRule SHELF_MARK =
      PathRule.of(
          "shelf-mark",
          PropertyPath.on(RDAC.ITEM).then(LOCAL_SHELF_MARK),
          PropertyPath.on(BF.ITEM).via(BF.SHELF_MARK_PROP, BF.SHELF_MARK));

  static final Mapping TO_BIBFRAME =
      RdaToBibframe.builder().clustering(AROUND_THE_ORIGINAL).addRule(SHELF_MARK).build();
  static final Mapping TO_RDA = BibframeToRda.builder().addRule(SHELF_MARK.inverse()).build();

  private LocalPractice() {}

  public static void main(String[] args) {
    Result result = TO_BIBFRAME.apply(Rdf.read(Path.of(args[0])));
    Rdf.write(result.dataset(), System.out, RdfSyntax.TURTLE);
    System.err.println(result.report().summary());
  }
}
