package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each command that the manual shows with its output prints just that. */
class ManualTest {
  private static final Pattern SHOWN =
      Pattern.compile("(?s)```\n\\$ \\./giveway ([^\n]*)\n(.*?)```");

  static List<Arguments> shown() throws IOException {
    List<Arguments> shown = new ArrayList<>();
    try (Stream<Path> pages = Files.list(Launch.ROOT.resolve("docs"))) {
      for (Path page : pages.filter(page -> page.toString().endsWith(".md")).sorted().toList()) {
        SHOWN
            .matcher(Files.readString(page))
            .results()
            .forEach(match -> shown.add(Arguments.of(match.group(1), match.group(2))));
      }
    }
    return shown;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shown")
  void printsWhatIsShown(String command, String output) {
    assertThat(Launch.giveway(command.split(" ", -1)).out()).isEqualTo(output);
  }
}
