package giveway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scenario as other programs save it, or as it is pasted from a paper, means the same. */
class SavedFormsTest {
  @TempDir Path folder;

  private static String plain() throws IOException {
    return Files.readString(Call.example("tour"))
        .replace("courier", "coursi\u00E8re")
        .replace("0.1 s", "1e-1 s");
  }

  private String results(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("a.way"), bytes);
    Call run = Call.giveway("run", file);
    assertThat(run.err()).isEmpty();
    return Call.giveway("check", file, "--json").out() + run.out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void inAnyEncodingWithWindowsLineEndsAndTabs(String encoding) throws IOException {
    String saved =
        plain()
            .strip()
            .replace("\n", "\r\n")
            .replace("  ", "\t")
            .replace(" m ", "\u00A0m ")
            .replace("-40", "\u201340");
    assertThat(results(saved.getBytes(encoding))).isEqualTo(results(plain().getBytes(UTF_8)));
  }

  @Test
  void withTypographicSignsBeforeAndAfterFormatting() throws IOException {
    String pasted =
        "\uFEFF"
            + plain()
                .replace('-', '\u2212')
                .replace(" m/s", "\u202Fm/s")
                .replace("^2", "\u00B2")
                .replace(" cm", "\u2009cm")
                .replace(" deg", "\u00BA");
    String expected = results(plain().getBytes(UTF_8));
    assertThat(results(pasted.getBytes(UTF_8))).isEqualTo(expected);
    assertThat(Call.giveway("format", folder.resolve("a.way")).status()).isZero();
    assertThat(Files.readString(folder.resolve("a.way"))).contains("(\u22126, \u221210)");
    assertThat(results(Files.readAllBytes(folder.resolve("a.way")))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void outputIgnoresTheLocale(String tag) throws IOException {
    String expected = everyOutput();
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(everyOutput()).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  private String everyOutput() throws IOException {
    Path file = Files.writeString(folder.resolve("a.way"), plain());
    Path net = Files.writeString(folder.resolve("a.net.xml"), Call.forkNetwork());
    StringBuilder all =
        new StringBuilder()
            .append(
                Call.giveway(
                    "run",
                    file,
                    "--trace",
                    folder.resolve("t.csv"),
                    "--report",
                    folder.resolve("r.html")))
            .append(Call.giveway("sweep", file, "--seeds", 3, "--set", "lane=3.4,3.5"))
            .append(Call.giveway("check", Call.example("gridlock")))
            .append(Call.giveway("generate", file, "-o", folder))
            .append(Call.giveway("import", net, "--force", "-o", folder.resolve("i.way")));
    for (String written : List.of("t.csv", "r.html", "Tour.java", "i.way")) {
      all.append(Files.readString(folder.resolve(written)));
    }
    return all.toString();
  }
}
