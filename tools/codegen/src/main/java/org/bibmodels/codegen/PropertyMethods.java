package org.bibmodels.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import org.bibmodels.core.Entity;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The accessor and the builder methods of one property. */
final class PropertyMethods {
  static final TypeVariableName BUILDER = TypeVariableName.get("B");

  private final JavaModel model;
  private final IRI property;
  private final String name;
  private final CodeBlock javadoc;
  private final List<IRI> range;
  private final List<IRI> classes;

  private PropertyMethods(
      JavaModel model, IRI property, String name, CodeBlock javadoc, List<IRI> range) {
    this.model = model;
    this.property = property;
    this.name = name;
    this.javadoc = javadoc;
    this.range = range;
    this.classes = range.stream().filter(model::isTyped).toList();
  }

  static PropertyMethods of(JavaModel model, Term property) {
    return new PropertyMethods(
        model, property.iri(), property.javaName(), model.javadoc(property), property.range());
  }

  /** For a property of another vocabulary that any resource may have. */
  static PropertyMethods borrowed(JavaModel model, IRI property) {
    return new PropertyMethods(
        model,
        property,
        property.getLocalName(),
        CodeBlock.of("The values of {@code $L}.\n", model.ontology.abbreviate(property)),
        property.equals(RDFS.LABEL) ? List.of(RDFS.LITERAL) : List.of());
  }

  MethodSpec accessor() {
    CodeBlock values =
        CodeBlock.of(
            "$T.of(description(), $T.ontology(), $L)",
            PropertyValues.class,
            model.facade(),
            model.constant(property));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc(javadoc)
            .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT);
    if (isTextOnly()) {
      return method
          .returns(listOf(ClassName.get(Literal.class)))
          .addStatement("return $L.literals().keepingOthers()", values)
          .build();
    }
    if (classes.isEmpty()
        || model.manifest.iris("usuallyText").containsAll(classes)
        || (range.contains(RDFS.LITERAL) && model.manifest.is("textIsUsual"))) {
      return method
          .returns(listOf(ClassName.get(Value.class)))
          .addStatement("return $L", values)
          .build();
    }
    // "Language or madsrdf:Language" is one kind of value in two vocabularies.
    List<IRI> kinds =
        classes.stream()
            .filter(each -> each.getNamespace().equals(classes.get(0).getNamespace()))
            .toList();
    ClassName type = model.common(kinds);
    return method
        .returns(listOf(type))
        .addStatement("return $L.as($T.TYPE).keepingOthers()", values, type)
        .build();
  }

  List<MethodSpec> writers() {
    Map<TypeName, CodeBlock> values = new LinkedHashMap<>();
    CodeBlock itself = CodeBlock.of("value");
    if (range.isEmpty() || range.contains(RDFS.LITERAL)) {
      values.put(ClassName.get(String.class), CodeBlock.of("$T.literal(value)", Values.class));
      values.put(ClassName.get(Literal.class), itself);
    }
    if (!isTextOnly()) {
      values.put(ClassName.get(IRI.class), itself);
      if (classes.isEmpty()) {
        values.put(ClassName.get(Entity.class), itself);
      }
      classes.forEach(type -> values.put(model.entity(type), itself));
    }
    codeLists().forEach(list -> values.put(model.codeList(list), CodeBlock.of("value.iri()")));
    List<MethodSpec> writers = new ArrayList<>();
    values.forEach((type, value) -> writers.add(writer("add", "Adds a value of", type, value)));
    values.forEach(
        (type, value) -> writers.add(writer("set", "Replaces all values of", type, value)));
    return writers;
  }

  /** The lists that the manifest names, and the one that is named like the property. */
  private Set<String> codeLists() {
    Set<String> lists = new TreeSet<>();
    model
        .manifest
        .pairs("codedBy")
        .forEach(
            (coded, list) -> {
              if (model.ontology.expand(coded).equals(property)) {
                lists.add(list);
              }
            });
    if (model.manifest.is("enumerations")) {
      range.stream()
          .map(IRI::getLocalName)
          .filter(model.codeLists::containsKey)
          .forEach(lists::add);
    }
    String namesake = model.manifest.get("class") + Names.capitalized(name);
    if (model.codeLists.containsKey(namesake)) {
      lists.add(namesake);
    }
    return lists;
  }

  private boolean isTextOnly() {
    List<IRI> dataTypes = model.manifest.iris("dataTypes");
    return range.contains(RDFS.LITERAL)
        && range.stream().allMatch(each -> each.equals(RDFS.LITERAL) || dataTypes.contains(each));
  }

  private MethodSpec writer(String verb, String summary, TypeName type, CodeBlock value) {
    return MethodSpec.methodBuilder(verb + Names.capitalized(name))
        .addJavadoc("$L {@code $L}.\n", summary, model.ontology.abbreviate(property))
        .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
        .returns(BUILDER)
        .addParameter(type, "value")
        .addStatement("return $L($L, $L)", verb, model.constant(property), value)
        .build();
  }

  private static TypeName listOf(ClassName type) {
    return ParameterizedTypeName.get(ClassName.get(PropertyValues.class), type);
  }
}
