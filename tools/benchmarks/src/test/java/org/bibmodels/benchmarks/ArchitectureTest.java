package org.bibmodels.benchmarks;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.onlyHaveDependenciesWhere;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What may depend on what. This module is built last, and sees all others but the Spark job. */
class ArchitectureTest {
  private static final String ROOT = "org.bibmodels.";
  private static final String API = ROOT + "mapping";
  private static final ImmutableList<String> MODELS =
      ImmutableList.of("bibframe", "rda", "frbr", "edm", "schemaorg", "dc");

  private static final DescribedPredicate<JavaClass> OURS = resideInAPackage(ROOT + ".");
  private static final DescribedPredicate<JavaClass> MAPPING = resideInAPackage(API + "..");
  private static final DescribedPredicate<JavaClass> TOOLS =
      inModules(List.of("cli", "codegen", "testkit", "benchmarks", "spark"));
  private static final DescribedPredicate<JavaClass> VIEWS =
      resideInAnyPackage(API + ".wemi..", API + ".browse..", API + ".compare..", API + ".terms..");

  /** Whatever else mapping holds, so that a new pair of models is held to the rules too. */
  private static final DescribedPredicate<JavaClass> PAIRS =
      MAPPING
          .and(not(VIEWS))
          .and(not(resideInAnyPackage(API, API + ".internal..")))
          .as("belong to a pair of models");

  /** The parts of the typed classes: thousands, all generated alike, and slow to import. */
  private static final Pattern GENERATED_PARTS =
      Pattern.compile(
          ".*/org/bibmodels/("
              + String.join("|", MODELS)
              + ")/(.*/)?((Draft|View)Of\\w+|\\w+\\$Builder)\\.class");

  private static JavaClasses all;

  @BeforeAll
  static void importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    all =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.matches(GENERATED_PARTS))
            .importPackages("org.bibmodels");
  }

  @AfterAll
  static void releaseClasses() {
    all = null;
  }

  @Test
  void everyModuleIsSeen() {
    assertThat(all.stream().map(ArchitectureTest::moduleOf).distinct())
        .containsAll(MODELS)
        .contains(
            "core", "mapping", "marc", "validation", "cli", "codegen", "testkit", "benchmarks");
  }

  @Test
  void packagesOutsideMappingHaveNoCycles() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(all.that(not(MAPPING)));
  }

  @Test
  void packagesOfMappingHaveNoCycles() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(all.that(MAPPING));
  }

  @Test
  void noModuleUsesTheInternalsOfAnother() {
    DescribedPredicate<JavaClass> internal = resideInAPackage(ROOT + ".internal..");
    classes()
        .should(
            onlyHaveDependenciesWhere(
                describe(
                    "an internal class is of the same module",
                    (Dependency each) ->
                        !internal.test(each.getTargetClass())
                            || measuresCitations(each)
                            || moduleOf(each.getOriginClass())
                                .equals(moduleOf(each.getTargetClass())))))
        .check(all);
  }

  @Test
  void theLibraryNeedsNoToolAndNoLoggingBackEnd() {
    noClasses()
        .that(not(TOOLS))
        .should()
        .dependOnClassesThat(
            TOOLS.or(
                resideInAnyPackage(
                    "picocli..",
                    "org.apache.spark..",
                    "ch.qos.logback..",
                    "org.apache.logging..",
                    "org.slf4j.nop..",
                    "org.slf4j.simple..")))
        .check(all);
  }

  @Test
  void aModelDependsOnCoreAlone() {
    for (String model : MODELS) {
      noClasses()
          .that(inModules(List.of(model)))
          .should()
          .dependOnClassesThat(OURS.and(not(inModules(List.of(model, "core")))))
          .check(all);
    }
  }

  @Test
  void onlyMarcNeedsMarc4j() {
    noClasses()
        .that(not(inModules(List.of("marc"))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.marc4j..")
        .check(all);
  }

  @Test
  void theApiDoesNotKnowThePairs() {
    noClasses()
        .that()
        .resideInAnyPackage(API, API + ".internal.table..", API + ".internal.report..")
        .should()
        .dependOnClassesThat(PAIRS.or(resideInAPackage(API + ".internal.builtin..")))
        .check(all);
  }

  @Test
  void noMappingUsesWhatIsBuiltOnTheMappings() {
    noClasses().that(MAPPING.and(not(VIEWS))).should().dependOnClassesThat(VIEWS).check(all);
  }

  /** To parse a table, a class would have to open it or cut it into lines. */
  @Test
  void onlyTheTableParserParsesTables() {
    noClasses()
        .that(MAPPING)
        .and()
        .resideOutsideOfPackage(API + ".internal.table..")
        // It reads the style and the scripts of pages.
        .and()
        .doNotHaveFullyQualifiedName(API + ".internal.report.Html")
        .should()
        .accessTargetWhere(
            calls(
                "(java\\..*|com\\.google\\..*)\\.(getResource(AsStream)?|lines|read(All)?Lines?)"))
        .check(all);
  }

  /** Catalogue text is parsed in {@code core.values}. */
  @Test
  void noPairHoldsARegularExpression() {
    noClasses()
        .that(PAIRS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.util.regex")
        .orShould()
        .accessTargetWhere(
            calls(
                "java\\.lang\\.String\\.(matches|replaceAll|replaceFirst|split)|com\\.google\\..*\\.(on|contains)Pattern"))
        .check(all);
  }

  /** The one opening: the measure of precision reads what the rules cite. */
  private static boolean measuresCitations(Dependency dependency) {
    return moduleOf(dependency.getOriginClass()).equals("benchmarks")
        && dependency.getTargetClass().getPackageName().equals(API + ".internal.citations");
  }

  private static DescribedPredicate<JavaAccess<?>> calls(String methods) {
    Pattern names = Pattern.compile(methods);
    return describe(
        "the method is " + methods,
        each -> names.matcher(each.getTargetOwner().getName() + "." + each.getName()).matches());
  }

  private static DescribedPredicate<JavaClass> inModules(List<String> modules) {
    return resideInAnyPackage(
        modules.stream().map(each -> ROOT + each + "..").toArray(String[]::new));
  }

  private static String moduleOf(JavaClass type) {
    return Iterables.get(Splitter.on('.').split(type.getPackageName()), 2);
  }
}
