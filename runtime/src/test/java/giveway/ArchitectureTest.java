package giveway;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "giveway",
          "giveway.geometry",
          "giveway.scenario",
          "giveway.region",
          "giveway.priority",
          "giveway.control",
          "giveway.ordering",
          "giveway.network",
          "giveway.traffic",
          "giveway.roadmap",
          "giveway.fleet",
          "giveway.check",
          "giveway.simulation",
          "giveway.search",
          "giveway.picture",
          "giveway.report",
          "giveway.sweep");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("giveway");

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    noClasses().should().resideOutsideOfPackages(LAYERS.toArray(String[]::new)).check(CLASSES);
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theTrueStateIsHiddenInTheSimulator() {
    assertThat(CLASSES.get("giveway.simulation.Plant").getModifiers())
        .doesNotContain(com.tngtech.archunit.core.domain.JavaModifier.PUBLIC);
  }

  @Test
  void theCollisionMonitorKnowsNothingOfZones() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.(CollisionMonitor|Sighting|Contacts|Grid)(\\$.*)?")
        .should()
        .accessClassesThat()
        .resideInAnyPackage("giveway.region", "giveway.priority")
        .check(CLASSES);
  }
}
