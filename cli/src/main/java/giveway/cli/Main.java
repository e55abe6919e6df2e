package giveway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import giveway.LimitException;
import giveway.dsl.WayLanguage;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
    name = "giveway",
    description = "Checks, compiles and simulates priorities between robots at intersections.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Fine",
      "1:The scenario has errors, or a run deadlocked or collided",
      "2:Wrong usage, or a file that cannot be read or written"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          CheckCommand.class,
          RegionsCommand.class,
          RunCommand.class,
          SweepCommand.class,
          ServeCommand.class,
          EnumerateCommand.class,
          OptimizeCommand.class,
          RepairCommand.class,
          InferCommand.class,
          GraphCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          GenerateCommand.class,
          ClasspathCommand.class,
          FormatCommand.class,
          LspCommand.class,
          IdeCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    // Guice would spend longer on generating classes than they could ever save.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    if (args.length > 1
        && !Set.of("format", "lsp", "ide", "classpath", "completion").contains(args[0])) {
      // The language is set up on another core while the options are read.
      Thread warmUp = new Thread(WayLanguage::standalone);
      warmUp.setDaemon(true);
      warmUp.start();
    }
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }

  /**
   * With only the command of this name, if there is one: reading all their options takes a while.
   */
  static CommandLine commandLine(String name) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(each -> each.getSimpleName().toLowerCase(Locale.ROOT).equals(name + "command"))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  /** Runs a command and returns its exit status. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line =
        commandLine(args.length == 0 ? "" : args[0])
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((wrong, unused) -> usageError(wrong))
            .setExecutionExceptionHandler((failure, command, unused) -> failed(failure, err));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError | LinkageError | StackOverflowError | AssertionError fault) {
      return failed(fault, err);
    } finally {
      err.flush();
      out.flush();
    }
  }

  private static int usageError(ParameterException wrong) {
    CommandLine command = wrong.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
    } else {
      err.println("giveway: " + wrong.getMessage());
      UnmatchedArgumentException.printSuggestions(wrong, err);
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return Status.USAGE;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    if (failure instanceof UsageException) {
      err.println("giveway: " + failure.getMessage());
      return Status.USAGE;
    }
    if (Throwables.getRootCause(failure) instanceof OutOfMemoryError) {
      err.println("giveway: out of memory. Give Java more, as in GIVEWAY_OPTS=-Xmx4g.");
      return Status.FAULTY;
    }
    if (failure instanceof LimitException) {
      err.println("giveway: " + failure.getMessage() + " [limit]");
      return Status.FAULTY;
    }
    err.println("giveway: this is a fault in Giveway, not in your file: " + failure);
    return Status.FAULTY;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"giveway " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
