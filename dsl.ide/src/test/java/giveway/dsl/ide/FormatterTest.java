package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatterTest {
  private static String format(String text) {
    return SERVICES.format(text).orElseThrow();
  }

  @Test
  void laysOutAndKeepsComments() {
    assertThat(
            format(
                """

                  // head
                scenario   S let a=-  1.5m*( 2-1 )   // why



                model M
                {

                shape circle diameter 1m speed 5km/h
                   // last
                } path P from(0,0)heading 90 °
                      straight 3 m
                priorities Q{a>b}priorities R{a>b order a,b}
                robot r :M on P at 8 m/a"""))
        .isEqualTo(
            """
            // head
            scenario S
            let a = -1.5 m * (2 - 1)   // why

            model M {
              shape circle diameter 1 m
              speed 5 km/h
              // last
            }
            path P from (0, 0) heading 90°
              straight 3 m
            priorities Q { a > b }
            priorities R {
              a > b
              order a, b
            }
            robot r: M on P at 8 m / a
            """);
  }

  @Test
  void aBlockOpensIfOneInsideItDoes() {
    assertThat(
            format(
                "scenario S simulation T { controller { signal { phase A for 9 s phase B for 9 s } } }"))
        .isEqualTo(
            """
            scenario S
            simulation T {
              controller {
                signal {
                  phase A for 9 s
                  phase B for 9 s
                }
              }
            }
            """);
  }

  @Test
  void keepsWindowsLineEndingsAndLeavesBrokenSyntaxAlone() {
    assertThat(format("scenario S // a\r\nlet a=1 let b=2"))
        .isEqualTo("scenario S // a\r\nlet a = 1\r\nlet b = 2\r\n");
    assertThat(SERVICES.format("scenario S let")).isEmpty();
    assertThat(SERVICES.format("")).isEmpty();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("giveway.root"), "examples"))) {
      return files.filter(file -> file.toString().endsWith(".way")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isStableAndChangesNoTokenHoweverTheTextIsSpaced(Path example) throws IOException {
    String text = Files.readString(example);
    assertThat(format(text)).isEqualTo(text);
    List<String> spaces =
        List.of(" ", " ", "\t ", "\n", "\n\n\n ", " /* c */ ", " // d \n", "\n/* e\n f */");
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 10; trial++) {
      String messy =
          Lexeme.all(text).stream()
              .filter(each -> each.kind() != Lexeme.Kind.COMMENT)
              .map(
                  each ->
                      each.text()
                          + (each.kind() == Lexeme.Kind.NUMBER
                              ? " "
                              : spaces.get(random.nextInt(spaces.size()))))
              .collect(Collectors.joining());
      String once = format(messy);
      assertThat(format(once)).isEqualTo(once);
      assertThat(tokens(once)).isEqualTo(tokens(messy));
      assertThat(Edit.apply(Edit.between(messy, once), messy)).isEqualTo(once);
    }
  }

  private static List<String> tokens(String text) {
    return Lexeme.all(text).stream().map(each -> each.text().strip()).toList();
  }
}
