package org.bibmodels.marc.internal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;

/** A record: its leader, its control fields and then its data fields. */
public record MarcRecord(List<Field> fields) {
  public static final int LEADER_LENGTH = 24;

  // Finding the factory takes a search of the class path.
  private static final Supplier<MarcFactory> FACTORY = Suppliers.memoize(MarcFactory::newInstance);

  /** A record whose leader says what holds for any that is written, whatever it was read from. */
  public static MarcRecord of(String leader, List<Field> fields) {
    String given = Strings.padEnd(leader, LEADER_LENGTH, ' ');
    String form = leader.length() == LEADER_LENGTH ? given.substring(17, 20) : "uu ";
    String own = "00000" + given.substring(5, 9) + "a2200000" + form + "4500";
    List<Field> all = new ArrayList<>(fields.size() + 1);
    all.add(
        Field.control(Field.LEADER, CharMatcher.inRange(' ', '~').negate().replaceFrom(own, ' ')));
    all.addAll(fields);
    all.subList(1, all.size())
        .sort(
            Comparator.comparingInt(
                each -> each.tag().equals("001") ? 0 : each.isControl() ? 1 : 2));
    return new MarcRecord(all);
  }

  public static MarcRecord of(Record record) {
    List<Field> fields = new ArrayList<>();
    record
        .getControlFields()
        .forEach(each -> fields.add(Field.control(each.getTag(), composed(each.getData()))));
    for (DataField each : record.getDataFields()) {
      fields.add(
          new Field(
              each.getTag(),
              Field.indicator(each.getIndicator1()),
              Field.indicator(each.getIndicator2()),
              each.getSubfields().stream()
                  .map(part -> Subfield.of(part.getCode(), composed(part.getData())))
                  .toList()));
    }
    return of(record.getLeader() == null ? "" : record.getLeader().marshal(), fields);
  }

  private static String composed(@Nullable String text) {
    return Normalizer.normalize(Strings.nullToEmpty(text), Normalizer.Form.NFC);
  }

  public Record toMarc4j() {
    MarcFactory factory = FACTORY.get();
    Record record = factory.newRecord(leader());
    for (Field each : Iterables.skip(fields, 1)) {
      if (!each.isControl()) {
        DataField field = factory.newDataField(each.tag(), each.first(), each.second());
        each.subfields()
            .forEach(part -> field.addSubfield(factory.newSubfield(part.code(), part.text())));
        record.addVariableField(field);
      } else {
        // Adding would let a second 001 take the place of the first.
        record.getControlFields().add(factory.newControlField(each.tag(), each.data()));
      }
    }
    return record;
  }

  public String leader() {
    return fields.get(0).data();
  }

  public boolean isHoldings() {
    return "uvxy".indexOf(leader().charAt(6)) >= 0;
  }

  public Optional<Field> find(String tag) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).tag().equals(tag)) {
        return Optional.of(fields.get(i));
      }
    }
    return Optional.empty();
  }

  public boolean has(String tag) {
    return find(tag).isPresent();
  }

  /** The data of the first control field with a tag; empty if there is none. */
  public String control(String tag) {
    return find(tag).filter(Field::isControl).map(Field::data).orElse("");
  }
}
