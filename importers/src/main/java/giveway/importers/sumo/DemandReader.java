package giveway.importers.sumo;

import giveway.Text;
import giveway.importers.ImportException;
import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;

/** Reads all the demand of a configuration. Files are read twice, so definitions may be in any. */
final class DemandReader {
  private final Network net;
  private final Configuration configuration;
  private final Notes notes;
  private final Locations locations;
  private final TypeCatalogue types;
  private final RouteCatalogue routes;
  private final SpeedSigns signs;
  private final Calibrators calibrators;
  private final ScheduleReader schedules;
  private final ItineraryReader itineraries;
  private final Dispatcher dispatcher;

  /** Whether SUMO needs the present file sorted, and the latest departure in it so far. */
  private boolean needsOrder;

  private double latest;

  private DemandReader(Network net, Configuration configuration, Departures taker, Notes notes) {
    this.net = net;
    this.configuration = configuration;
    this.notes = notes;
    Configuration.Options options = configuration.options();
    SplittableRandom random = new SplittableRandom(options.seed());
    locations = new Locations(net);
    types = new TypeCatalogue(notes);
    routes = new RouteCatalogue(locations, notes);
    signs = new SpeedSigns(locations, configuration.window(), notes);
    calibrators = new Calibrators(configuration, taker, notes);
    schedules = new ScheduleReader(configuration.window(), random.split(), notes);
    TripRouter router = new TripRouter(net, options.minorPenalty());
    itineraries = new ItineraryReader(locations, routes, router, options.prefersZones(), notes);
    dispatcher = new Dispatcher(types, configuration, random.split(), calibrators, notes);
  }

  /**
   * Hands over every vehicle that departs within the configuration's window, in the order of the
   * files, and notes what the network, the configuration and the files have besides. Before the
   * first vehicle, the network's lanes get the limits that additional files set.
   */
  static void read(Network net, Configuration configuration, Departures taker, Notes notes)
      throws IOException {
    Window window = configuration.window();
    if (window.to() <= window.from()) {
      throw new ImportException(
          "The end, %s s, must come after the begin, %s s."
              .formatted(Text.number(window.to()), Text.number(window.from())));
    }
    net.resetLimits();
    notes.addAll(net.unread);
    configuration.options().leftOut().forEach(name -> notes.add(Notes.Kind.OPTIONS, 1, name));
    new DemandReader(net, configuration, taker, notes).readFiles();
  }

  private void readFiles() throws IOException {
    for (Path file : configuration.demandFiles()) {
      DemandFiles.walk(file, Vocabulary.ofDemand(notes), this::define);
    }
    for (Path file : configuration.demandFiles()) {
      needsOrder = configuration.options().needsOrder() && configuration.routes().contains(file);
      latest = 0;
      DemandFiles.walk(file, Xml.Observer.NONE, xml -> depart(xml, Window.ALWAYS));
    }
    calibrators.fill(types, routes, dispatcher);
  }

  private void define(Xml xml) {
    switch (xml.name()) {
      case "vType", "vtype" -> types.defineType(xml);
      case "vTypeDistribution", "vtypeDistribution" -> types.defineDistribution(xml);
      case "route", "routeDistribution" -> routes.define(xml);
      case "taz" -> locations.defineZone(xml);
      case "type" -> net.restrict(Restrictions.read(xml));
      case "variableSpeedSign" -> signs.read(xml);
      case "calibrator" -> calibrators.read(xml, locations, routes, signs);
      case "rerouter", "vaporizer" ->
          notes.add(Notes.Kind.REROUTERS, 1, xml.optional("id").orElse(xml.name()));
      case "person", "personFlow", "container", "containerFlow" -> notes.add(Notes.Kind.PERSONS, 1);
      case "interval" -> xml.children(() -> define(xml));
      default -> {
        if (Locations.STOPPING_PLACES.contains(xml.name())) {
          locations.defineStoppingPlace(xml);
        }
      }
    }
  }

  private void depart(Xml xml, Window interval) {
    switch (xml.name()) {
      case "vehicle", "trip", "tripdef" -> single(xml);
      case "flow" -> flow(xml, interval);
      case "interval" -> {
        Window span = ScheduleReader.span(xml, interval);
        xml.children(() -> depart(xml, span));
      }
      default -> {}
    }
  }

  private void single(Xml xml) {
    OptionalDouble time = schedules.depart(xml);
    if (time.isEmpty()) {
      notes.add(Notes.Kind.NO_TIME, 1);
    } else {
      order(xml, time.getAsDouble(), schedules.single(xml, time.getAsDouble()), false);
    }
  }

  /** A flow whose types share a scale departs more often. Otherwise each vehicle is copied. */
  private void flow(Xml xml, Window interval) {
    if (xml.optional("begin").filter(begin -> begin.endsWith("riggered")).isPresent()) {
      notes.add(Notes.Kind.NO_TIME, xml.amount("number").orElse(1));
      return;
    }
    Set<Double> scales = new HashSet<>();
    types
        .named(typeOf(xml), 0, xml.place())
        .forEach((entry, share) -> scales.add(entry.definition().scale()));
    boolean alike = scales.size() == 1;
    double scale = alike ? configuration.options().scale() * scales.iterator().next() : 1;
    Window span = ScheduleReader.span(xml, interval);
    double begin = span.begin().orElse(configuration.window().from());
    order(xml, begin, schedules.flow(xml, span, scale), alike);
  }

  private static String typeOf(Xml xml) {
    return xml.optional("type").orElse("DEFAULT_VEHTYPE");
  }

  private void order(Xml xml, double begin, Schedule schedule, boolean scaled) {
    double vehicles = schedule.vehicles();
    notes.add(Notes.Kind.UNSORTED, needsOrder && begin < latest ? vehicles : 0);
    latest = Math.max(latest, begin);
    if (vehicles == 0) {
      return;
    }
    Place place = xml.place();
    Mix<TypeCatalogue.Entry> mix = types.named(typeOf(xml), vehicles, place);
    OptionalDouble factor = SpeedFactors.mean(xml);
    StartRule start = StartRule.read(xml, configuration.options());
    itineraries
        .read(xml, start)
        .ifPresentOrElse(
            itinerary ->
                dispatcher.dispatch(
                    new Dispatcher.Order(schedule, mix, factor, itinerary, start, scaled, place)),
            () -> notes.add(Notes.Kind.NO_EDGES, vehicles));
  }
}
