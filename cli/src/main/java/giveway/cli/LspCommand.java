package giveway.cli;

import giveway.dsl.ide.lsp.WayServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve editors by the Language Server Protocol, on stdio.")
final class LspCommand extends BaseCommand {
  @Option(names = "--stdio", description = "Accepted because some editors add it.")
  boolean stdio;

  @Override
  public Integer call() {
    return WayServer.serve(System.in, System.out);
  }
}
