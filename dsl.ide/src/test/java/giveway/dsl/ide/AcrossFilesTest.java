package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's services on a layout, two scenarios that use it, and one that does not. */
class AcrossFilesTest {
  private static final String LAYOUT =
      "// Where goods come in.\npoint Dock (0, 0) id \"7\"\npoint B (30, 40)\nlink Dock to B limit 1 m/s\n";
  private static final String MAIN = "scenario Main\nuse \"site/layout.way\"\npath P via Dock, B\n";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectories(folder.resolve("site"));
    write("site/layout.way", LAYOUT);
    write("main.way", MAIN);
    write("second.way", "scenario Second use \"main.way\" point Gate (5, 5) link Gate to Dock");
    write("apart.way", "scenario Apart point Dock (0, 0)");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private FileContext context(String name) {
    return new FileContext(
        Optional.of(folder.resolve(name)),
        TextSource.DISK,
        () -> Stream.of("apart.way", "main.way", "second.way").map(folder::resolve).toList());
  }

  private static String place(Range range) {
    return range.file().map(SourceFile::name).orElse("") + "@" + range.start();
  }

  @Test
  void aNameLeadsToItsDeclarationAndAUseToItsFile() {
    assertThat(
            SERVICES
                .definition(MAIN, MAIN.indexOf("Dock"), context("main.way"))
                .map(jump -> place(jump.to())))
        .hasValue("layout.way@" + LAYOUT.indexOf("Dock"));
    Jump toFile =
        SERVICES.definition(MAIN, MAIN.indexOf("site"), context("main.way")).orElseThrow();
    assertThat(toFile.from().in(MAIN)).isEqualTo("\"site/layout.way\"");
    assertThat(place(toFile.to())).isEqualTo("layout.way@0");
  }

  @Test
  void referencesReachEveryFileThatSeesTheDeclarationAndNoOther() {
    assertThat(SERVICES.references(LAYOUT, LAYOUT.indexOf("Dock"), context("site/layout.way")))
        .extracting(range -> range.file().map(SourceFile::name).orElse("here"))
        .containsExactly("here", "here", "main.way", "second.way");
  }

  @Test
  void afterARenameEveryFileStillCompiles() throws IOException {
    Map<Optional<SourceFile>, List<Edit>> edits =
        SERVICES.rename(MAIN, MAIN.indexOf("Dock"), "link", context("main.way")).stream()
            .collect(Collectors.groupingBy(edit -> edit.range().file()));
    assertThat(edits).hasSize(3);
    for (Map.Entry<Optional<SourceFile>, List<Edit>> each : edits.entrySet()) {
      Path file = each.getKey().map(SourceFile::path).orElse(folder.resolve("main.way"));
      Files.writeString(file, Edit.apply(each.getValue(), Files.readString(file)));
    }
    String second = Files.readString(folder.resolve("second.way"));
    assertThat(second).endsWith("link Gate to link");
    assertThat(SERVICES.compile(second, context("second.way")).diagnostics()).isEmpty();
  }

  @Test
  void aRenameIsRefusedForWhatItWouldDoToAnotherFile() throws IOException {
    int at = LAYOUT.indexOf("B (");
    assertThatThrownBy(() -> SERVICES.rename(LAYOUT, at, "Gate", context("site/layout.way")))
        .hasMessage("The name Gate is taken in second.way.");
    write("main.way", MAIN + "path {");
    assertThatThrownBy(() -> SERVICES.rename(LAYOUT, at, "C", context("site/layout.way")))
        .hasMessageStartingWith("Mend the syntax error in main.way first");
  }

  private List<String> offers(String typed) {
    String text = MAIN + typed;
    return SERVICES.complete(text, text.length(), context("main.way")).stream()
        .map(Proposal::label)
        .toList();
  }

  @Test
  void completionOffersUsedNamesAndFiles() {
    assertThat(offers("link B to ")).containsExactly("Dock", "B");
    assertThat(offers("use \"")).containsExactly("apart.way", "second.way", "site/");
    assertThat(offers("use \"site/l")).containsExactly("layout.way");
  }

