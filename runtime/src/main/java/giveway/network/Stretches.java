package giveway.network;

import giveway.Cancellation;
import giveway.geometry.Pose;
import giveway.geometry.Roads;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.network.StandingPlaces.Cut;
import giveway.network.StandingPlaces.Place;
import giveway.region.Conflict;
import giveway.region.Encounter;
import giveway.region.EncounterFinder;
import giveway.region.Pieces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/**
 * Cuts routes into stretches at the standing places, groups those in lanes, and finds their zones.
 */
final class Stretches {
  private static final Pose ORIGIN = new Pose(0, 0, 0);

  /** A stretch over no more roads than this is traced whole. */
  private static final int ROADS_OF_A_JUNCTION = 4;

  /**
   * What makes two stretches the same, whichever models have that body. A route with no cut has
   * itself as its shape.
   */
  private record Key(Optional<Place> start, Optional<Place> end, Object shape) {}

  private final List<Key> keys = new ArrayList<>();
  private final Map<Key, Stretch> byKey = new HashMap<>();
  private final Map<Place, Lane> byPlace = new HashMap<>();
  final List<Stretch> all = new ArrayList<>();
  final List<Lane> lanes = new ArrayList<>();

  /**
   * Traffic on a layout of several junctions gets coarse frontiers. Named robots do not, since they
   * may start nose to tail.
   */
  Stretches(
      List<Route> routes,
      Roads roads,
      StandingPlaces places,
      EncounterFinder finder,
      boolean traffic) {
    Map<Track, Route> divided = new HashMap<>();
    for (Route route : routes) {
      Route alike = divided.get(route.robot().track());
      if (alike == null || alike.stages().size() == 1) {
        divide(route, places.on(route.robot().path()));
        divided.put(route.robot().track(), route);
      } else {
        route.divide(alike.stages());
      }
    }
    boolean cut = keys.stream().anyMatch(key -> key.start.isPresent());
    for (Route route : routes) {
      route.time(cut);
      for (int i = 0; i < route.stages().size(); i++) {
        route.stages().get(i).stretch().add(route, i);
      }
    }
    boolean coarse = traffic && cut;
    Pieces pieces = new Pieces();
    all.forEach(stretch -> pieces.add(stretch.robot(), pieceEnds(stretch, roads)));
    List<EncounterFinder.Pair> pairs = pieces.zones(finder);
    groupInLanes(pairs);
    routes.forEach(
        route ->
            route.stages().forEach(each -> each.stretch().lane.paths.add(route.robot().path())));
    for (EncounterFinder.Pair pair : pairs) {
      Stretch first = all.get(pair.first());
      Stretch second = all.get(pair.second());
      for (Encounter zone : pair.zones()) {
        connect(new Meeting(first, second, zone.firstLeads(), coarse));
        if (!first.equals(second)) {
          connect(new Meeting(second, first, zone.secondLeads(), coarse));
        }
      }
    }
  }

  private void divide(Route route, List<Cut> cuts) {
    Cancellation.check();
    Track whole = route.robot().track();
    List<Route.Stage> stages = new ArrayList<>();
    Optional<Place> start = Optional.empty();
    double from = 0;
    for (int i = 0; i <= cuts.size(); i++) {
      Optional<Cut> cut = i < cuts.size() ? Optional.of(cuts.get(i)) : Optional.empty();
      double to =
          cut.map(each -> offCorners(whole, whole.stops().leaving(each.position())))
              .orElse(whole.length());
      Track track = cuts.isEmpty() ? whole : whole.part(from, to);
      Object shape = cuts.isEmpty() ? route : track.seenFrom(ORIGIN);
      Key key = new Key(start, cut.map(Cut::place), shape);
      Stretch stretch = byKey.get(key);
      if (stretch == null) {
        stretch = new Stretch(all.size(), route, from, to, track);
        byKey.put(key, stretch);
        keys.add(key);
        all.add(stretch);
      }
      stages.add(new Route.Stage(stretch, from));
      start = key.end;
      from = to;
    }
    route.divide(stages);
  }

