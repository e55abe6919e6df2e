package giveway.importers.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import giveway.importers.ImportException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationReaderTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectory(folder.resolve("in"));
    for (String name : List.of("net", "a", "b", "in/my c+d")) {
      Files.writeString(folder.resolve(name), "");
    }
  }

  private Configuration read(String options) throws IOException {
    return ConfigurationReader.read(
        Files.writeString(
            folder.resolve("any.xml"), "<sumoConfiguration>" + options + "</sumoConfiguration>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<input><net-file value='net'/><route-files value='a,b'/><additional-files value='in/my c+d'/></input><time><begin value='3600'/><end value='90000'/></time>",
        "<net v='net'/><routes v=' a , b,'/><additional v='in/my%20c+d'/><b v='1:00:00'/><e v='1:01:00:00'/>",
        "<n>net</n><r>a b</r><a>in\\my c+d</a><begin>3.6e3</begin><end>25:00:00</end>"
      })
  void takesEverySpellingOfItsFilesAndTimes(String options) throws IOException {
    Configuration configuration = read(options);
    assertThat(configuration.net()).isEqualTo(folder.resolve("net"));
    assertThat(configuration.demandFiles())
        .containsExactly(folder.resolve("in/my c+d"), folder.resolve("a"), folder.resolve("b"));
    assertThat(configuration.window().begin()).hasValue(3600);
    assertThat(configuration.window().end()).hasValue(90_000);
    assertThat(configuration.options()).isEqualTo(Configuration.Options.USUAL);
  }

  @Test
  void namesTheOptionsThatMayMatterAndAreLeftOut() throws IOException {
    Configuration configuration =
        read(
            """
            <n v='net'/><end v='-1'/><max-num-vehicles v='50'/><max-depart-delay v='0'/><scael v='2'/>
            <load-state v='s.xml'/><device.rerouting.period v='60'/><device.rerouting.probability v='-1'/>
            <tripinfo-output v='t.xml'/><step-length v='0.1'/><junction-taz v='true'/><random v='false'/>
            <no-step-log v='true'/><weight-files v=''/><default.speeddev v='0.2'/>""");
    assertThat(configuration.window()).isEqualTo(Window.ALWAYS);
    assertThat(configuration.options().leftOut())
        .containsExactly(
            "max-num-vehicles",
            "max-depart-delay",
            "scael",
            "load-state",
            "device.rerouting.period");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <r v='a'/>                     | any.xml names no net-file.
      <n v='net,a'/>                 | any.xml:1: A configuration needs exactly one net-file.
      <n v='net'/><r v='a,gone'/>    | any.xml:1: There is no file
      <n v='net'/><begin v='7:00'/>  | any.xml:1: The begin '7:00' is not a time.
      <n v='net'/><scale v='-2'/>    | any.xml:1: The scale '-2' is negative.
      <n v='net'/><seed v='x'/>      | any.xml:1: The seed 'x' is not a whole number.
      """)
  void saysWhereAndWhyItIsWrong(String options, String message) {
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(() -> read(options))
        .withMessageContaining(message);
  }
}
