package giveway.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TypingTest {
  /** Presses keys at the '|'. */
  private static String press(String marked, String keys, boolean helps) {
    Typing typing = new Typing(() -> helps, () -> helps);
    Caret now = Caret.in(marked);
    for (int i = 0; i < keys.length(); i++) {
      char key = keys.charAt(i);
      int at = now.offset();
      Edit typed =
          key == '\b'
              ? new Edit(new Range(at - 1, at), "")
              : new Edit(new Range(at, at), String.valueOf(key));
      Typing.Response response =
          typing
              .respond(now.text(), typed)
              .orElse(new Typing.Response(typed, typed.range().start() + typed.text().length()));
      now = new Caret(Edit.apply(List.of(response.edit()), now.text()), response.caret());
    }
    return new StringBuilder(now.text()).insert(now.offset(), '|').toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      |            # to (1        # to (1|)
      |            # a {~b        # a {~  b|~}
      |            # a {~b {~c~}  # a {~  b {~    c~  }|~}
      |            # (<           # |
      |1 + 2       # (            # (|1 + 2
      1| + 2)      # (            # 1(| + 2)
      ((1|)        # )            # ((1)|)
      // a|        # ({           # // a({|
      a {~  b~  |  # }            # a {~  b~}|
      a { b| c }   # ~            # a { b~  |c }
      """)
  void bracketsCloseAndLinesIndent(String before, String keys, String after) {
    assertThat(press(before.replace('~', '\n'), keys.replace('~', '\n').replace('<', '\b'), true))
        .isEqualTo(after.replace('~', '\n'));
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("giveway.root"), "examples"))) {
      return files.filter(file -> file.toString().endsWith(".way")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyKeyOfAFileGivesThatFileWithHelpOrWithout(Path example) throws IOException {
    String text = Files.readString(example);
    assertThat(press("|", text, true)).isEqualTo(text + "|");
    assertThat(press("|", text, false)).isEqualTo(text + "|");
  }
}
