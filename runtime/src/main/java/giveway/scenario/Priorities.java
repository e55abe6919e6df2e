package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** A named set of rules that say which robot goes first where two conflict. */
public final class Priorities {
  /** One line of a priorities block. */
  @Internal
  public sealed interface Rule {
    List<Robot> robots();
  }

  /** Each robot goes before the next: in the zone with this number, or in all if there is none. */
  @Internal
  public record Chain(List<Robot> robots, OptionalInt zone) implements Rule {
    @Override
    public String toString() {
      return robots.stream().map(Robot::name).collect(Collectors.joining(" > "))
          + (zone.isPresent() ? " in zone " + zone.getAsInt() : "");
    }
  }

  /** Each robot goes before every later one, wherever they conflict. */
  @Internal
  public record Order(List<Robot> robots) implements Rule {
    @Override
    public String toString() {
      return robots.stream().map(Robot::name).collect(Collectors.joining(", ", "order ", ""));
    }
  }

  /** Decides the zones that nothing else does. */
  @Internal
  public record Otherwise(Fallback fallback) implements Rule {
    @Override
    public List<Robot> robots() {
      return List.of();
    }

    @Override
    public String toString() {
      return "otherwise " + fallback.word() + " first";
    }
  }

  private static final Priorities NONE = named("Default").build();

  private final String name;
  private final List<Rule> rules;

  private Priorities(Builder builder) {
    name = builder.name;
    rules = List.copyOf(builder.rules);
  }

  /** Starts to build priorities. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** No rules: enough where the start positions decide every conflict. */
  public static Priorities none() {
    return NONE;
  }

  /** The name of the block. */
  public String name() {
    return name;
  }

  /** The block as it is written in a {@code .way} file, ending with a line feed. */
  public String toSource() {
    return rules.stream()
        .map(rule -> "  " + rule + "\n")
        .collect(Collectors.joining("", "priorities " + name + " {\n", "}\n"));
  }

  @Internal
  public List<Rule> rules() {
    return rules;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds {@link Priorities}. */
  public static final class Builder {
    private final String name;
    private final List<Rule> rules = new ArrayList<>();

    private Builder(String name) {
      this.name = name;
    }

    /** Each robot goes before the next one, and no more: {@code a > b > c}. */
    public Builder chain(Robot... robots) {
      return chain(robots, OptionalInt.empty());
    }

    private Builder chain(Robot[] robots, OptionalInt zone) {
      Require.that(robots.length >= 2, "A priority needs two robots.");
      rules.add(new Chain(List.of(robots), zone));
      return this;
    }

    /** The same in one zone only, counted from 1 along the path of the robot that goes first. */
    public Builder chainInZone(int zone, Robot... robots) {
      Require.that(zone >= 1, "Zones are counted from 1.");
      return chain(robots, OptionalInt.of(zone));
    }

    /** Each robot goes before every later one, wherever they conflict: {@code order a, b, c}. */
    public Builder order(Robot... robots) {
      Require.that(robots.length > 0, "An order needs a robot.");
      rules.add(new Order(List.of(robots)));
      return this;
    }

    /** Decides the zones that neither the start nor another rule does. */
    public Builder otherwise(Fallback fallback) {
      Require.that(
          rules.stream().noneMatch(Otherwise.class::isInstance),
          "A priorities block can have only one 'otherwise'.");
      rules.add(new Otherwise(fallback));
      return this;
    }

    /** Returns the block. Its rules are judged only against regions. */
    public Priorities build() {
      return new Priorities(this);
    }
  }
}
