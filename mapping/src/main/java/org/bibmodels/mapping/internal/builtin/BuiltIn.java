package org.bibmodels.mapping.internal.builtin;

import java.util.function.Supplier;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.bibframe.v1.Bibframe1;
import org.bibmodels.core.Ontology;
import org.bibmodels.dc.DublinCore;
import org.bibmodels.edm.Europeana;
import org.bibmodels.frbr.core.FrbrCore;
import org.bibmodels.frbr.frbrer.Frbr;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.mapping.Extension;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.bibframe1.Bibframe1ToBibframe;
import org.bibmodels.mapping.biblioteko.BibframeToBibliotekO;
import org.bibmodels.mapping.biblioteko.BibliotekOToBibframe;
import org.bibmodels.mapping.edm.BibframeToEdm;
import org.bibmodels.mapping.edm.EdmToBibframe;
import org.bibmodels.mapping.frbr.FrbrFamily;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.mapping.schemaorg.BibframeToSchemaOrg;
import org.bibmodels.mapping.schemaorg.SchemaOrgToBibframe;
import org.bibmodels.mapping.sources.BibframeToDublinCore;
import org.bibmodels.mapping.sources.DublinCoreToBibframe;
import org.bibmodels.mapping.sources.internal.Sources;
import org.bibmodels.rda.Rda;
import org.bibmodels.schemaorg.SchemaOrg;

/** The models and mappings of this library. {@link Registry} loads this class by its name. */
public final class BuiltIn implements Extension {
  @Override
  public void register(Registry.Builder registry) {
    registry
        .model("bibframe", Bibframe::binder)
        .model("rda", Rda::binder)
        .model("frbr", Frbr::binder)
        .model("frbr-core", FrbrCore::binder)
        .model("lrm", Lrm::binder)
        .model("frbroo", Frbroo::binder)
        .model("lrmoo", Lrmoo::binder)
        .model("edm", Europeana::binder)
        .model("dc", DublinCore::binder)
        .model("schemaorg", SchemaOrg::binder)
        .model("bibliotek-o", BibliotekO::binder)
        .model("bibframe1", Bibframe1::binder)
        .mapping("bibframe", "edm", BibframeToEdm::builder)
        .mapping("edm", "bibframe", EdmToBibframe::builder)
        .mapping("bibframe", "dc", BibframeToDublinCore::builder)
        .mapping("dc", "bibframe", DublinCoreToBibframe::builder)
        .mapping("bibframe", "schemaorg", BibframeToSchemaOrg::builder)
        .mapping("schemaorg", "bibframe", SchemaOrgToBibframe::builder)
        .mapping("bibframe", "bibliotek-o", BibframeToBibliotekO::builder)
        .mapping("bibliotek-o", "bibframe", BibliotekOToBibframe::builder)
        .mapping("bibframe1", "bibframe", Bibframe1ToBibframe::builder)
        .mapping("rda", "bibframe", RdaToBibframe::builder)
        .mapping("bibframe", "rda", BibframeToRda::builder);
    Sources.register(registry);
    bothWays(registry, "frbr", Frbr::ontology, "rda", Rda::ontology);
    bothWays(registry, "frbr-core", FrbrCore::ontology, "rda", Rda::ontology);
    bothWays(registry, "lrm", Lrm::ontology, "rda", Rda::ontology);
    bothWays(registry, "frbroo", Frbroo::ontology, "lrm", Lrm::ontology);
    bothWays(registry, "lrmoo", Lrmoo::ontology, "lrm", Lrm::ontology);
  }

  private static void bothWays(
      Registry.Builder registry,
      String oneId,
      Supplier<Ontology> one,
      String otherId,
      Supplier<Ontology> other) {
    registry
        .mapping(oneId, otherId, () -> FrbrFamily.builder(one.get(), other.get()))
        .mapping(otherId, oneId, () -> FrbrFamily.builder(other.get(), one.get()));
  }
}
