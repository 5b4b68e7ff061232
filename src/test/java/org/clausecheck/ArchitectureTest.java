package org.clausecheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
          List.of(".engine"),
          List.of(".input", ".report"),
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
  void theLibraryKnowsNoQuarkus() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..cli", "..http")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.quarkus..", "io.vertx..", "jakarta..", "picocli..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEngineKnowsDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..engine")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(PRODUCT);
  }
}
