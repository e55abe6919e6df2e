package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A named set of rules that say which robot goes first where two conflict. */
public final class Priorities {
  /** One line of a priorities block. */
  @Internal
  public sealed interface Rule {
    List<Robot> robots();
  }

  /** Each robot goes before the next: in the zone with this number, or in all if there is none. */
  @Internal
  public record Chain(List<Robot> robots, OptionalInt zone) implements Rule {}

  /** Each robot goes before every later one, wherever they conflict. */
  @Internal
  public record Order(List<Robot> robots) implements Rule {}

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

  public String name() {
    return name;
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
      rules.add(new Order(List.of(robots)));
      return this;
    }

    public Priorities build() {
      return new Priorities(this);
    }
  }
}
