package giveway.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.files.FileContext;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.WayFile;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios in several files, for the compiler and for an EMF client. */
class UseTest {
  private static final String LIFT =
      "model Lift { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Compilation compile(String text) throws IOException {
    return WayLanguage.standalone().compile(text, FileContext.of(write("main.way", text)));
  }

  private List<String> errors(String text) throws IOException {
    return compile(text).diagnostics().stream()
        .map(
            each ->
                each.place(folder.resolve("main.way"), new Lines(text))
                    + " "
                    + each.code().id()
                    + " "
                    + each.message())
        .map(line -> line.replace(folder + File.separator, "").lines().findFirst().orElseThrow())
        .toList();
  }

  @Test
  void usesAreRelativeTransitiveAndMayMeetAgain() throws IOException {
    write("base.way", "let side = 10 m\n" + LIFT + "point A (0, 0)");
    write("site/east.way", "use \"../base.way\" point B (side, 0) link A to B for Lift");
    write("site/north.way", "scenario North use \"./../base.way\" point C (0, side) link C to A");
    Compilation hall =
        compile(
            "scenario Hall use \"site/east.way\" path P via C, B use \"site/north.way\" robot r: Lift on P");
    assertThat(hall.diagnostics()).isEmpty();
    Scenario scenario = hall.regions().orElseThrow().scenario();
    assertThat(scenario.layout().points()).hasToString("[A, B, C]");
    assertThat(scenario.robots().get(0).path().length()).isEqualTo(20);
  }

  @Test
  void allButTheSimulationsOfAUsedFileJoinTheScenario() throws IOException {
    write(
        "base.way",
        Texts.SCENE
            + "robot a: Car on North robot b: Car on West priorities Plan { a > b } simulation S { priorities Plan }");
    Scenario scenario =
        compile("scenario Mine use \"base.way\" simulation S { priorities Plan seed 5 }")
            .regions()
            .orElseThrow()
            .scenario();
    assertThat(scenario.name()).isEqualTo("Mine");
    assertThat(scenario.robots()).hasSize(2);
    assertThat(scenario.simulations()).extracting(Simulation::seed).containsExactly(5L);
  }

  @Test
  void aFileThatCannotBeReadIsAnErrorAtTheUse() throws IOException {
    write("site/binary.way", "a\0\0\0\0");
    assertThat(
            errors(
                "scenario S\nuse \"gone.way\"\nuse \"site\"\nuse \"site/binary.way\"\nuse \"\"\npath P via A, B"))
        .containsExactly(
            "main.way:2:5 unreadable-file Cannot use gone.way: there is no such file.",
            "main.way:3:5 unreadable-file Cannot use site: it is a folder.",
            "main.way:4:5 unreadable-file Cannot use "
                + Path.of("site/binary.way")
                + ": it is not a text file.",
            "main.way:5:5 unreadable-file Cannot use \"\": the name is empty.");
  }

  @Test
  void aCircleIsNamedInOrderAtTheUseThatBeginsIt() throws IOException {
    write("a.way", "use \"b.way\"");
    write("b.way", "use \"main.way\"");
    assertThat(errors("scenario S use \"a.way\""))
        .containsExactly(
            "main.way:1:16 circular-use main.way uses a.way, which uses b.way, which uses main.way.");
    write("b.way", "\nuse \"b.way\"");
    assertThat(errors("scenario S use \"a.way\""))
        .containsExactly("b.way:2:5 circular-use b.way uses itself.");
  }

  @Test
  void anErrorInAUsedFileHasItsOwnPlaceAndInAnEditorThatOfTheUse() throws IOException {
    write("a.way", "use \"b.way\"");
    write("b.way", "point A (0, 0)\npoint B (1, 2 s)");
    String text = "scenario S use \"a.way\"";
    assertThat(errors(text))
        .singleElement()
        .asString()
        .startsWith("b.way:2:13 unit '2 s' is a time");
    Diagnostic shown = compile(text).forEditor().diagnostics().get(0);
    assertThat(shown.range().in(text)).isEqualTo("\"a.way\"");
    assertThat(shown.message()).startsWith("b.way:2:13: '2 s' is a time");
    write("b.way", "point A (0, 0)\nlink A A");
    assertThat(errors(text)).singleElement().asString().startsWith("b.way:2:8 syntax");
    write("b.way", "let a = " + "(".repeat(300));
    assertThat(errors(text)).singleElement().asString().startsWith("b.way:1:209 limit");
    write("b.way", Texts.SCENE + "robot a: Car on North robot b: Car on North");
    assertThat(errors(text))
        .singleElement()
        .asString()
        .startsWith("b.way:7:")
        .contains("start-overlap");
  }

  @Test
  void namesAreSharedButAFileSeesOnlyWhatItUses() throws IOException {
    write("a.way", "point A (0, 0) point B (1, 1)\nlink A to B for Lift");
    assertThat(errors("scenario S use \"a.way\"\npoint A (5, 5)\n" + LIFT))
        .containsExactly(
            "main.way:2:7 duplicate There is already a point named A, in a.way.",
            "a.way:2:17 unknown-name There is no model named Lift here.");
    assertThat(errors("scenario S use \"a.way\" use \"./a.way\""))
        .containsExactly("main.way:1:28 duplicate a.way is used twice. Remove one.");
  }

  private static Resource load(Path file) {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("way", new WayResourceFactory());
    return resources.getResource(URI.createFileURI(file.toString()), true);
  }

  @Test
  void anEmfClientFollowsReferencesIntoAUsedFileAndRenamesAcrossIt() throws IOException {
    Path layout = write("my site/layout.way", "point A (0, 0)\nlink A to B\npoint B (9, 0)\n");
    Path main =
        write("main.way", "scenario S\nuse \"my site/layout.way\"\npath P via A, B\nlink B to A\n");
    Resource resource = load(main);
    assertThat(resource.getErrors()).isEmpty();
    PointDecl end = ((WayFile) resource.getContents().get(0)).getLinks().get(0).getFrom();
    end.setName("Dock");
    end.eResource().save(null);
    resource.save(null);
    assertThat(layout).hasContent("point A (0, 0)\nlink A to Dock\npoint Dock (9, 0)\n");
    assertThat(main)
        .hasContent("scenario S\nuse \"my site/layout.way\"\npath P via A, Dock\nlink Dock to A\n");
    XtextResource again = (XtextResource) load(main);
    assertThat(
            again
                .getResourceServiceProvider()
                .getResourceValidator()
                .validate(again, CheckMode.ALL, CancelIndicator.NullImpl))
        .isEmpty();
  }

  @Test
  void anEmfClientIsToldOfMissingAndCircularUses() throws IOException {
    write("a.way", "use \"main.way\"");
    assertThat(load(write("main.way", "scenario S\nuse \"gone.way\"\nuse \"a.way\"")).getErrors())
        .extracting(error -> error.getLine() + " " + error.getMessage())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("2 Cannot use gone.way"),
            second -> assertThat(second).startsWith("3 main.way uses a.way, which uses main.way."));
  }
}
