package org.bibmodels.mapping.internal.report;

import com.google.common.collect.ComparisonChain;
import java.io.Serializable;

/** How a person finds a record. A blank node has an empty IRI, and the title may be empty too. */
public record RecordName(String iri, String title) implements Comparable<RecordName>, Serializable {
  @Override
  public int compareTo(RecordName other) {
    return ComparisonChain.start().compare(iri, other.iri).compare(title, other.title).result();
  }

  @Override
  public String toString() {
    String name = (title + (iri.isEmpty() ? "" : " <" + iri + ">")).strip();
    return name.isEmpty() ? "a record without IRI or title" : name;
  }
}
