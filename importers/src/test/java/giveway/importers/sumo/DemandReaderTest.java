package giveway.importers.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import giveway.importers.ImportException;
import giveway.importers.sumo.Recording.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each form of demand means, on the crossroads. In the inputs, EAST is from WC to CE. */
class DemandReaderTest {
  @TempDir Path folder;

  private Recording read(String routes) throws IOException {
    return read(routes, "");
  }

  private Recording read(String routes, String options) throws IOException {
    return Recording.of(folder, Nets.CROSS, routes.replace("EAST", "from='WC' to='CE'"), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <trip depart='0' EAST viaJunctions='N'/>                              | WC CN NC CE
      <trip depart='0' EAST><stop lane='CN_0' endPos='100'/></trip>         | WC CN NC CE
      <trip depart='0' EAST><stop busStop='b'/></trip><busStop id='b' lane='CS_0'/> | WC CS SC CE
      <trip depart='0'><stop lane='WC_0'/><stop edge='CE'/></trip>          | WC CE
      <trip depart='0' EAST><stop edge='CE' endPos='150'/><stop edge='CE' endPos='50'/></trip> | WC CE EC CE
      <trip depart='0' from='WC'/>                                          | WC
      <trip depart='0' fromJunction='W' toJunction='E'/>                    | WC CE
      <trip depart='0' fromTaz='W' toTaz='C'/>                              | WC
      <trip depart='0' fromXY='10,198' toXY='202,390' viaXY='390,198'/>     | WC CE EC CN
      <trip depart='0' fromTaz='a' toTaz='b'/><taz id='a' edges='CW SC'/><taz id='b'><tazSink id='CN'/></taz> | SC CN
      <trip depart='0' fromTaz='undefined' EAST/>                           | WC CE
      <vehicle depart='0'><route edges='WC CW' repeat='2'/></vehicle>       | WC CW WC CW WC CW
      <vehicle depart='0' departEdge='2'><route edges='WC CE EC CN'/></vehicle>  | EC CN
      <vehicle depart='0' arrivalEdge='1'><route edges='WC CE EC CN'/></vehicle> | WC CE
      <vehicle depart='0' reroute='true'><route edges='WC CE EC CN'/></vehicle>  | WC CN
      <vehicle depart='0'><route edges='WC CE SC'/></vehicle>               | ""
      <vehicle depart='0' route='d'/><routeDistribution id='d' routes='r'/><route id='r' edges='NC CS'/> | NC CS
      """)
  void findsTheRoute(String routes, String edges) throws IOException {
    assertThat(read(routes).vehicles).map(Vehicle::edges).containsExactly(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      vClass='moped'                                | 2.1 | 0.78 | 16.67 | 1
      vClass='scooter'                              | 1.2 | 0.5  | 5.56  | 1
      vClass='bicycle'                              | 1.6 | 0.65 | 5.56  | 1
      vClass='bicycle' desiredMaxSpeed='8'          | 1.6 | 0.65 | 8     | 1
      vClass='bicycle' maxSpeed='10'                | 1.6 | 0.65 | 10    | 1
      vClass='bicycle' speedFactor='1.5'            | 1.6 | 0.65 | 8.33  | 1.5
      maxSpeed='10' speedFactor='2'                 | 5   | 1.8  | 10    | 2
      speedFactor='norm(0.9, 0.1)'                  | 5   | 1.8  | 55.56 | 0.9
      speedFactor='normc(1,0.1,0.2,2)'              | 5   | 1.8  | 55.56 | 1
      speedFactor='normc(1,0.1,1,2)'                | 5   | 1.8  | 55.56 | 1.08
      refId='long' width='2'                        | 18  | 2    | 27.78 | 1
      """)
  void fillsInTheDefaultsOfATypesClassOrBase(
      String attributes, double length, double width, double speed, double factor)
      throws IOException {
    Recording recording =
        read(
            "<vType id='t' %s/><vType id='long' vClass='bus' length='18'/><trip type='t' depart='0' EAST/>"
                .formatted(attributes));
    VehicleType type = recording.vehicles.get(0).type();
    assertThat(List.of(type.length(), type.width(), type.speedFactor()))
        .containsExactly(length, width, factor);
    assertThat(type.speed()).isCloseTo(speed, within(0.005));
    assertThat(recording.notes()).isEmpty();
  }

  @Test
  void vehiclesWithADistributionEachTakeItsRoutesInProportion() throws IOException {
    String vehicle =
        """
        <vehicle depart='0'><routeDistribution><route edges='WC CE' probability='0.6'/>
        <route edges='WC CN' probability='0.4'/></routeDistribution></vehicle>""";
    Map<String, Integer> counts = read(vehicle.repeat(100)).count(Vehicle::edges);
    assertThat(counts.get("WC CE")).isBetween(58, 62);
    assertThat(counts.get("WC CN")).isBetween(38, 42);
  }

  @Test
  void aDistributionWithinAnotherWeighsAsOneMember() throws IOException {
    Recording recording =
        read(
            """
            <vTypeDistribution id='all' vTypes='cars t'/><vType id='t' vClass='truck'/>
            <vTypeDistribution id='cars'><vType id='a'/><vType id='b' length='4'/></vTypeDistribution>
            <flow type='all' end='100' number='20' EAST/>""");
    assertThat(recording.count(each -> each.type().id()))
        .isEqualTo(Map.of("a", 5, "b", 5, "t", 10));
  }

  @Test
  void scalesMultiply() throws IOException {
    String routes =
        """
        <vType id='x3' scale='3'/><vType id='off' scale='0'/><vType id='plain'/>
        <vTypeDistribution id='mix' vTypes='off plain'/>
        <flow type='x3' end='600' number='10' EAST/><flow type='off' end='600' number='10' EAST/>
        <flow type='mix' end='600' number='8' EAST/><flow type='x3' end='600' probability='0.1' EAST/>""";
    assertThat(read(routes).count(each -> each.type().id()))
        .isEqualTo(Map.of("x3", 30, "plain", 4));
    Recording halved = read(routes, "<scale value='0.5'/>");
    assertThat(halved.count(each -> each.type().id())).isEqualTo(Map.of("x3", 15, "plain", 2));
    assertThat(halved.flows.get(0).rate()).isCloseTo(0.15, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"probability='0.1'", "period='exp(0.1)'"})
  void aRandomFlowWithANumberIsDrawnFromTheSeed(String rate) throws IOException {
    String flow = "<flow begin='0' number='2000' " + rate + " EAST/>";
    List<Double> times = read(flow + flow).vehicles.stream().map(Vehicle::time).toList();
    assertThat(times).hasSize(4000);
    assertThat(times.get(1999)).as("2,000 gaps of 10 s").isCloseTo(20_000, within(1500.0));
    assertThat(times.subList(0, 2000)).isSorted().isNotEqualTo(times.subList(2000, 4000));
    assertThat(read(flow + flow).vehicles).map(Vehicle::time).isEqualTo(times);
    assertThat(read(flow + flow, "<seed value='7'/>").vehicles)
        .map(Vehicle::time)
        .isNotEqualTo(times);
  }

  @Test
  void startsAreReadOrDrawn() throws IOException {
    assertThat(
            read("<trip depart='0' departLane='0' departSpeed='3' departPos='-2.8' arrivalPos='50' EAST/>")
                .vehicles)
        .map(Vehicle::start)
        .containsExactly(new Departures.Start(0, 3, 190, 50));
    assertThat(read("<trip depart='0' EAST/>", "<default.departspeed value='max'/>").vehicles)
        .map(Vehicle::start)
        .containsExactly(new Departures.Start(-1, Double.POSITIVE_INFINITY));
    List<Vehicle> drawn = read("<flow end='900' number='300' departSpeed='random' EAST/>").vehicles;
    var speeds = drawn.stream().mapToDouble(each -> each.start().speed()).summaryStatistics();
    assertThat(speeds.getAverage()).isCloseTo(13.89 / 2, within(0.7));
    assertThat(speeds.getMin()).isLessThan(1);
    assertThat(speeds.getMax()).isBetween(13.0, 14.0);
    assertThat(read("<flow end='900' probability='0.2' departSpeed='random' EAST/>").flows)
        .map(flow -> flow.first().start().speed() + " at " + flow.rate())
        .containsExactly("1.5 at 0.05", "5.0 at 0.05", "8.5 at 0.05", "12.0 at 0.05");
  }

  @Test
  void aRandomOffsetPutsDeparturesOff() throws IOException {
    assertThat(
            read("<flow begin='5' end='5' number='20' EAST/>", "<random-depart-offset v='9'/>")
                .vehicles)
        .map(Vehicle::time)
        .hasSize(20)
        .doesNotHaveDuplicates()
        .allMatch(time -> time >= 5 && time < 14);
  }

  @Test
  void aFlowWithAHugeEndRunsForADayOrToTheEndOfTheWindow() throws IOException {
    String flow = "<flow begin='0' end='1e9' probability='0.1' EAST/>";
    assertThat(read(flow).flows).map(Recording.Flow::to).containsExactly(86_400.0);
    Recording cut = read(flow, "<begin value='100'/><end value='700'/>");
    assertThat(cut.flows)
        .map(each -> each.first().time() + " " + each.to())
        .containsExactly("100.0 700.0");
    assertThat(cut.notes())
        .isEqualTo("10 vehicles departing before the begin or after the end: left out");
  }

  @Test
  void aCalibratorAddsWhatIsLackingAndAConstantSignSetsTheLimit() throws IOException {
    Recording recording =
        read(
            """
            <route id='r' edges='CN NC CS'/><flow end='100' number='5' EAST/>
            <calibrator id='c' edge='NC' pos='10'><flow begin='0' end='600' route='r' vehsPerHour='600'/></calibrator>
            <calibrator id='d' edge='CE' pos='0'><flow begin='0' end='600' route='e' vehsPerHour='48'/></calibrator>
            <route id='e' edges='CE'/>
            <variableSpeedSign id='v' lanes='WC_0'><step time='0' speed='5'/><step time='900'/></variableSpeedSign>""",
            "<end value='900'/>");
    assertThat(recording.count(Vehicle::edges))
        .isEqualTo(Map.of("WC CE", 5, "NC CS", 100, "CE", 3));
    assertThat(recording.vehicles.get(0).route())
        .map(road -> road.lanes.get(0).speed)
        .containsExactly(5.0, 13.89);
    assertThat(recording.notes()).isEmpty();
  }

  @Test
  void aLanesLimitDependsOnTheClassAndTheFactor() throws IOException {
    String routes =
        """
        <vType id='truck' vClass='truck'/><vType id='bus' vClass='bus'/><trip depart='0' EAST/>
        <trip type='truck' depart='0' EAST/><trip type='truck' speedFactor='1.2' depart='0' EAST/>
        <trip type='bus' depart='0' EAST/><type id='t'><restriction vClass='bus' speed='9'/></type>""";
    assertThat(
            Recording.of(folder, Nets.RESTRICTED, routes.replace("EAST", "from='WC' to='CE'"), "")
                .vehicles)
        .map(each -> each.route().get(0).lanes.get(0).speedFor(each.type()))
        .containsExactly(13.89, 5.0, 6.0, 9.0);
  }

  @Test
  void tripsKeepToWhatLanesAndConnectionsPermit() throws IOException {
    String net =
        Nets.CROSS
            .replace(
                "<connection from=\"WC\" to=\"CE\"", "<connection allow='bus' from='WC' to='CE'")
            .replace("<lane id=\"CS_0\"", "<lane disallow='passenger' id='CS_0'")
            .replace("<lane id=\"CW_0\"", "<lane disallow='all' id='CW_0'");
    String routes =
        """
        <vType id='bus' vClass='bus'/><trip depart='0' from='WC' to='CE'/>
        <trip type='bus' depart='0' from='WC' to='CE'/><trip depart='0' from='CS' to='CS'/>""";
    assertThat(Recording.of(folder, net, routes, "").vehicles)
        .map(Vehicle::edges)
        .containsExactly("WC CN NC CE", "WC CE", "");
  }

  @Test
  void aTurnInTwoPartsTakesTheTimeOfBoth() throws IOException {
    String net =
        Nets.FORK
            .replace("id=\":C_1_0\"", "id=':C_1_0' length='16'")
            .replace("id=\":C_2_0\"", "id=':C_2_0' length='21'");
    Vehicle left =
        Recording.of(folder, net, "<trip depart='0' from='WC' to='CN'/>", "").vehicles.get(0);
    assertThat(Network.timeToLast(left.route(), left.type()))
        .isEqualTo(93 / 12.0 + (16 / 8.0 + 21 / 7.0));
    assertThat(left.route().get(0).links().flatMap(link -> link.inside().stream()))
        .map(lane -> lane.shape.get(0).z)
        .containsExactly(Double.NaN, 3.0, Double.NaN);
  }

  @Test
  void followsIncludesFromTheFileThatHasThem() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Files.writeString(parts.resolve("type.xml"), "<vType id='t' length='7'/>");
    Files.writeString(
        parts.resolve("more.xml"),
        "<additionals><include href='type.xml'/><trip type='t' depart='4' from='NC' to='CS'/></additionals>");
    Recording recording = read("<include href='parts/more.xml'/>");
    assertThat(recording.vehicles).map(each -> each.type().length()).containsExactly(7.0);
    assertThat(recording.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <hovercraft><trip/></hovercraft>                    | 1 element that the import does not read: left out (hovercraft)
      <trip depart='0' EAST><detour/><param key='a'/></trip> | 1 element that the import does not read: left out (detour in trip)
      <trip depart='0' EAST arrivalSpeed='0' departt='1'/> | 2 attributes that the import does not read: left out (arrivalSpeed of trip, departt of trip)
      <vType id='t' lcPushy='1' sigma='0' lenght='3'/>    | 1 attribute that the import does not read: left out (lenght of vType)
      <vType id='t' vClass='tank'/><trip type='t' depart='0' EAST/> | 1 vehicle type of an unknown class: given the defaults of a car (tank)
      <trip depart='9' EAST/><trip depart='1' EAST/>      | 1 vehicle listed after a later one: kept, though SUMO would ignore them
      <flow period='600' EAST/>                           | 1 flow with no end in sight: ended after a day; --end sets another time
      <flow end='60000' period='1' EAST/>                 | 1 flow of over 50,000 vehicles: made random, at the same rate
      <trip depart='0' fromLonLat='7,51' to='CE'/>        | 1 vehicle going by longitude and latitude: left out; route them with duarouter
      <route id='r' edges='WC'><stop lane='WC_0'/></route> | 1 stop: left out
      <rerouter id='r' edges='WC'><interval/></rerouter>  | 1 rerouter or vaporizer: left out (r)
      <variableSpeedSign id='v' lanes='WC_0'><step time='9' speed='5'/></variableSpeedSign> | 1 speed sign or calibrator with a limit that varies or is zero: left out (v)
      <calibrator id='c' edge='WC'><flow end='60' vehsPerHour='60'/></calibrator> | 1 calibrator flow for one lane of several, or with no route or no rate: left out (c)
      <calibrator id='c' edge='WC'><flow end='60' vehsPerHour='60'/></calibrator><flow end='9' number='3' EAST/> | 2 vehicles that a calibrator would remove: kept (c)
      """)
  void countsWhatItDoesNotHonour(String routes, String note) throws IOException {
    assertThat(read(routes).notes()).isEqualTo(note);
  }

  @Test
  void countsWhatItDoesNotReadInANetwork() throws IOException {
    String net = Nets.CROSS.replace("<lane id=\"CS_0\"", "<ramp/><lane friction='0.5' id='CS_0'");
    assertThat(Recording.of(folder, net, "", "").notes())
        .contains("(ramp in edge)", "(friction of lane)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <include href='a.rou.xml'/>                         | a.rou.xml includes itself.
      <include href='gone.xml'/>                          | There is no file
      <vTypeDistribution id='d' vTypes='d'/><trip type='d' depart='0' EAST/> | Distribution d contains itself.
      <vType id='t' refId='t'/><trip type='t' depart='0' EAST/> | The refId of type t leads in a circle.
      <vType id='t' refId='u'/><trip type='t' depart='0' EAST/> | Type t refers to type u, which no file defines.
      <routeDistribution id='d' routes='d'/><vehicle route='d' depart='0'/> | Route d contains itself.
      <route id='r' edges='WC CW' repeat='9999999'/>      | This route has more than 100,000 edges.
      <trip depart='0' fromTaz='z' to='CE'/>              | There is no taz named z.
      <trip depart='0' from='WC' toJunction='Z'/>         | The network has no junction named Z.
      <trip depart='0' EAST><stop busStop='z'/></trip>    | There is no busStop named z on this network.
      <trip depart='0' EAST departEdge='2'/>              | The departEdge must be from 0 to 1 on this route.
      <trip depart='0' EAST departSpeed='fast'/>          | The departSpeed 'fast' is not a number.
      <trip depart='0' EAST speedFactor='0'/>             | The speedFactor must be from 0.01 to 100.
      <flow begin='9' end='1' number='2' EAST/>           | This flow ends before it begins.
      <vType id='t' scale='1e7'/><trip type='t' depart='0' EAST/> | More than 200,000 vehicles
      """)
  void saysWhereAndWhyInputIsWrong(String routes, String cause) {
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(() -> read(routes))
        .withMessageContainingAll("a.rou.xml:1: ", cause);
  }
}
