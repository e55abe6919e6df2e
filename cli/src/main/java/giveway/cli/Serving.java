package giveway.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonObject;
import giveway.Text;
import giveway.live.Server;
import giveway.live.ServerException;
import giveway.live.ServerOptions;
import giveway.live.control.Outcome;
import giveway.live.control.Topics;
import giveway.live.mqtt.Broker;
import giveway.live.mqtt.BrokerException;
import giveway.live.status.Notice;
import giveway.live.store.StoreException;
import giveway.region.Regions;
import giveway.report.RunReport;
import giveway.roadmap.Home;
import giveway.roadmap.Site;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Carries out {@code serve}: notices go to standard error, and the result to standard output. */
final class Serving {
  /** The name for {@code --simulation} that takes no jobs from the file. */
  private static final String NONE = "none";

  private static final long FAREWELL_SECONDS = 15;

  private final ServeCommand command;
  private final Source source;
  private final PrintWriter err;

  Serving(ServeCommand command, Source source) {
    this.command = command;
    this.source = source;
    err = command.err();
  }

  int call() {
    DiagnosticPrinter.print(source, err);
    err.flush();
    if (source.compilation().hasErrors()) {
      print(Optional.empty());
      return Status.FAULTY;
    }
    Regions regions = source.compilation().regions().orElseThrow();
    if (regions.scenario().fleets().isEmpty()) {
      throw new UsageException(
          source.file()
              + " has no fleet to drive. Add a line such as 'fleet Lifts: Lift at A, B'.");
    }
    Simulation simulation = choose(regions.scenario());
    List<String> robots = Site.of(regions).homes().stream().map(Home::robot).toList();
    try {
      ServerOptions options = new ServeOptions(command).of(source.file(), robots);
      if (command.withdrawn.isEmpty()) {
        return serve(regions, simulation, options);
      }
      Server.withdraw(regions, simulation, options, Set.copyOf(command.withdrawn), this::say);
      err.println("Serve again without --withdraw, to go on.");
      print(Optional.empty());
      return Status.FINE;
    } catch (ServerException | BrokerException | StoreException refusal) {
      throw new UsageException(String.valueOf(refusal.getMessage()));
    } catch (IOException e) {
      throw new UsageException("cannot write " + command.trace, e);
    }
  }

  private Simulation choose(Scenario scenario) {
    List<Simulation> all = scenario.simulations().stream().filter(Simulation::hasFleets).toList();
    boolean none =
        NONE.equals(command.simulation) && all.stream().noneMatch(each -> each.name().equals(NONE));
    List<Simulation> chosen =
        none ? List.of() : Named.select("simulation with jobs or a tour", all, command.simulation);
    if (chosen.size() > 1) {
      throw new UsageException(
          "a fleet does one simulation at a time. Add --simulation with "
              + Text.list(chosen, "or")
              + ".");
    }
    return chosen.isEmpty() ? Simulation.named("Live").build() : chosen.get(0);
  }

  private int serve(Regions regions, Simulation simulation, ServerOptions options)
      throws IOException {
    CountDownLatch ended = new CountDownLatch(1);
    try (Server server = Server.start(regions, simulation, options, this::say)) {
      Thread onSignal = new Thread(() -> stop(server, ended));
      Runtime.getRuntime().addShutdownHook(onSignal);
      greet(server, regions.scenario(), simulation, options.state());
      Outcome outcome = server.run();
      print(Optional.of(outcome));
      return outcome.result().succeeded() ? Status.FINE : Status.FAULTY;
    } finally {
      ended.countDown();
    }
  }

  /** Java ends as soon as this returns. */
  private void stop(Server server, CountDownLatch ended) {
    server.stop();
    if (!Uninterruptibles.awaitUninterruptibly(ended, FAREWELL_SECONDS, TimeUnit.SECONDS)) {
      err.println("giveway: the server did not end in time. Its state file holds the run.");
      err.flush();
    }
  }

  private void greet(Server server, Scenario scenario, Simulation simulation, Path state) {
    Broker broker = server.broker();
    err.println("Serving " + scenario + ". This is no certified safety system.");
    err.println("  page    " + server.page());
    err.println("  broker  " + broker.address() + (command.broker == null ? ", its own" : ""));
    err.println(
        "  jobs    "
            + (simulation.hasFleets() ? "from " + simulation + ", and " : "")
            + "on "
            + Topics.jobs(scenario));
    err.println("  state   " + state);
    if (broker.credentials().isPresent()
        && !broker.address().secure()
        && !broker.address().isLocal()) {
      err.println("The credentials cross the network unencrypted. mqtts:// protects them.");
    }
    if (!command.virtual
        && (!simulation.brakes().isEmpty() || simulation.randomBraking().isPresent())) {
      err.println(
          "The breakdowns in " + simulation + " are left out: only virtual vehicles have them.");
    }
    if (server.goesOn()) {
      err.println("Waiting for the vehicles to report, wherever they are.");
    } else if (!command.virtual) {
      err.println("Waiting for vehicles to report themselves at " + homesOf(scenario) + ".");
    }
    err.flush();
  }

  private static String homesOf(Scenario scenario) {
    List<Waypoint> homes =
        scenario.fleets().stream().flatMap(fleet -> fleet.homes().stream()).toList();
    return homes.size() > 8
        ? "the " + homes.size() + " homes"
        : Text.list(
            homes.stream()
                .map(
                    home ->
                        "%s (%s, %s)"
                            .formatted(
                                home, Text.number(home.place().x()), Text.number(home.place().y())))
                .toList(),
            "and");
  }

  private void say(Notice notice) {
    String level = notice.level() == Notice.Level.ALARM ? "ALARM" : notice.level().id();
    err.println(
        "%9s s  %s: %s [%s]"
            .formatted(Text.fixed(notice.time(), 1), level, notice.text(), notice.code()));
    err.flush();
  }

  private void print(Optional<Outcome> outcome) {
    if (command.json.wanted) {
      JsonObject document = Json.document(List.of(source));
      document.add("runs", Json.array(outcome.stream().toList(), Serving::run));
      Json.print(document, command.out());
    } else {
      outcome.ifPresent(each -> command.out().print(text(each)));
    }
    command.out().flush();
  }

  private static JsonObject run(Outcome outcome) {
    JsonObject json = Json.run(outcome.result());
    if (!outcome.finished()) {
      json.addProperty("outcome", "stopped");
    }
    json.addProperty("alarms", outcome.alarms());
    JsonObject notices = new JsonObject();
    outcome.notices().forEach(notices::addProperty);
    json.add("notices", notices);
    return json;
  }

  private static String text(Outcome outcome) {
    String report = RunReport.of(outcome.result());
    return (outcome.finished() ? report : report.replaceFirst(": completed at ", ": stopped at "))
        + (outcome.alarms() == 0 ? "" : "  " + Text.count(outcome.alarms(), "alarm") + "\n");
  }
}
