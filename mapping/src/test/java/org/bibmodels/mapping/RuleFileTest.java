package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bibmodels.mapping.Turtle.assertHas;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.rda.Rda;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFileTest {
  private static final String HEAD = "format 1\nfrom rda\nto bibframe\nprefix local urn:x:\n";

  private static RuleFile parse(String text) {
    return RuleFile.parse(text, "local.rules", Registry.installed());
  }

  @Test
  void formatOneServesBothDirections() {
    RuleFile rules =
        parse(
            "\ufeff"
                + HEAD.replace("\n", "\r\n")
                + """
        # Local practice
        rule binding  # a comment
          source rdac:Item local:binding
          target bf:Item bf:note[bf:Note, bf:noteType="binding #1"] rdfs:label
        rule loan
          source * <urn:x:loan>
          target bf:Item bf:status[bf:Status]
          value "no" = local:reference
          generalizing
        """);
    String rda = ":c a rdac:Item ; :binding 'vellum' ; :loan 'no' .";
    Result result = Registry.installed().convert(Turtle.of(rda), Bibframe.ontology(), rules);

    assertHas(
        result.dataset(),
        ":c bf:note [ a bf:Note ; bf:noteType 'binding #1' ; rdfs:label 'vellum' ] ; bf:status :reference .");
    assertThat(result.report().count(Outcome.GENERALIZED)).isOne();
    assertHas(Registry.installed().convert(result.dataset(), Rda.ontology(), rules).dataset(), rda);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Registry.installed().convert(Turtle.of(rda), Lrm.ontology(), rules))
        .withMessageContaining("local.rules does not apply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rule a; source rdac:Item local:p; target bf:Item bf:shelfMarc|7|BIBFRAME has no term bf:shelfMarc",
        "rule a; source rdac:Item other:p|6|other:p does not start with one of the prefixes",
        "rule a; target bf:Item bf:Note|6|bf:Note is not a property",
        "rule a; target bf:Item bf:note rdfs:label|6|needs the class of its node",
        "rule a; target bf:Item bf:note[bf:Note|6|closing ] is missing",
        "rule a; target bf:Item bf:note; rule b|5|needs a source and a target",
        "source * local:p|5|must come first",
        "rules a|5|is not one of",
        "format 2|5|given twice"
      })
  void aFaultNamesItsLine(String lines, int line, String cause) {
    assertThatThrownBy(() -> parse(HEAD + lines.replace(';', '\n')))
        .isInstanceOf(BibmodelsException.class)
        .hasMessageStartingWith("local.rules:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false"})
  void aFileMayBeInAnyUnicodeThatEditorsWrite(
      String encoding, boolean isMarked, @TempDir Path folder) throws IOException {
    String text =
        (isMarked ? "\ufeff" : "") + HEAD + "rule édition\nsource * local:a\ntarget * local:b";
    Path file = Files.writeString(folder.resolve("local.rules"), text, Charset.forName(encoding));

    assertThat(RuleFile.read(file).rules()).extracting(Rule::name).containsExactly("édition");
  }
}
