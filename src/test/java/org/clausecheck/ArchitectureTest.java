package org.clausecheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.clausecheck");

  /** Each knows only those before it. Those on one line do not know each other. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(".geometry"),
          List.of(".analysis"),
          List.of(".formula", ".document"),
          List.of(".tables"),
          List.of(".result"),
          List.of(".member", ".rulebook", ".report.view"),
          List.of(".report.working"),
          List.of(
              ".evaluation",
              ".input",
              ".report.figures",
              ".report.text",
              ".report.json",
              ".report.sheets"),
          List.of(".input.values", ".report.html"),
          List.of(".input.cells", ".input.documents", ".report.pdf"),
          List.of(".input.workbooks"),
          List.of(".input.sheets", ".review"),
          List.of(".engine"),
          List.of(".loads", ".loads.stations", ".studies", ".report.catalogue"),
          List.of(".run", ".report"),
          List.of(".authoring"),
          List.of(""),
          List.of(".http"),
          List.of(".cli"));

  @Test
  void eachLayerKnowsOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      for (String layer : LAYERS.get(i)) {
        String[] unknown =
            LAYERS.stream()
                .skip(i)
                .flatMap(List::stream)
                .filter(other -> !other.equals(layer))
                .map(other -> "org.clausecheck" + other)
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage("org.clausecheck" + layer)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(unknown)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void everyPackageIsInALayer() {
    assertThat(PRODUCT.stream().map(type -> type.getPackageName().replace("org.clausecheck", "")))
        .isSubsetOf(LAYERS.stream().flatMap(List::stream).toList());
  }

  @Test
  void noPackagesFormACycle() {
    SlicesRuleDefinition.slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theEngineKnowsNoFormatInOrOut() {
    noClasses()
        .that()
        .resideInAnyPackage("..engine", "..evaluation", "..loads")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..input..", "..report..")
        .check(PRODUCT);
  }

  @Test
  void theLibraryKnowsNoQuarkus() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli", "..http")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus.arc..",
            "io.quarkus.runtime..",
            "io.quarkus.vertx..",
            "io.vertx..",
            "jakarta..",
            "picocli..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEngineKnowsDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..engine", "..rulebook")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(PRODUCT);
  }
}