  private String hover(String text, String name, String word) {
    return SERVICES.hover(text, text.indexOf(word), context(name)).orElseThrow().text();
  }

  @Test
  void hoversExplainPointsLinksPathsAndUses() {
    assertThat(hover(MAIN, "main.way", "Dock"))
        .isEqualTo(
            "Where goods come in.\n\nDock is at (0, 0).\nIts id is \"7\".\nLinks lead to B.\nNo link leads here.\n\nDeclared in layout.way.");
    assertThat(hover(MAIN, "main.way", "P via"))
        .startsWith("P is 50.00 m long.\nIt passes Dock and B.\nLimit of 1 m/s");
    assertThat(hover(MAIN, "main.way", "site"))
        .isEqualTo("site/layout.way adds 2 points and 1 link.");
    assertThat(hover(LAYOUT, "site/layout.way", "link"))
        .startsWith("The link Dock to B is 50.00 m long, and one way.");
  }

  @Test
  void aMapIsFormattedColouredAndExplained() {
    String text = "point map (0, 0) map \"hall  2\" id \"7\"\n";
    assertThat(SERVICES.format("point map(0,0)map\"hall  2\"id\"7\"")).hasValue(text);
    assertThat(Lexeme.all(text))
        .filteredOn(lexeme -> lexeme.is("map"))
        .map(Lexeme::kind)
        .containsExactly(Lexeme.Kind.NAME, Lexeme.Kind.KEYWORD);
    assertThat(hover(text, "hall.way", "map"))
        .contains("Its id is \"7\".\nVehicles know it on the map \"hall  2\".\n");
  }

  @Test
  void hoversGiveLevels() {
    String text = "point A (0, 0) point B (9, 0)\nlink A to B level -1\npath P via A, B\n";
    assertThat(hover(text, "tunnel.way", "link")).contains("It is on level -1.");
    assertThat(hover(text, "tunnel.way", "P via")).contains("On level -1 from 0.00 m to 9.00 m.");
  }

  @Test
  void aMisspeltPointIsFixedOnlyInItsOwnFile() throws IOException {
    String text = MAIN.replace("Dock", "Dokc");
    List<Fix> fixes = SERVICES.fixes(text, new Range(0, text.length()), context("main.way"));
    assertThat(Edit.apply(fixes.get(0).edits(), text)).isEqualTo(MAIN);
    write("site/layout.way", LAYOUT + "link B to Dokc");
    assertThat(SERVICES.compile(MAIN, context("main.way")).hasErrors()).isTrue();
    assertThat(SERVICES.fixes(MAIN, new Range(0, MAIN.length()), context("main.way"))).isEmpty();
  }

  @Test
  void aLayoutHasAnOutlineAndAStandardForm() {
    String text =
        "use   \"a  b.way\" point A(0,0)id\"( x\"link  A and\nB through(1,2)(3,4)for X,Y path P via A,B";
    assertThat(SERVICES.format(text))
        .hasValue(
            "use \"a  b.way\"\npoint A (0, 0) id \"( x\"\nlink A and\n  B through (1, 2) (3, 4) for X, Y\npath P via A, B\n");
    assertThat(SERVICES.outline(text))
        .extracting(entry -> entry.keyword() + " " + entry.name())
        .containsExactly("use \"a  b.way\"", "point A", "link A and B", "path P");
  }

  @Test
  void aLineThatIsTypedWithItsQuotesIsExactlyThatLine() {
    String line = "point A (0, 0) id \"a ( \\\" { b\" // \"c\n";
    Typing typing = new Typing(() -> true, () -> true);
    String text = "";
    int caret = 0;
    for (String key : line.split("", -1)) {
      Edit typed = Edit.insert(caret, key);
      Optional<Typing.Response> response = typing.respond(text, typed);
      text = Edit.apply(List.of(response.map(Typing.Response::edit).orElse(typed)), text);
      caret = response.map(Typing.Response::caret).orElse(caret + key.length());
    }
    assertThat(text).isEqualTo(line);
    assertThat(typing.respond("use ", Edit.insert(4, "\"")).orElseThrow().edit().text())
        .isEqualTo("\"\"");
  }
}
