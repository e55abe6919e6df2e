package giveway.cli;

import picocli.CommandLine.Option;

/** The option that every command with a result shares. */
final class JsonOption {
  @Option(names = "--json", description = "Print one JSON document, in SI units.")
  boolean wanted;
}