  /**
   * Where the pieces of a stretch end. One that runs over many roads has a piece from the middle of
   * each to the middle of the next, which other stretches share.
   */
  private static List<Double> pieceEnds(Stretch stretch, Roads roads) {
    Track whole = stretch.robot().track();
    double least = whole.footprint().width();
    List<Double> ends = new ArrayList<>();
    for (Roads.Use use : roads.of(stretch.robot().path())) {
      double half = roads.length(use.road()) / 2;
      double middle = whole.stops().leaving(use.from() + half);
      if (half > least && middle > stretch.from + least && middle < stretch.to - least) {
        ends.add(offCorners(whole, middle));
      }
    }
    if (ends.size() <= ROADS_OF_A_JUNCTION) {
      ends.clear();
    }
    ends.add(0, stretch.from);
    ends.add(stretch.to);
    return ends;
  }

  /** A turn that takes no progress must lie wholly in one stretch. */
  private static double offCorners(Track track, double position) {
    double near = 10 * Tolerances.TOUCH;
    return !track.jumpsBetween(position - near, position + near)
        ? position
        : offCorners(track, position + 3 * near);
  }

  /** A place has one lane. So have the paths whose robots would overlap at their starts. */
  private void groupInLanes(List<EncounterFinder.Pair> pairs) {
    UnionFind<Stretch> together = new UnionFind<>(new LinkedHashSet<>(all));
    for (EncounterFinder.Pair pair : pairs) {
      if (keys.get(pair.first()).start.isEmpty()
          && keys.get(pair.second()).start.isEmpty()
          && pair.zones().stream().anyMatch(zone -> zone.firstLeads().sharedStart())) {
        together.union(all.get(pair.first()), all.get(pair.second()));
      }
    }
    Map<Stretch, Lane> approaches = new LinkedHashMap<>();
    for (Stretch stretch : all) {
      Optional<Place> start = keys.get(stretch.index).start;
      stretch.lane =
          start.isPresent()
              ? byPlace.computeIfAbsent(start.get(), unused -> newLane(false))
              : approaches.computeIfAbsent(together.find(stretch), unused -> newLane(true));
      stretch.lane.stretches.add(stretch);
    }
    all.forEach(stretch -> stretch.next = keys.get(stretch.index).end.map(byPlace::get));
  }

  private Lane newLane(boolean approach) {
    lanes.add(new Lane(lanes.size(), approach));
    return lanes.get(lanes.size() - 1);
  }

  /**
   * Where one stretch ends and the next begins, the robot on the next is ahead, so that zone has
   * one order only.
   */
  private static void connect(Meeting meeting) {
    Stretch leader = meeting.leader();
    Stretch follower = meeting.follower();
    Conflict zone = meeting.conflict();
    boolean ahead =
        follower.next.equals(Optional.of(leader.lane))
            && zone.leaderFrom() + follower.length() - zone.to() <= meeting.bodies();
    boolean behind =
        leader.next.equals(Optional.of(follower.lane))
            && zone.from() + leader.length() - zone.leaderTo() <= meeting.bodies();
    boolean sameLane = leader.lane.equals(follower.lane);
    if (sameLane && (zone.sharedStart() || !(ahead || behind))) {
      follower.withinLane.add(meeting);
    } else if (ahead) {
      follower.onward.add(meeting);
    } else if (!sameLane && !behind) {
      follower.acrossLanes.add(meeting);
      follower.exit = Math.max(follower.exit, meeting.followerClear());
    }
  }

  /**
   * The places whose lanes do not hold what the proof of progress needs: room for a robot, or for
   * two on a circuit, and bodies that keep each other in line.
   */
  Set<Place> unfit() {
    Set<Place> unfit = new HashSet<>();
    byPlace.forEach(
        (place, lane) -> {
          if (lane.capacity < (lane.circuit == Lane.NO_CIRCUIT ? 1 : 2)
              || !lane.stretches.stream().allMatch(Stretches::keepsInLine)) {
            unfit.add(place);
          }
        });
    return unfit;
  }

  /** Whether no robot of the stretch can begin it beside another of its lane. */
  private static boolean keepsInLine(Stretch stretch) {
    return stretch.withinLane.stream()
            .filter(meeting -> meeting.conflict().sharedStart())
            .map(Meeting::leader)
            .distinct()
            .count()
        == stretch.lane.stretches.size();
  }
}
