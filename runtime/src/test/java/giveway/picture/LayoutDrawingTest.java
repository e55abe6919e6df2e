package giveway.picture;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.region.Regions;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Scenario;
import giveway.scenario.Waypoint;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LayoutDrawingTest {
  private static String draw(Layout.Builder layout, Object... marked) {
    Regions regions = Regions.of(Scenario.named("Site").layout(layout.build()).build());
    return Pictures.junction(regions, Set.of(marked)).svg();
  }

  /** Points 10 m apart along x, each with a link to the one before it. */
  private static Layout.Builder westward(int points) {
    Layout.Builder layout = Layout.builder();
    for (int i = 0; i < points; i++) {
      layout.add(Waypoint.named("P" + i, 10 * i, 0).build());
      if (i > 0) {
        layout.add(Link.oneWay(layout.point("P" + i), layout.point("P" + (i - 1))).build());
      }
    }
    return layout;
  }

  @Test
  void eachOneWayLinkHasAnArrowheadThatPointsItsWay() {
    String svg = draw(westward(4));
    List<MatchResult> heads =
        Pattern.compile("pin direction[^>]*>\\s*<path d=\"M(\\S+) [^L]+L(\\S+) ")
            .matcher(svg)
            .results()
            .toList();
    assertThat(heads)
        .hasSize(3)
        .allSatisfy(
            head ->
                assertThat(Double.parseDouble(head.group(1)))
                    .as("the tip's x")
                    .isLessThan(Double.parseDouble(head.group(2))));
    assertThat(svg).contains(">P0</text>", ">P3</text>").doesNotContain("two-way");
  }

  @Test
  void aVastLayoutNamesOnlyTheMarkedPoint() {
    Layout.Builder layout = westward(2000);
    assertThat(draw(layout, layout.point("P700")))
        .contains(">P700</text>")
        .doesNotContain(">P701<", "pin direction");
  }

  @Test
  void levelsAreDrawnFromTheLowest() {
    Layout.Builder layout = westward(4);
    for (int level : List.of(1, -1)) {
      Waypoint south = Waypoint.named("S" + level, 15 + 8 * level, -10).build();
      Waypoint north = Waypoint.named("N" + level, 15 + 8 * level, 10).build();
      layout.add(south).add(north).add(Link.oneWay(south, north).level(level).build());
    }
    assertThat(draw(layout))
        .containsSubsequence(
            "data-level=\"-1\"",
            "\"links\"",
            "data-level=\"0\"",
            "\"links\"",
            "data-level=\"1\"",
            "\"links\"")
        .contains("edge of a bridge", "edge of a tunnel")
        .containsOnlyOnce("one-way link");
    assertThat(draw(westward(4))).doesNotContain("deck", "edge of");
  }

  @Test
  void aLonePointHasAMapRoundIt() {
    assertThat(draw(westward(1))).contains(">P0</text>").doesNotContain("NaN");
  }
}
