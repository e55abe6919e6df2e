package giveway.importers.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.importers.Imported;
import giveway.importers.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How times, lengths and limits that were read show in the scenario of a junction. */
class JunctionDemandTest {
  @TempDir Path folder;

  private SumoNetwork network(String net) throws IOException {
    return SumoNetwork.read(Files.writeString(folder.resolve("a.net.xml"), net));
  }

  private Imported imports(SumoNetwork network, String routes) throws IOException {
    Path file = Files.writeString(folder.resolve("a.rou.xml"), "<routes>" + routes + "</routes>");
    return network.scenario(List.of("C"), List.of(file), "out");
  }

  @Test
  void theRoadsBeforeTakeTheTimeOfTheirStatedLength() throws IOException {
    String net =
        Nets.FORK
            .replace("id=\"far_0\"", "id='far_0' length='1500'")
            .replace("id=\"CE_0\"", "id='CE_0' length='400'");
    Imported imported =
        imports(
            network(net),
            "<trip depart='0' from='far' to='CE'/><trip depart='0' from='far' to='CE' departPos='500' arrivalPos='9'/>");
    assertThat(imported.text()).contains("on WestToEast at 100 s, 150 s");
    assertThat(imported.notes())
        .map(Note::kind)
        .contains("stretched", "cut-short")
        .doesNotContain("placed");
  }

  @Test
  void aClassWithALowerLimitGetsASlowerModel() throws IOException {
    Imported imported =
        imports(
            network(Nets.RESTRICTED),
            """
            <vType id='t' vClass='truck'/><trip type='t' depart='0' from='WC' to='CE'/>
            <trip depart='9' from='WC' to='CE'/>""");
    assertThat(imported.compile().scenario().models())
        .map(model -> model.speed())
        .containsExactly(5.0, 13.89);
    assertThat(imported.notes()).map(Note::kind).doesNotContain("own-limits");
  }

  @Test
  void aFactorAboveOneIsCounted() throws IOException {
    assertThat(
            imports(network(Nets.CROSS), "<trip depart='0' from='WC' to='CE' speedFactor='1.2'/>")
                .notes())
        .map(Note::kind)
        .contains("own-limits");
  }

  @Test
  void aSignHoldsOnlyForTheImportThatHasIt() throws IOException {
    SumoNetwork network = network(Nets.CROSS);
    String sign = "<variableSpeedSign lanes='WC_0'><step time='0' speed='5'/></variableSpeedSign>";
    assertThat(imports(network, sign).text()).contains("limit 5 m/s");
    assertThat(imports(network, "").text()).doesNotContain("limit 5 m/s");
  }

  @Test
  void theClockStartsAtTheBegin() throws IOException {
    SumoNetwork network =
        network(Nets.CROSS).withBegin(Duration.ofHours(7)).withEnd(Duration.ofMinutes(430));
    assertThat(imports(network, "<flow vehsPerHour='360' from='WC' to='CE'/>").vehicles())
        .isEqualTo(60);
    assertThat(imports(network, "<trip depart='25700' from='WC' to='CE'/>").text())
        .contains("Time 0 is 25200 s", " at 500 s");
  }
}
