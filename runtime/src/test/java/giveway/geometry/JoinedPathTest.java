package giveway.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Waypoint;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Paths along links, seen piece by piece. */
class JoinedPathTest {
  private static Layout ring() {
    Waypoint a = Waypoint.named("A", 0.1, 0.3).build();
    Waypoint b = Waypoint.named("B", 20.7, 1.9).build();
    Waypoint c = Waypoint.named("C", 31.3, 10.1).build();
    Waypoint d = Waypoint.named("D", 29.9, 40.3).build();
    return Layout.builder()
        .add(a)
        .add(b)
        .add(c)
        .add(d)
        .add(Link.oneWay(a, b).limit(1).build())
        .add(Link.oneWay(b, c).curve(new Point(30, 0)).limit(1).build())
        .add(Link.twoWay(c, d).curve(new Point(35, 20), new Point(25, 30)).build())
        .add(Link.oneWay(d, a).through(new Point(10, 40), new Point(0, 30)).limit(2).build())
        .build();
  }

  private static List<Piece> unplaced(Path path) {
    return path.line().pieces().stream()
        .map(piece -> new Piece(0, piece.length(), piece.start(), piece.curvature()))
        .toList();
  }

  @Test
  void everyPathOnALinkHasTheSameBitsForIt() {
    Layout layout = ring();
    Path round = layout.path("Round").via("B", "A", "D", "C").build();
    for (Link link : layout.links()) {
      for (Leg leg : link.legs()) {
        Path alone = ring().path("Alone").via(leg.from().name(), leg.to().name()).build();
        assertThat(unplaced(round)).as(leg.toString()).containsSequence(unplaced(alone));
      }
    }
    List<Piece> pieces = round.line().pieces();
    for (int i = 1; i < pieces.size(); i++) {
      assertThat(pieces.get(i).from()).isEqualTo(pieces.get(i - 1).to());
    }
  }

  @Test
  void aRingIsThePathThatCouldBeDrawnByHand() {
    Path found = ring().path("Round").via("A", "C", "A").build();
    Path drawn =
        Path.named("Drawn")
            .from(0.1, 0.3)
            .to(20.7, 1.9)
            .curve(new Point(30, 0), new Point(31.3, 10.1))
            .curve(new Point(35, 20), new Point(25, 30), new Point(29.9, 40.3))
            .to(10, 40)
            .to(0, 30)
            .to(0.1, 0.3)
            .build();
    assertThat(found.length()).isCloseTo(drawn.length(), within(1e-9));
    for (double at = 0; at < drawn.length(); at += 0.37) {
      Pose turned = found.rotated("Turned", Math.PI).poseAt(at);
      assertThat(-turned.x()).isCloseTo(drawn.poseAt(at).x(), within(1e-9));
      assertThat(-turned.y()).isCloseTo(drawn.poseAt(at).y(), within(1e-9));
    }
    assertThat(found.limits()).extracting(Path.SpeedLimit::speed).containsExactly(1.0, 2.0);
    assertThat(found.limits().get(0).from()).isZero();
    assertThat(found.poseAt(found.limits().get(0).to()).x()).isCloseTo(31.3, within(1e-6));
    assertThat(found.poseAt(found.limits().get(1).from()).y()).isCloseTo(40.3, within(1e-6));
    assertThat(found.limits().get(1).to()).isEqualTo(found.length());
  }
}
