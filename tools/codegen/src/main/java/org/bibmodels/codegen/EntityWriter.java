package org.bibmodels.codegen;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Entity;
import org.bibmodels.core.EntityBuilder;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.Term;
import org.bibmodels.core.spi.EntityDraft;
import org.bibmodels.core.spi.EntityView;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Writes an interface for each class, with its builder and its implementation. Interfaces let the
 * Java hierarchy follow an ontology that has multiple inheritance.
 */
final class EntityWriter {
  private final JavaModel model;
  private final SetMultimap<ClassName, Term> declared = LinkedHashMultimap.create();

  EntityWriter(JavaModel model) {
    this.model = model;
    model.properties().forEach(this::place);
  }

  private void place(Term property) {
    if (property.domain().isEmpty()) {
      declared.put(model.root(property.iri()), property);
    }
    Set<IRI> holders = new LinkedHashSet<>(property.domain());
    model
        .manifest
        .pairs("sharesAccessors")
        .forEach(
            (borrower, owner) -> {
              if (holders.contains(model.manifest.expand(owner))) {
                holders.add(model.manifest.expand(borrower));
              }
            });
    holders.removeIf(holder -> !model.isTyped(holder));
    holders.forEach(holder -> declared.put(model.entity(holder), property));
    if (holders.size() > 1) {
      // A class that inherits one default method along two paths must declare it again.
      for (Term type : model.classes()) {
        if (type.parents().size() > 1
            && Sets.intersection(model.ontology.lineage(type.iri()), holders).size() > 1) {
          declared.put(model.entity(type.iri()), property);
        }
      }
    }
  }

  List<JavaFile> write() {
    List<JavaFile> files = new ArrayList<>();
    for (ClassName root :
        model.manifest.list("namespaces").stream().map(model::root).distinct().toList()) {
      CodeBlock javadoc =
          CodeBlock.of(
              "Any resource, with the properties of $L that fit any class.\n",
              model.ontology.name());
      files.add(entity(root, javadoc, CodeBlock.of("$T.RESOURCE", RDFS.class), List.of()));
      files.add(view(root));
      files.add(draft(root));
    }
    for (Term type : model.classes()) {
      ClassName name = model.entity(type.iri());
      Set<ClassName> parents = new LinkedHashSet<>();
      type.parents().stream()
          .filter(model::isTyped)
          .forEach(parent -> parents.add(model.entity(parent)));
      type.replacement()
          .filter(
              current ->
                  model.isTyped(current)
                      && !model.ontology.term(current).orElseThrow().parents().contains(type.iri()))
          .ifPresent(current -> parents.add(model.entity(current)));
      if (parents.isEmpty()) {
        parents.add(model.root(type.iri()));
      }
      files.add(
          entity(
              name,
              model.javadoc(type).toBuilder()
                  .add(
                      "\n<p>Test for it with {@code entity.is($T.TYPE)}, not with {@code instanceof}.\n",
                      name)
                  .build(),
              model.constant(type.iri()),
              List.copyOf(parents)));
      files.add(view(name));
      files.add(draft(name));
    }
    return files;
  }

  private JavaFile entity(
      ClassName name, CodeBlock javadoc, CodeBlock iri, List<ClassName> parents) {
    List<PropertyMethods> properties = new ArrayList<>();
    if (parents.isEmpty()) {
      model
          .manifest
          .iris("rootProperties")
          .forEach(each -> properties.add(PropertyMethods.borrowed(model, each)));
    }
    declared.get(name).forEach(each -> properties.add(PropertyMethods.of(model, each)));

    TypeName builder =
        ParameterizedTypeName.get(
            name.nestedClass("Builder"), WildcardTypeName.subtypeOf(Object.class));
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc(javadoc)
            .addSuperinterfaces(parents.isEmpty() ? List.of(ClassName.get(Entity.class)) : parents)
            .addField(
                FieldSpec.builder(
                        ParameterizedTypeName.get(ClassName.get(EntityType.class), name),
                        "TYPE",
                        Modifier.PUBLIC,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer(
                        "$T.of($L, $T::ontology, $T::new)",
                        EntityType.class,
                        iri,
                        model.facade(),
                        viewName(name))
                    .build())
            .addMethod(
                factory("builder", builder, "Starts a blank node.")
                    .addStatement("return new $T(($T) null)", draftName(name), Resource.class)
                    .build())
            .addMethod(
                factory("builder", builder, "Starts a resource with this identifier.")
                    .addParameter(Resource.class, "id")
                    .addStatement(
                        "return new $T($T.requireNonNull(id))", draftName(name), Objects.class)
                    .build())
            .addMethod(
                factory("reference", name, "A link to a resource that is described elsewhere.")
                    .addParameter(IRI.class, "id")
                    .addStatement("return TYPE.view($T.empty().describe(id))", Dataset.class)
                    .build())
            .addMethod(
                override("toBuilder", builder, Modifier.DEFAULT)
                    .addStatement("return new $T(description())", draftName(name))
                    .build());
    properties.forEach(property -> type.addMethod(property.accessor()));
    return model.file(name, type.addType(builder(name, parents, properties)));
  }

  private static MethodSpec.Builder factory(String name, TypeName returned, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", javadoc)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(returned);
  }

  private static MethodSpec.Builder override(
      String name, TypeName returned, Modifier... modifiers) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .addModifiers(modifiers)
        .returns(returned);
  }

  private static TypeSpec builder(
      ClassName name, List<ClassName> parents, List<PropertyMethods> properties) {
    TypeVariableName self = PropertyMethods.BUILDER;
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder("Builder")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addJavadoc("Builds a {@link $T}.\n\n@param <B> the builder itself\n", name)
            .addTypeVariable(
                self.withBounds(ParameterizedTypeName.get(name.nestedClass("Builder"), self)))
            .addMethod(override("build", name, Modifier.ABSTRACT).build());
    if (parents.isEmpty()) {
      type.addSuperinterface(ParameterizedTypeName.get(ClassName.get(EntityBuilder.class), self));
    }
    parents.forEach(
        parent ->
            type.addSuperinterface(ParameterizedTypeName.get(parent.nestedClass("Builder"), self)));
    properties.forEach(property -> type.addMethods(property.writers()));
    return type.build();
  }

  private JavaFile view(ClassName name) {
    return model.file(
        viewName(name),
        TypeSpec.classBuilder(viewName(name))
            .addModifiers(Modifier.FINAL)
            .superclass(EntityView.class)
            .addSuperinterface(name)
            .addMethod(constructor(Description.class, CodeBlock.of("start"))));
  }

  private JavaFile draft(ClassName name) {
    ClassName draft = draftName(name);
    return model.file(
        draft,
        TypeSpec.classBuilder(draft)
            .addModifiers(Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(ClassName.get(EntityDraft.class), name, draft))
            .addSuperinterface(ParameterizedTypeName.get(name.nestedClass("Builder"), draft))
            .addMethod(constructor(Resource.class, CodeBlock.of("$T.TYPE, start", name)))
            .addMethod(constructor(Description.class, CodeBlock.of("start, $T.TYPE", name)))
            .addMethod(override("self", draft).addStatement("return this").build()));
  }

  private static MethodSpec constructor(Class<?> start, CodeBlock arguments) {
    return MethodSpec.constructorBuilder()
        .addParameter(start, "start")
        .addStatement("super($L)", arguments)
        .build();
  }

  private static ClassName viewName(ClassName name) {
    return name.peerClass("ViewOf" + name.simpleName());
  }

  private static ClassName draftName(ClassName name) {
    return name.peerClass("DraftOf" + name.simpleName());
  }
}
