package giveway.cli;

import giveway.Text;
import giveway.scenario.Priorities;
import giveway.scenario.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks simulations or priorities blocks by the name that an option gives. */
final class Named {
  private Named() {}

  /** The one with this name, or all of them if no name is given. */
  static <T> List<T> select(String kind, List<T> all, @Nullable String name) {
    List<T> chosen =
        all.stream().filter(each -> name == null || each.toString().equals(name)).toList();
    if (name != null && chosen.isEmpty()) {
      throw new UsageException(
          "there is no %s named %s. The file has %s."
              .formatted(kind, name, all.isEmpty() ? "none" : Text.list(all, "and")));
    }
    return chosen;
  }

  /** The priorities blocks to work on; for a file with none, the orders that the start implies. */
  static List<Priorities> blocks(Scenario scenario, @Nullable String name) {
    List<Priorities> blocks = select("priorities block", scenario.priorities(), name);
    return blocks.isEmpty() ? List.of(Priorities.none()) : blocks;
  }

  /** A name for a new block that the scenario does not use yet. */
  static String unused(String wanted, Scenario scenario) {
    Set<String> taken =
        scenario.priorities().stream().map(Priorities::name).collect(Collectors.toSet());
    String name = wanted;
    for (int count = 2; taken.contains(name); count++) {
      name = wanted + "_" + count;
    }
    return name;
  }
}
