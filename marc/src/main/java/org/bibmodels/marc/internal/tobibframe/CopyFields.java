package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.bibmodels.marc.internal.table.Level;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Items: one for each location in a bibliographic record, and one for a holdings record. */
final class CopyFields {
  private CopyFields() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    Field field = source.field;
    if (field.has('a')) {
      // The field defines no $5, and systems put anything there.
      field.all("5").forEach(other -> conversion.suppress(other, "local use"));
    }
    if (conversion.record.isHoldings()) {
      return List.of(conversion.copyFor(field));
    } else if (field.tag().equals("850")) {
      for (Subfield holder : field.all("a")) {
        Node item =
            conversion.addCopy(
                conversion.named("#Item-" + SourceField.digest(holder.text())),
                List.of(holder.text().strip()));
        item.child(BF.HELD_BY, BF.AGENT, "").text(BF.CODE, source, holder);
      }
      return List.of();
    }
    Node item =
        conversion.addCopy(
            conversion.named("#Item852-" + source.identity),
            List.of(field.text('0'), field.text('8'), field.text('a'), field.text('5')));
    conversion.locate(field);
    // Systems number a location here, and its items and its holdings repeat the number.
    field
        .find('8')
        .or(() -> field.find('0'))
        .filter(number -> !number.text().isBlank())
        .ifPresent(
            number ->
                item.child(BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA, "")
                    .child(BF.IDENTIFIED_BY, BF.LOCAL, "")
                    .put(RDF.VALUE, literal(number.text().strip()), number));
    return List.of(item);
  }

  static void startHoldings(Resource id, Conversion conversion) {
    Node item = conversion.addCopy(new Node(conversion, id, true), List.of());
    for (Field each : conversion.record.fields()) {
      if (each.isControl() && each.tag().equals("001")) {
        item.child(BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA, "")
            .child(BF.IDENTIFIED_BY, BF.LOCAL, "")
            .put(RDF.VALUE, literal(each.data().strip()), each.subfields());
      } else if (each.isControl() && each.tag().equals("004")) {
        item.put(BF.ITEM_OF, conversion.instance.id, each.subfields());
      }
    }
  }

  static boolean isOfCopy(String tag, Crosswalk rows) {
    return tag.equals("852")
        || rows.rowsFor(tag).stream().anyMatch(row -> row.level == Level.ITEM || row.followsCopy);
  }
}
