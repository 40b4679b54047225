package org.bibmodels.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;

/** Writes a class of IRI constants for each namespace, in the style of RDF4J's vocabularies. */
final class ConstantsWriter {
  private final JavaModel model;

  ConstantsWriter(JavaModel model) {
    this.model = model;
  }

  List<JavaFile> write() {
    return model.manifest.list("namespaces").stream().map(this::write).toList();
  }

  private JavaFile write(String prefix) {
    ClassName name = model.constantsClass(prefix);
    String namespace = model.manifest.get(prefix + ".iri");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addJavadoc(
                "The terms of {@code $L}. A property named like a class ends in {@code _PROP}.\n",
                namespace)
            .addField(constant(String.class, "NAMESPACE").initializer("$S", namespace).build())
            .addField(constant(String.class, "PREFIX").initializer("$S", prefix).build())
            .addField(
                constant(Namespace.class, "NS")
                    .initializer("$T.namespace(PREFIX, NAMESPACE)", Values.class)
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .addMethod(
                MethodSpec.methodBuilder("term")
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(IRI.class)
                    .addParameter(String.class, "name")
                    .addStatement(
                        "return $T.getInstance().createIRI((NAMESPACE + name).intern())",
                        SimpleValueFactory.class)
                    .build());
    for (Term term : model.ontology.terms()) {
      if (term.iri().getNamespace().equals(namespace)) {
        type.addField(
            constant(IRI.class, model.constantName(term.iri()))
                .addJavadoc(model.javadoc(term))
                .initializer("term($S)", term.iri().getLocalName())
                .build());
      }
    }
    return model.file(name, type);
  }

  private static FieldSpec.Builder constant(Class<?> type, String name) {
    return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
  }
}
