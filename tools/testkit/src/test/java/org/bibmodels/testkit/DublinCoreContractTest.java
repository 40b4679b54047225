package org.bibmodels.testkit;

import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.sources.DublinCoreToBibframe;

class DublinCoreContractTest implements MappingContract {
  @Override
  public Mapping mapping() {
    return DublinCoreToBibframe.defaults();
  }
}
