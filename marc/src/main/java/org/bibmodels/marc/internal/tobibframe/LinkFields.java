package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.codes.LcMediaType;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Field 856: a further Instance for an address of the resource, and else a supplement. */
final class LinkFields {
  private LinkFields() {}

  static List<Node> read(Conversion conversion, SourceField source) {
    Field field = source.field;
    List<Subfield> captions = field.all("3yz");
    captions.removeIf(each -> Isbd.stripSeparators(each.text()).isEmpty());
    List<String> texts = captions.stream().map(each -> Isbd.stripSeparators(each.text())).toList();
    List<Node> nodes = new ArrayList<>();
    for (Subfield each : field.all("u")) {
      Optional<IRI> address = addressIn(each, conversion);
      if (address.isEmpty()) {
        continue;
      }
      LinkPurpose purpose = LinkPurpose.of(address.get(), texts);
      boolean isResource = purpose == LinkPurpose.RESOURCE && "234".indexOf(field.second()) < 0;
      Node node =
          isResource
              ? online(conversion, source)
              : purpose == LinkPurpose.CONTENTS
                  ? conversion.work.child(
                      BF.TABLE_OF_CONTENTS_PROP, BF.TABLE_OF_CONTENTS, source.identity)
                  : conversion.instance.child(
                      BF.SUPPLEMENTARY_CONTENT_PROP, BF.SUPPLEMENTARY_CONTENT, source.identity);
      node.put(BF.ELECTRONIC_LOCATOR, address.get(), each);
      // The host, the path and the file's name, where they only repeat parts of the address.
      field.all("adf").stream()
          .filter(part -> each.text().contains(part.text().strip()))
          .forEach(part -> conversion.cover(part, Outcome.GENERALIZED));
      for (int i = 0; i < captions.size(); i++) {
        node.child(BF.NOTE_PROP, BF.NOTE, texts.get(i))
            .text(RDFS.LABEL, source, texts.get(i), List.of(captions.get(i)));
      }
      if (captions.stream().anyMatch(caption -> caption.code() != 'z')) {
        node.key(source, field.with(captions));
      }
      if (isResource) {
        readAccess(node, field);
        nodes.add(node);
      }
    }
    return nodes;
  }

  private static Node online(Conversion conversion, SourceField source) {
    Node online = conversion.secondary("-85X-" + source.identity);
    online.term(BF.MEDIA_PROP, LcMediaType.COMPUTER, BF.MEDIA);
    online.term(BF.CARRIER_PROP, LcCarrier.ONLINE_RESOURCE, BF.CARRIER);
    return online;
  }

  private static void readAccess(Node online, Field field) {
    for (Subfield each : field.all("7")) {
      int code = List.of("0", "1").indexOf(each.text().strip());
      if (code >= 0) {
        online
            .child(BF.USAGE_AND_ACCESS_POLICY_PROP, BF.ACCESS_POLICY, "")
            .put(RDFS.LABEL, literal(Vocabularies.ACCESS.get(code)), each);
      }
    }
  }

  static Optional<IRI> addressIn(Subfield subfield, Conversion conversion) {
    String text = subfield.text().strip();
    Optional<IRI> address = WebAddresses.of(literal(text));
    if (address.isEmpty() && !text.isEmpty()) {
      conversion.notUnderstood("web address", text);
    }
    return address;
  }
}
