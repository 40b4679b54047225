package org.bibmodels.benchmarks;

import java.util.List;
import java.util.function.Predicate;

/** How RDA's published Work, Expression, Manifestation and Item elements fare, one by one. */
record ElementCoverage(List<Probe> probes) {
  static ElementCoverage measure() {
    return new ElementCoverage(
        Probe.publishedElements().stream()
            .map(element -> Probe.of(element, Probe.usualValue(element)))
            .toList());
  }

  List<String> names(Predicate<Probe> test) {
    return probes.stream().filter(test).map(probe -> probe.element().javaName()).toList();
  }

  @Override
  public String toString() {
    List<String> noPlace = names(probe -> probe.endsAsNote() && !probe.isNoteInRda());
    return String.join(
        "\n",
        "published elements: " + probes.size(),
        "mapped: " + names(Probe::maps).size(),
        "not mapped: " + names(probe -> !probe.maps()),
        "not returning: " + names(probe -> !probe.returns()),
        "notes that are notes in RDA: "
            + names(probe -> probe.endsAsNote() && probe.isNoteInRda()).size(),
        "notes for want of a better place: " + noPlace.size() + " " + noPlace);
  }
}
