package giveway.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ide", description = "Open Eclipse with the plug-in and the examples.")
final class IdeCommand extends BaseCommand {
  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Eclipse's workspace; giveway-workspace in your home folder by default.")
  private Path workspace = Path.of(System.getProperty("user.home"), "giveway-workspace");

  @Override
  public Integer call() throws InterruptedException {
    String checkout = System.getProperty("giveway.checkout", "");
    if (checkout.isEmpty()) {
      throw new UsageException("the workbench is built in a checkout. Run ./giveway ide there.");
    }
    Path script = Path.of(checkout, "scripts", "ide");
    try {
      Process eclipse =
          new ProcessBuilder(script.toString(), workspace.toAbsolutePath().toString())
              .inheritIO()
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(eclipse::destroy));
      return eclipse.waitFor();
    } catch (IOException e) {
      throw new UsageException("cannot run " + script, e);
    }
  }
}
