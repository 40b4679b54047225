package org.bibmodels.codegen;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.spi.terms.Manifest;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * Gathers the members of SKOS and MADS code lists. Where two want one constant, a current member
 * beats a deprecated one, then the lower IRI wins; the other adds its code.
 */
final class CodeExtractor {
  private static final String MADS = "http://www.loc.gov/mads/rdf/v1#";

  private final Manifest manifest;
  private final OfficialFiles official;

  CodeExtractor(Manifest manifest, OfficialFiles official) {
    this.manifest = manifest;
    this.official = official;
  }

  List<CodeRow> extract() throws IOException {
    List<CodeRow> rows = new ArrayList<>();
    for (Map.Entry<String, String> list : manifest.pairs("namedCodeLists").entries()) {
      rows.addAll(
          members(list.getKey(), official.read(List.of(official.resolve(list.getValue())))));
    }
    for (Path file : official.paths("titledCodeLists")) {
      Dataset list = official.read(List.of(file));
      Resource scheme = list.pointingTo(SKOS.CONCEPT_SCHEME).get(0).getSubject();
      rows.addAll(
          members(
              Names.upperCamel(OfficialFiles.english(list.describe(scheme), DC.TITLE).get(0)),
              list));
    }
    if (manifest.is("enumerations")) {
      rows.addAll(enumerations(official.read("sources")));
    }
    rows.sort(Comparator.comparing(CodeRow::list).thenComparing(CodeRow::iri));
    return rows;
  }

  /** The individuals of the model's own classes, as a list for each class. */
  private List<CodeRow> enumerations(Dataset ontology) {
    List<CodeRow> rows = new ArrayList<>();
    String own = manifest.get(manifest.list("namespaces").get(0) + ".iri");
    for (Statement each : ontology) {
      if (each.getPredicate().equals(RDF.TYPE)
          && each.getSubject() instanceof IRI member
          && member.getNamespace().equals(own)
          && each.getObject() instanceof IRI type
          && type.getNamespace().equals(own)
          && !ontology.contains(member, RDF.TYPE, RDFS.CLASS)
          && !manifest.iris("dataTypes").contains(type)) {
        rows.add(
            new CodeRow(
                type.getLocalName(),
                Names.constant(member.getLocalName()),
                member.stringValue(),
                member.getLocalName(),
                OfficialFiles.isDeprecated(ontology.describe(member))));
      }
    }
    return rows;
  }

  private static List<CodeRow> members(String name, Dataset list) {
    Set<String> constants = new HashSet<>();
    List<CodeRow> rows = new ArrayList<>();
    List<Description> members =
        list.subjects().stream()
            .filter(Value::isIRI)
            .map(list::describe)
            .filter(
                each ->
                    !each.values(SKOS.IN_SCHEME).isEmpty()
                        || !each.values(iri(MADS + "code")).isEmpty())
            .sorted(Comparator.comparing(OfficialFiles::isDeprecated))
            .toList();
    // A list's file may also describe the agency that keeps it.
    Multiset<String> namespaces =
        HashMultiset.create(Lists.transform(members, member -> ((IRI) member.id()).getNamespace()));
    String own = Collections.max(namespaces.elementSet(), Comparator.comparing(namespaces::count));
    for (Description member :
        Iterables.filter(members, each -> each.id().stringValue().startsWith(own))) {
      String code = ((IRI) member.id()).getLocalName();
      String label =
          Stream.of(iri(MADS + "authoritativeLabel"), SKOS.PREF_LABEL)
              .flatMap(property -> OfficialFiles.english(member, property).stream())
              .findFirst()
              .orElse(code);
      String constant = Names.constant(label);
      if (!constants.add(constant)) {
        constant = Names.constant(label + " " + code);
      }
      rows.add(
          new CodeRow(
              name,
              constant,
              member.id().stringValue(),
              label,
              OfficialFiles.isDeprecated(member)));
    }
    return rows;
  }
}
