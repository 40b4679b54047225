package org.bibmodels.testkit;

class ToDublinCoreContractTest implements MappingContract {
  @Override
  public Mapping mapping() {
    return BibframeToDublinCore.defaults();
  }
}
