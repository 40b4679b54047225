package org.bibmodels.mapping.frbr.internal;

import com.google.common.base.Ascii;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.frbr.core.FRBR_CORE;
import org.bibmodels.frbr.core.FrbrCore;
import org.bibmodels.frbr.frbrer.Frbr;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.rda.Rda;

/** The models of the family. */
public enum Member {
  RDA,
  FRBR,
  FRBR_CORE,
  LRM,
  FRBROO,
  LRMOO;

  public static Member of(Ontology model) {
    return Stream.of(values())
        .filter(each -> each.id().equals(model.id()))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException(model + " is not a model of the FRBR family"));
  }

  private String id() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }

  public boolean hasEvents() {
    return this == FRBROO || this == LRMOO;
  }

  private Correspondences table() {
    return switch (this) {
      case RDA -> Correspondences.of(Rda.ontology(), "rda");
      case FRBR -> Correspondences.of(Frbr.ontology(), "frbrer");
      case FRBR_CORE -> Correspondences.of(FrbrCore.ontology(), "frbr-core");
      case LRM -> Correspondences.of(Lrm.ontology(), "lrm");
      case FRBROO -> Correspondences.of(Frbroo.ontology(), "frbroo", "crm");
      case LRMOO -> Correspondences.of(Lrmoo.ontology(), "lrmoo", "crm");
    };
  }

  ClaimReader reader() {
    return switch (this) {
      case RDA -> new RdaReader(table());
      case FRBR, FRBR_CORE, LRM -> new ClaimReader(table());
      case FRBROO -> new FrbrooReader(table());
      case LRMOO -> new CrmReader(table());
    };
  }

  ClaimWriter writer(boolean writesEvents) {
    return switch (this) {
      case RDA -> new RdaWriter(table());
      case FRBR, FRBR_CORE -> new NearestTermWriter(table());
      case LRM -> new LrmWriter(table());
      case FRBROO -> new FrbrooWriter(table(), writesEvents);
      case LRMOO -> new CrmWriter(table(), writesEvents);
    };
  }
}
