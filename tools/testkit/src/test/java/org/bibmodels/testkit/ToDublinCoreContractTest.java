package org.bibmodels.testkit;

import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.sources.BibframeToDublinCore;

class ToDublinCoreContractTest implements MappingContract {
  @Override
  public Mapping mapping() {
    return BibframeToDublinCore.defaults();
  }
}
