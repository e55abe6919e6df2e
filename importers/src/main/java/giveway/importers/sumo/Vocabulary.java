package giveway.importers.sumo;

import giveway.importers.input.Xml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The elements and attributes of SUMO's files that the import knows. Each is either read, or has no
 * bearing on the demand and the speeds. All others are counted in the notes.
 */
final class Vocabulary implements Xml.Observer {
  /** Stands for the root element, whatever its name. */
  private static final String ROOT = "/";

  /** What an element may have and hold. */
  private record Entry(Set<String> attributes, Set<String> children) {}

  /** The parameters of SUMO's many models of following, of changing lanes and of junctions. */
  private static final Pattern DRIVER =
      Pattern.compile(
          "(lc|jm)[A-Z].*|(cc|tmp)\\d|(sigma|tau|tPers|ploeg|flatbed|collision|gapC|speedControl).*");

  private static final String VEHICLE =
      """
      id type route from to via fromTaz toTaz fromJunction toJunction viaJunctions fromXY toXY viaXY
      fromLonLat toLonLat viaLonLat departLane departlane departPos departpos departSpeed departspeed
      departEdge arrivalEdge arrivalPos speedFactor reroute period
      color line personNumber containerNumber arrival routeLength departPosLat arrivalPosLat
      insertionChecks parkingBadges
      """;

  private static final String TYPE =
      """
      id refId vClass vclass length width guiWidth maxSpeed maxspeed desiredMaxSpeed accel decel
      speedFactor speedDev probability scale
      color guiShape guiOffset imgFile osgFile height mass emissionClass personCapacity
      containerCapacity boardingDuration boardingFactor loadingDuration parkingBadges
      maneuverAngleTimes minGap minGapLat maxSpeedLat latAlignment emergencyDecel apparentDecel
      carFollowModel laneChangeModel actionStepLength impatience startupDelay hasDriverState
      timeToTeleport timeToTeleportBidi delta stepping adaptTime adaptFactor apProb k phi security
      estimation tpreview treaction ccoolness jerkmax epsilonacc taccmax Mflatness Mbegin
      vehdynamics maxvehpreview applyDriverState trainType
      """;

  private static final String FOLLOWING = "carFollowing";

  private static final Map<String, Entry> NETWORK = new HashMap<>();
  private static final Map<String, Entry> DEMAND = new HashMap<>();

