package giveway.importers.sumo;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What SUMO would be told to run: the files, the time, and the options that bear on the demand.
 *
 * @param file the configuration itself, or the network if there is none
 * @param routes files whose vehicles SUMO expects in the order of their departure
 */
record Configuration(
    Path file, Path net, List<Path> additions, List<Path> routes, Window window, Options options) {
  /**
   * SUMO's options for the demand.
   *
   * @param departOffset the most by which a departure is put off at random, in seconds
   * @param minorPenalty what a link without priority costs a trip, in seconds
   * @param prefersZones whether a trip's zones count for more than its edges
   * @param needsOrder whether SUMO ignores a vehicle that is listed after a later one
   * @param leftOut the names of options that may matter and are not honoured
   */
  record Options(
      double scale,
      long seed,
      double departOffset,
      double minorPenalty,
      boolean prefersZones,
      boolean needsOrder,
      Optional<String> departLane,
      Optional<String> departSpeed,
      List<String> leftOut) {
    static final Options USUAL =
        new Options(1, 23_423, 0, 1.5, false, true, Optional.empty(), Optional.empty(), List.of());
  }

  /** For a network that is given by itself. */
  static Configuration of(Path net) {
    return new Configuration(net, net, List.of(), List.of(), Window.ALWAYS, Options.USUAL);
  }

  /** With these files of routes or additions too. One that is there already is read once. */
  Configuration adding(List<Path> more) {
    List<Path> known = demandFiles().stream().map(Configuration::absolute).toList();
    Stream<Path> others = more.stream().filter(each -> !known.contains(absolute(each)));
    return new Configuration(
        file, net, additions, Stream.concat(routes.stream(), others).toList(), window, options);
  }

  Configuration during(Window other) {
    return new Configuration(file, net, additions, routes, other, options);
  }

  /** In the order in which SUMO loads them. */
  List<Path> demandFiles() {
    return Stream.concat(additions.stream(), routes.stream()).toList();
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
