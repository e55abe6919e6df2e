package giveway.importers.sumo;

import giveway.importers.sumo.Proximity.Near;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the bridges and tunnels of a network. Lanes pass over each other where their heights say
 * so. In a network with no heights, they do where they cross at an angle, too far from any way
 * between the two to be part of one junction. Whatever else overlaps stays a conflict, and a bridge
 * that would hide one is given up.
 */
final class Overpasses {
  /** Vehicles on lanes that differ by this height, in metres, are clear of each other. */
  private static final double HEADROOM = 3;

  /** Vehicles on lanes that are closer than this, in metres, can touch. */
  private static final double BESIDE = 3;

  /** Lanes that join within this length, in metres, are on each other's levels by their points. */
  private static final double JOINED = 6;

  /** No road climbs to a bridge over itself in less than this, in metres. */
  private static final double RAMP = 60;

  private static final double LEAST_ANGLE = Math.toRadians(10);

  /** A level goes on for this far past a crossing, in metres, so that long vehicles are on it. */
  private static final double OVERHANG = 20;

  private final Surroundings surroundings;
  private final boolean guessed;
  private final List<Overpass> found = new ArrayList<>();

  /** Where lanes cross, or one is above another, far from any junction of the two. */
  private final List<Near> crossings = new ArrayList<>();

  /** Where vehicles on one level would touch. */
  private final List<Near> contacts = new ArrayList<>();

  final Bridges bridges;

  /** Takes the width of the widest vehicle. */
  Overpasses(List<Network.Lane> lanes, List<Network.Link> connections, double width) {
    surroundings = new Surroundings(lanes);
    Proximity proximity = new Proximity(lanes, connections);
    double[] heights = proximity.heights();
    guessed = heights.length == 0 || heights[0] == heights[heights.length - 1];
    proximity.within(Math.max(BESIDE, width), RAMP).forEach(near -> classify(near, width));
    double usual = heights.length == 0 ? 0 : heights[heights.length / 2];
    Bridges levels = new Bridges(found, usual);
    while (dropThoseThatHideContacts(levels)) {
      levels = new Bridges(found, usual);
    }
    bridges = levels;
  }

  private void classify(Near near, double width) {
    boolean above = Math.abs(near.one().height() - near.other().height()) >= HEADROOM;
    boolean angled = near.angle() >= LEAST_ANGLE && !isOneStreet(near);
    double between = above || angled ? surroundings.between(near.one(), near.other(), RAMP) : 0;
    boolean crosses = angled && between >= RAMP;
    if ((above && between > JOINED) || (crosses && near.gap() < LanePoints.SAME)) {
      crossings.add(near);
      if (above || (guessed && !near.rails())) {
        double overhang = Math.min(OVERHANG, between / 2);
        found.add(new Overpass(side(near.one(), overhang), side(near.other(), overhang)));
        return;
      }
    }
    // The pieces on either side of a guessed crossing are near each other too.
    if (near.gap() < width && !(crosses && guessed && !near.rails())) {
      contacts.add(near);
    }
  }

  private static boolean isOneStreet(Near near) {
    return near.one().on() instanceof Network.Road there
        && near.other().on() instanceof Network.Road back
        && !there.equals(back)
        && there.from.equals(back.to)
        && there.to.equals(back.from);
  }

  private Overpass.Side side(Spot spot, double overhang) {
    return new Overpass.Side(spot, surroundings.parts(spot, overhang));
  }

  private boolean dropThoseThatHideContacts(Bridges levels) {
    Set<Object> grounded = new HashSet<>();
    for (Near near : found.isEmpty() ? List.<Near>of() : contacts) {
      if (levels.levelOf(near.one().part()) != levels.levelOf(near.other().part())
          && surroundings.between(near.one(), near.other(), RAMP) > JOINED) {
        Stream.of(near.one().part(), near.other().part())
            .filter(part -> levels.levelOf(part) != 0)
            .forEach(grounded::add);
      }
    }
    return found.removeIf(
        each ->
            !Collections.disjoint(grounded, each.one().parts())
                || !Collections.disjoint(grounded, each.other().parts()));
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  /** Counts the pairs of roads that are kept apart, and those that cross and are not. */
  void count(Notes notes) {
    Set<List<Object>> counted = new HashSet<>();
    for (Near near : crossings) {
      boolean apart = bridges.levelOf(near.one().part()) != bridges.levelOf(near.other().part());
      Notes.Kind kind = guessed ? Notes.Kind.GUESSED_BRIDGES : Notes.Kind.BRIDGES;
      String names = near.one().name() + " and " + near.other().name();
      if (counted.add(List.of(names, apart))) {
        notes.add(apart ? kind : Notes.Kind.OVERPASSES, 1, names);
      }
    }
  }
}
