package giveway.importers.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.importers.ImportException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  @TempDir private Path folder;

  private Value read(String text) throws IOException {
    return Documents.read(Files.writeString(folder.resolve("in"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"ids\": [\"007\", 1e3, 1.50, 12345678901234567890, \"no\"]}",
        "ids: [007, 1e3, 1.50, 12345678901234567890, no]"
      })
  void idsStayAsTheyAreSpelt(String text) throws IOException {
    assertThat(read(text).list("ids"))
        .map(Value::text)
        .containsExactly("007", "1e3", "1.50", "12345678901234567890", "no");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void anyUsualEncodingReadsTheSame(String encoding) throws IOException {
    for (String text :
        List.of(
            "// by hand\r\n{\"name\": \"Süd\", \"x\": \" 2.5\",}\r\n", "name: Süd\r\nx: 2.5\r\n")) {
      Value root =
          Documents.read(Files.writeString(folder.resolve("in"), text, Charset.forName(encoding)));
      assertThat(root.get("name").text()).isEqualTo("Süd");
      assertThat(root.get("x").number()).isEqualTo(2.5);
    }
  }

  @Test
  void anAliasStandsForItsAnchor() throws IOException {
    Value root = read("a: &x {n: &y 1, m: [*y, 2]}\nb: *x\n");
    assertThat(root.get("b").list("m")).map(Value::number).containsExactly(1.0, 2.0);
  }

  @Test
  void aMergeKeyBringsTheEntriesThatAMapLacks() throws IOException {
    Value merged = read("a: &x {n: 1, m: 2}\nb: {m: 3, <<: *x}\n").get("b");
    assertThat(List.of(merged.get("n").number(), merged.get("m").number()))
        .containsExactly(1.0, 3.0);
  }

  @Test
  void aliasesThatMultiplyAreStopped() {
    String bomb =
        "k0: &a0 [x, x]\n"
            + IntStream.range(1, 40)
                .mapToObj(i -> "k%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                .collect(Collectors.joining());
    assertThatThrownBy(() -> read(bomb))
        .isInstanceOf(ImportException.class)
        .hasMessageEndingWith("The aliases stand for more than a million values.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"a\": ", "a: "})
  void deepNestingIsStopped(String start) {
    assertThatThrownBy(() -> read(start + "[".repeat(100_000)))
        .hasMessageEndingWith("in:1: The values are nested more than 100 deep.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"a":~ {"x": "far"}}  | in:2: 'x' must be a number, and is 'far'.
      {"a":~~ {"y": 1}}     | in:3: 'a' has no 'x'.
      {"a": {"x": NaN}}     | in:1: 'x' must be a number, and is 'NaN'.
      {"a": {"x": 1e300}}   | in:1: 'x' must be a number up to 100,000,000 in size, and is '1e300'.
      {"a": [1]}            | in:1: 'a' must be a map of keys and values, and is a list.
      {"a":~ {"x": 1        | in:2: The JSON is damaged at column 9, or the file is cut short: Unexpected end-of-input
      {"a": 1}~{"a": 2}     | in:2: More follows here, after the end of the document.
      a:~  x: [1~b: 2       | in:3: The YAML is damaged here
      a: &x [*x]            | in:1: The alias *x has no anchor that ends before it.
      ? [a]~: 1             | in:1: A key must be a single value.
      ``                    | in is empty.
      """)
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')).get("a").get("x").number())
        .isInstanceOf(ImportException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsNotReadIsListed() throws IOException {
    Value root = read("a: [{x: 1, y: 2, z: ''}]\nb: {c: 1}\nd: 1\nd: 2\n");
    root.list("a").get(0).get("x");
    root.skip("b");
    assertThat(root.get("d").number()).isEqualTo(2);
    List<String> unread = new ArrayList<>();
    root.forEachUnread(unread::add);
    assertThat(unread).containsExactly("y", "d given twice");
  }
}