  // A child with no entry of its own is taken or left as a whole, and is not looked into.
  static {
    enter(
        NETWORK,
        ROOT,
        "",
        """
        location type edge junction connection succ roundabout taz tlLogic tl-logic row-logic
        prohibition include
        """);
    enter(
        NETWORK,
        "edge",
        """
        id from From to To function name type priority length shape spreadType crossingEdges bidi
        distance routingType inner
        """,
        "lane lanes cedge stopOffset neigh");
    enter(NETWORK, "lanes", "", "lane");
    enter(
        NETWORK,
        "lane",
        """
        id index speed maxSpeed maxspeed length shape allow disallow width endOffset acceleration
        customShape outlineShape type changeLeft changeRight prefer depart
        """,
        "neigh stopOffset");
    enter(
        NETWORK,
        "connection",
        """
        from to fromLane toLane lane via tl dir state allow disallow linkIndex linkIndex2 pass
        keepClear contPos visibility uncontrolled speed length shape changeLeft changeRight
        indirect type
        """,
        "");
    for (Map<String, Entry> table : List.of(NETWORK, DEMAND)) {
      enter(
          table,
          "type",
          """
          id priority numLanes speed allow disallow oneway discard width widthResolution maxWidth
          minWidth sidewalkWidth bikeLaneWidth spreadType
          """,
          "restriction meso laneType");
      enter(table, "restriction", "vClass speed", "");
      enter(table, "taz", "id edges shape color name center fill", "tazSource tazSink");
      enter(table, "tazSource tazSink", "id weight", "");
    }
    enter(
        DEMAND,
        ROOT,
        "",
        """
        vType vtype vTypeDistribution vtypeDistribution route routeDistribution vehicle trip tripdef
        flow interval include person personFlow container containerFlow taz type calibrator
        variableSpeedSign rerouter vaporizer busStop trainStop containerStop parkingArea
        chargingStation tlLogic WAUT wautJunction location poly poi e1Detector inductionLoop
        instantInductionLoop e2Detector laneAreaDetector e3Detector entryExitDetector edgeData
        laneData routeProbe vTypeProbe timedEvent
        """);
    enter(DEMAND, "include", "href", "");
    enter(
        DEMAND,
        "interval",
        "id begin end",
        "flow vehicle trip personFlow containerFlow vType vTypeDistribution route routeDistribution");
    enter(DEMAND, "vType vtype", TYPE, FOLLOWING);
    enter(
        DEMAND,
        "vTypeDistribution vtypeDistribution",
        "id vTypes vtypes probabilities deterministic",
        "vType vtype");
    enter(
        DEMAND,
        "route",
        """
        id refId edges repeat probability cycleTime color cost savings exitTimes routeLength reason
        replacedOnEdge replacedOnIndex replacedAtTime
        """,
        "stop");
    enter(DEMAND, "routeDistribution", "id routes probabilities last", "route");
    enter(DEMAND, "vehicle trip tripdef", VEHICLE + "depart repno", "route routeDistribution stop");
    enter(
        DEMAND,
        "flow",
        VEHICLE + "begin end number no vehsPerHour perHour probability",
        "route routeDistribution stop");
    enter(
        DEMAND,
        "calibrator",
        "id edge lane pos period freq routeProbe output name friendlyPos jamThreshold",
        "flow route");
    enter(DEMAND, "calibrator/flow", VEHICLE + "begin end vehsPerHour speed", "");
    enter(DEMAND, "variableSpeedSign", "id lanes file name pos", "step");
    enter(DEMAND, "step", "time speed", "");
  }

  private final Map<String, Entry> entries;
  private final Notes notes;

  private Vocabulary(Map<String, Entry> entries, Notes notes) {
    this.entries = entries;
    this.notes = notes;
  }

  static Vocabulary ofNetworks(Notes notes) {
    return new Vocabulary(NETWORK, notes);
  }

  static Vocabulary ofDemand(Notes notes) {
    return new Vocabulary(DEMAND, notes);
  }

  private static void enter(
      Map<String, Entry> table, String elements, String attributes, String children) {
    Entry entry = new Entry(Set.copyOf(Xml.words(attributes)), Set.copyOf(Xml.words(children)));
    Xml.words(elements).forEach(element -> table.put(element, entry));
  }

  /** Whether an element of this name may stand at the top of a file of routes or additions. */
  static boolean isDemand(String element) {
    Entry root = DEMAND.get(ROOT);
    return root != null && root.children.contains(element);
  }

  @Override
  public boolean sees(String parent, Xml element) {
    String name = element.name();
    Entry around = entries.get(parent.isEmpty() ? ROOT : parent);
    if (name.equals("param")) {
      return false;
    }
    if (around != null
        && !around.children.contains(name.startsWith(FOLLOWING) ? FOLLOWING : name)) {
      notes.add(Notes.Kind.OTHER_ELEMENTS, 1, parent.isEmpty() ? name : name + " in " + parent);
      return false;
    }
    Entry entry =
        entries.get(parent.equals("calibrator") && name.equals("flow") ? "calibrator/flow" : name);
    if (entry == null) {
      return false;
    }
    for (String attribute : element.attributes()) {
      if (!entry.attributes.contains(attribute)
          && !(name.equalsIgnoreCase("vType") && DRIVER.matcher(attribute).matches())) {
        notes.add(Notes.Kind.OTHER_ATTRIBUTES, 1, attribute + " of " + name);
      }
    }
    return true;
  }
}
