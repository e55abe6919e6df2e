package giveway.picture;

import giveway.Text;
import giveway.simulation.RunResult;
import java.util.OptionalDouble;

/**
 * The markup of a player: its map, its controls, and its notes.
 *
 * @param stride how many steps lie between two frames
 * @param cutAt present if the frames end before the run does
 */
record PlayerPanel(RunResult result, long stride, OptionalDouble cutAt) {
  /** Takes the classes of the player's element, and the JSON that its script plays. */
  void write(Markup out, String classes, Picture map, String data) {
    out.open(
        "div",
        "class",
        classes,
        "tabindex",
        0,
        "role",
        "group",
        "aria-label",
        "Playback of " + result.simulation());
    out.open("div", "class", "stage").raw(map.svg()).close();
    out.open("div", "class", "panel").raw(Page.resource("controls.html"));
    if (stride > 1) {
      out.text(
          "p",
          "The playback is thinned: it holds one step in %s, and moves robots smoothly between them."
              .formatted(stride),
          "class",
          "note thinned");
    }
    if (cutAt.isPresent()) {
      out.text(
          "p",
          "The playback is cut: it shows the first %s of %s."
              .formatted(Text.seconds(cutAt.getAsDouble()), Text.seconds(result.time())),
          "class",
          "note cut");
    }
    out.close().open("script", "type", "application/json").raw(data).close().close();
  }
}
