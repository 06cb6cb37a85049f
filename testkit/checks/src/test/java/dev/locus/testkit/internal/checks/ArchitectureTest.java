package dev.locus.testkit.internal.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the module table of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("Test"))
          .importPackages("dev.locus");
  private static final List<String> PUBLIC =
      List.of(
          "dev.locus",
          "dev.locus.api..",
          "dev.locus.formats",
          "dev.locus.cli",
          "dev.locus.testkit");

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" ", -1))
        .map(name -> name.equals("facade") ? "dev.locus" : "dev.locus." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "exact, api",
    "numeric, api",
    "vanishing, api exact",
    "control, api exact",
    "reduction, api exact",
    "formulas, api exact",
    "behaviours, api exact",
    "recovery, api exact",
    "formats, api exact",
    "facade workbench, api exact formats",
    "oilfield, api exact formats facade workbench",
    "cli, api formats facade workbench oilfield"
  })
  void modulesUseOnlyWhatTheTableAllows(String module, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("dev.locus..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(packages(module + " " + allowed))))
        .check(ALL);
  }

  @Test
  void theApiNeedsOnlyTheJdkAndJSpecify() {
    classes()
        .that()
        .resideInAPackage("dev.locus.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.locus.api..", "java..", "org.jspecify..", "")
        .check(ALL);
  }

  @Test
  void allButThePublicSurfaceIsInternal() {
    classes()
        .that()
        .resideOutsideOfPackages(PUBLIC.toArray(String[]::new))
        .should()
        .resideInAPackage("..internal..")
        .check(ALL);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    assertThat(
            ALL.stream()
                .filter(
                    type ->
                        !type.getPackageName().contains(".internal")
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(
                    member ->
                        member.getModifiers().contains(JavaModifier.PUBLIC)
                            && member.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.getPackageName().contains(".internal"))))
        .isEmpty();
  }
}
