package org.bibmodels.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.bibmodels.core.Binder;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;

/** Writes the class through which a model's ontology and binder are reached. */
final class FacadeWriter {
  private final JavaModel model;
  private final ModelFiles files;

  FacadeWriter(JavaModel model, ModelFiles files) {
    this.model = model;
    this.files = files;
  }

  JavaFile write() {
    ClassName name = model.facade();
    return model.file(
        name,
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addJavadoc("The ontology and the binder of $L.\n", model.ontology.name())
            .addField(
                FieldSpec.builder(
                        Ontology.class,
                        "ONTOLOGY",
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer(
                        "$T.load($T.class.getResource($S), $T.class.getResource($S))",
                        Ontology.class,
                        name,
                        files.manifestFile().getFileName(),
                        name,
                        files.terms().getFileName())
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .addMethod(
                MethodSpec.methodBuilder("ontology")
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(Ontology.class)
                    .addStatement("return ONTOLOGY")
                    .build())
            .addMethod(
                MethodSpec.methodBuilder("binder")
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(Binder.class)
                    .addStatement("return $T.of(ONTOLOGY, $T::typeOf)", Binder.class, name)
                    .build())
            .addMethod(typeOf()));
  }

  // A switch loads only the classes that the data uses.
  private MethodSpec typeOf() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("typeOf")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(
                ParameterizedTypeName.get(
                    ClassName.get(EntityType.class), WildcardTypeName.subtypeOf(Object.class)))
            .addParameter(IRI.class, "type")
            .addCode("return switch (type.stringValue()) {\n$>");
    model.ontology.terms().stream()
        .filter(Term::isClass)
        .forEach(
            type ->
                method.addCode(
                    "case $S -> $T.TYPE;\n", type.iri(), model.common(List.of(type.iri()))));
    return method
        .addCode(
            "default -> $T.TYPE;\n$<};\n", model.root(model.manifest.list("namespaces").get(0)))
        .build();
  }
}
