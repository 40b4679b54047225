package org.bibmodels.mapping.frbr.internal;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.values.CatalogueDate;
import org.eclipse.rdf4j.model.Value;

/** All the values that one entity has for an element that goes on an event. */
record EventValues(List<Value> all) {
  private static final Set<UnicodeScript> ROMAN =
      Set.of(UnicodeScript.LATIN, UnicodeScript.COMMON, UnicodeScript.INHERITED);

  static EventValues like(RdaStatement link, Target target) {
    return new EventValues(
        target
            .around(link)
            .filter(each -> each.element().equals(link.element()))
            .map(RdaStatement::value)
            .distinct()
            .toList());
  }

  /** Whether they are one date, however it is spelt, so that the event falls within each. */
  boolean areOneDate() {
    List<CatalogueDate> dates =
        all.stream().map(each -> CatalogueDate.of(each.stringValue())).toList();
    return all.size() < 2
        || (all.stream().allMatch(Value::isLiteral)
            && dates.get(0).iso().isPresent()
            && dates.stream().map(each -> List.of(each.iso(), each.endYear())).distinct().count()
                == 1);
  }

  /**
   * Whether a name may only repeat another in a second script. An imprint is often given both as
   * printed and romanized, and nothing pairs the two, so only the fuller list counts.
   */
  boolean isInSecondScript(Value name) {
    List<Value> texts = all.stream().filter(Value::isLiteral).toList();
    long roman = texts.stream().filter(EventValues::isRoman).count();
    return name.isLiteral() && isRoman(name) != (2 * roman >= texts.size());
  }

  private static boolean isRoman(Value text) {
    return text.stringValue().codePoints().mapToObj(UnicodeScript::of).allMatch(ROMAN::contains);
  }
}
