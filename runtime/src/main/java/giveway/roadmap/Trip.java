package giveway.roadmap;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.geometry.PathStep;
import giveway.geometry.Tolerances;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Moves end to end, as a path that a robot can drive. It begins with the sections behind its start.
 */
@Internal
public final class Trip {
  /** The sections as the step that makes a path of them. */
  private record Joining(Model model, List<Section> sections, Layout layout)
      implements PathStep.Joined {
    @Override
    public List<Path> parts() {
      return sections.stream().map(Section::path).toList();
    }

    @Override
    public boolean isLimited() {
      return false;
    }

    /**
     * Axles, and carts that are pushed, run straight on at a stand, wherever the robot goes next.
     */
    @Override
    public boolean stopsAfter(int part) {
      Section section = sections.get(part);
      if (section.isStand()) {
        return model.wheelbase() > 0 || (section.isBackward() && !model.carts().isEmpty());
      }
      return model.wheelbase() > 0
          && part + 1 < sections.size()
          && sections.get(part + 1).isStand()
          && sections.get(part + 1).bendsFrom(section, Tolerances.TIE);
    }

    @Override
    public IntStream levelsMeetingAt(int part) {
      return part == 0 ? IntStream.empty() : layout.levelsAt(sections.get(part - 1).end());
    }
  }

  private final List<Section> sections;
  private final Robot robot;

  /** By place, from the start: its position on the path. */
  private final double[] positions;

  /** By section: the position at which it ends. */
  private final double[] ends;

  /**
   * @throws IllegalArgumentException if the way bends too sharply for the model's axles
   */
  Trip(String name, Layout layout, Place start, List<Move> moves) {
    sections = new ArrayList<>(start.setting.sections());
    moves.forEach(move -> sections.addAll(move.added));
    ends = new double[sections.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = beginning(i) + sections.get(i).length();
    }
    positions = new double[moves.size() + 1];
    int current = start.setting.current();
    positions[0] = beginning(current) + start.setting.offset();
    for (int i = 0; i < moves.size(); i++) {
      current += moves.get(i).changesSection() ? 1 : 0;
      positions[i + 1] = beginning(current) + moves.get(i).to().setting.offset();
    }
    Path path =
        Path.joined(start.nextChoice().name(), new Joining(start.model(), sections, layout));
    robot = Robot.named(name, start.model(), path).at(positions[0]).build();
  }

  private double beginning(int section) {
    return section == 0 ? 0 : ends[section - 1];
  }

  /** A robot at rest at its start. */
  public Robot robot() {
    return robot;
  }

  /** The position after so many of its moves. */
  public double positionAfter(int moves) {
    return positions[moves];
  }

  /** The progress after so many of its moves. */
  public double progressAfter(int moves) {
    return robot.track().stops().leaving(positions[moves]);
  }

  /** The leg at a position; at a stand, the one that led to it, if the trip has that. */
  public Optional<Leg> legAt(double position) {
    int found = Arrays.binarySearch(ends, position - Tolerances.ROUNDING);
    int section = Math.min(ends.length - 1, found >= 0 ? found : -found - 1);
    return sections.get(section).leg().or(() -> sections.get(Math.max(0, section - 1)).leg());
  }
}
