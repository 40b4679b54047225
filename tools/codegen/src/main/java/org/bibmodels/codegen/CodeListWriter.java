package org.bibmodels.codegen;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.bibmodels.core.Code;
import org.bibmodels.core.Codes;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** Writes an enum for each code list. */
final class CodeListWriter {
  private final JavaModel model;

  CodeListWriter(JavaModel model) {
    this.model = model;
  }

  List<JavaFile> write() {
    return model.codeLists.keySet().stream().map(this::write).toList();
  }

  private JavaFile write(String list) {
    ClassName name = model.codeList(list);
    List<CodeRow> members = model.codeLists.get(list);
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addSuperinterface(Code.class)
            .addJavadoc(
                "The members of {@code $L}. Later releases may add more.\n",
                iri(members.get(0).iri()).getNamespace())
            .addField(IRI.class, "iri", Modifier.PRIVATE, Modifier.FINAL)
            .addField(String.class, "label", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(String.class, "iri")
                    .addParameter(String.class, "label")
                    .addStatement(
                        "this.iri = $T.getInstance().createIRI(iri)", SimpleValueFactory.class)
                    .addStatement("this.label = label")
                    .build())
            .addMethod(getter("iri", IRI.class, "iri"))
            .addMethod(getter("code", String.class, "iri.getLocalName()"))
            .addMethod(getter("label", String.class, "label"))
            .addMethod(
                MethodSpec.methodBuilder("find")
                    .addJavadoc("The member that a value names, if any.\n")
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), name))
                    .addParameter(Value.class, "value")
                    .addStatement("return $T.find($T.class, value)", Codes.class, name)
                    .build())
            .addMethod(
                MethodSpec.methodBuilder("ofCode")
                    .addJavadoc(
                        "The member with a code, if any. See {@link $T#withCode}.\n", Codes.class)
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), name))
                    .addParameter(String.class, "code")
                    .addStatement("return $T.withCode($T.class, code)", Codes.class, name)
                    .build());
    for (CodeRow member : members) {
      type.addEnumConstant(
          member.constant(),
          TypeSpec.anonymousClassBuilder("$S, $S", member.iri(), member.label())
              .addJavadoc(
                  "<a href=\"$L\">$L</a>.$L\n",
                  Names.forJavadoc(member.iri()),
                  Names.forJavadoc(member.label()),
                  member.deprecated() ? " <b>Deprecated by its publisher.</b>" : "")
              .build());
    }
    return model.file(name, type);
  }

  private static MethodSpec getter(String name, Class<?> type, String expression) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(type)
        .addStatement("return $L", expression)
        .build();
  }
}
