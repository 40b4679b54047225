package org.bibmodels.testkit;

class DublinCoreContractTest implements MappingContract {
  @Override
  public Mapping mapping() {
    return DublinCoreToBibframe.defaults();
  }
}
