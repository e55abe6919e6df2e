package giveway.region;

import giveway.Cancellation;
import giveway.Internal;
import giveway.LimitException;
import giveway.Text;
import giveway.geometry.Pose;
import giveway.geometry.Track;
import giveway.region.EncounterFinder.Item;
import giveway.region.EncounterFinder.Pair;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tracks that are made of shared pieces. Zones are traced for pairs of pieces, and put together for
 * pairs of tracks, so a further way over the same ground traces nothing.
 */
@Internal
public final class Pieces {
  private static final Pose ORIGIN = new Pose(0, 0, 0);

  /** A zone of two pieces takes about 170 bytes in each pair of tracks that has it. */
  private static final long MOST_ZONES = EncounterFinder.MOST_BYTES / 250 * 3 / 2;

  /** A piece, by its number, on a track, by its number, and where it begins on that. */
  private record Use(int piece, int track, double from) {}

  private final List<Item> pieces = new ArrayList<>();
  private final Map<Track, Integer> numbers = new HashMap<>();
  private final List<List<Use>> byPiece = new ArrayList<>();
  private final List<List<Use>> byTrack = new ArrayList<>();

  /**
   * Adds the part of a robot's track from the first of these positions to the last, in pieces that
   * end at each. Tracks are numbered in the order in which they are added.
   */
  public void add(Robot robot, List<Double> positions) {
    Track whole = robot.track();
    List<Use> uses = new ArrayList<>();
    for (int i = 1; i < positions.size(); i++) {
      double from = positions.get(i - 1);
      double to = positions.get(i);
      boolean isPart = from > 0 || to < whole.length();
      Track piece = isPart ? whole.part(from, to) : whole;
      int number =
          numbers.computeIfAbsent(isPart ? piece.seenFrom(ORIGIN) : piece, unused -> pieces.size());
      if (number == pieces.size()) {
        pieces.add(new Item(piece, robot));
        byPiece.add(new ArrayList<>());
      }
      Use use = new Use(number, byTrack.size(), from - positions.get(0));
      uses.add(use);
      byPiece.get(number).add(use);
    }
    byTrack.add(uses);
  }

  /** Every pair of tracks that has a zone, in order; a track pairs with itself too. */
  public List<Pair> zones(EncounterFinder finder) {
    List<List<Pair>> neighbours = new ArrayList<>();
    pieces.forEach(unused -> neighbours.add(new ArrayList<>()));
    for (Pair pair : finder.exact(pieces)) {
      neighbours.get(pair.first()).add(pair);
      if (pair.first() != pair.second()) {
        neighbours.get(pair.second()).add(pair.transposed());
      }
    }
    List<Pair> found = new ArrayList<>();
    long count = 0;
    for (int track = 0; track < byTrack.size(); track++) {
      Cancellation.check();
      for (Map.Entry<Integer, List<Encounter.Piece>> each : met(track, neighbours).entrySet()) {
        List<Encounter.Piece> zones = each.getValue();
        count += zones.size();
        boolean whole = byTrack.get(track).size() + byTrack.get(each.getKey()).size() == 2;
        found.add(
            new Pair(
                track,
                each.getKey(),
                whole
                    ? zones.stream().map(Encounter.Piece::zone).toList()
                    : Encounter.join(zones)));
      }
      if (count > MOST_ZONES) {
        throw new LimitException(
            "The routes may meet each other "
                + Text.fixed(MOST_ZONES / 1e6, 1)
                + " million times at most, counted once for routes that share a stretch.\n"
                + "Use fewer routes and models, or give robots room to stand between their conflicts.");
      }
    }
    return found;
  }

  /** The zones of a track's pieces with those of each track that was added no earlier. */
  private Map<Integer, List<Encounter.Piece>> met(int track, List<List<Pair>> neighbours) {
    Map<Integer, List<Encounter.Piece>> met = new TreeMap<>();
    for (Use own : byTrack.get(track)) {
      for (Pair pair : neighbours.get(own.piece)) {
        for (Use other : byPiece.get(pair.second())) {
          if (other.track >= track) {
            List<Encounter.Piece> zones =
                met.computeIfAbsent(other.track, unused -> new ArrayList<>());
            pair.zones()
                .forEach(zone -> zones.add(new Encounter.Piece(zone, own.from, other.from)));
          }
        }
      }
    }
    return met;
  }
}
