package giveway.dsl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.dsl.way.FleetDecl;
import giveway.dsl.way.LetDecl;
import giveway.dsl.way.Literal;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.WayFactory;
import giveway.dsl.way.WayFile;
import giveway.dsl.way.WayPackage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plain Java loads, changes and saves scenarios with nothing but EMF's own API. */
class WayResourceTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("giveway.root"), "examples");

  @TempDir Path folder;

  private static ResourceSet resources() {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("way", new WayResourceFactory());
    return resources;
  }

  private static WayFile load(Path file) {
    return (WayFile)
        resources().getResource(URI.createFileURI(file.toString()), true).getContents().get(0);
  }

  private static LetDecl let(String name, String number, String unit) {
    Literal value = WayFactory.eINSTANCE.createLiteral();
    value.setNumber(number);
    value.setUnit(unit);
    LetDecl let = WayFactory.eINSTANCE.createLetDecl();
    let.setName(name);
    let.setValue(value);
    return let;
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.way"), text);
  }

  @Test
  void aChangedModelIsSavedAsValidTextWithItsComments() throws IOException {
    Path file =
        write("// The top.\n" + Texts.SCENE + "// The only one.\nrobot a: Car on North // last");
    WayFile scenario = load(file);
    RobotDecl first =
        (RobotDecl) scenario.getDeclarations().get(scenario.getDeclarations().size() - 1);
    first.getPath().setName("Avenué");
    scenario.getDeclarations().add(let("pace", "30", "km/h"));
    scenario.eResource().save(null);
    assertThat(Files.readString(file))
        .contains("path Avenué from", "West = Avenué rotated")
        .containsPattern("// The only one.\nrobot a: Car on Avenué // last\n+let pace = 30 km/h\n");
    assertThat(Files.readString(file)).startsWith("// The top.").containsOnlyOnce("The top");
    assertThat(Texts.diagnostics(Files.readString(file))).isEmpty();
  }

  static List<Path> scenarios() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return Stream.concat(
              files.filter(file -> file.toString().endsWith(".way")).sorted(),
              Stream.of(EXAMPLES.resolve("src/test/resources/release-1/scenarios/every-word.way")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void anyScenarioIsSavedUnchangedAndACopyWithNoTextReadsBackEqual(Path example)
      throws IOException {
    Files.copy(EXAMPLES.resolve("hall-layout.way"), folder.resolve("hall-layout.way"));
    Path file = write(Files.readString(example));
    WayFile scenario = load(file);
    scenario.eResource().save(null);
    assertThat(file).hasSameBinaryContentAs(example);

    Path other = folder.resolve("copy.way");
    Resource fresh = resources().createResource(URI.createFileURI(other.toString()));
    fresh.getContents().add(EcoreUtil.copy(scenario));
    fresh.save(null);
    assertThat(EcoreUtil.equals(load(other), scenario)).as(Files.readString(other)).isTrue();
  }

  @Test
  void aCopyWithTurnsReversalsWaitsAndCartsReadsBackEqual() throws IOException {
    WayFile scenario = load(write(Texts.MOTION));
    Path other = folder.resolve("copy.way");
    Resource fresh = resources().createResource(URI.createFileURI(other.toString()));
    fresh.getContents().add(EcoreUtil.copy(scenario));
    fresh.save(null);
    assertThat(EcoreUtil.equals(load(other), scenario)).as(Files.readString(other)).isTrue();
  }

  @Test
  void aCopyWithFleetsReadsBackEqualAndFollowsARename() throws IOException {
    WayFile scenario = load(write(Texts.SHIFT));
    Path other = folder.resolve("copy.way");
    Resource fresh = resources().createResource(URI.createFileURI(other.toString()));
    fresh.getContents().add(EcoreUtil.copy(scenario));
    fresh.save(null);
    assertThat(EcoreUtil.equals(load(other), scenario)).as(Files.readString(other)).isTrue();

    EcoreUtil2.typeSelect(scenario.getDeclarations(), FleetDecl.class).get(0).setName("Forks");
    scenario.eResource().save(null);
    assertThat(folder.resolve("a.way"))
        .content()
        .contains("brake Forks.2 from")
        .doesNotContain("Lifts");
  }

  @Test
  void otherEncodingsAreRead() throws IOException {
    Path file = Files.writeString(folder.resolve("wide.way"), "scenario Rué", UTF_16);
    assertThat(load(file).getName()).isEqualTo("Rué");
  }

  @Test
  void whatCannotBeWrittenLeavesTheFileAsItWas() throws IOException {
    Path file = write("scenario S\n");
    for (LetDecl wrong :
        List.of(
            let("two words", "1", "m"),
            let("a", "one", "m"),
            WayFactory.eINSTANCE.createLetDecl())) {
      WayFile scenario = load(file);
      scenario.getDeclarations().add(wrong);
      assertThatThrownBy(() -> scenario.eResource().save(null))
          .isInstanceOf(IOException.class)
          .hasMessageStartingWith("Cannot save");
      assertThat(file).hasContent("scenario S\n");
    }
    Resource broken = load(write("scenario S let a = ) let b = 2")).eResource();
    assertThat(broken.getErrors()).isNotEmpty();
    assertThatThrownBy(() -> broken.save(null)).hasMessageContaining("syntax error");
  }

  @Test
  void theShippedEcoreDescribesTheModel() {
    ResourceSet resources = resources();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("ecore", new EcoreResourceFactoryImpl());
    EPackage shipped =
        (EPackage)
            resources
                .getResource(
                    URI.createURI(WayFile.class.getResource("/model/Way.ecore").toString()), true)
                .getContents()
                .get(0);
    assertThat(shipped.getNsURI()).isEqualTo(WayPackage.eNS_URI);
    assertThat(shipped.getEClassifiers())
        .extracting(EClassifier::getName)
        .containsExactlyElementsOf(
            WayPackage.eINSTANCE.getEClassifiers().stream().map(EClassifier::getName).toList());
    assertThat(WayFile.class.getResource("/model/Way.genmodel")).isNotNull();
  }
}
