package giveway.picture;

import giveway.Text;
import giveway.scenario.Halt;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Shows the halts of two robots in their coordination space: a turn as a band, and a halt that
 * takes no progress as a line.
 */
final class HaltBands {
  private static final Stroke LINE = new Stroke(Ink.GREEN, 1, "4 3");
  private static final double OPACITY = 0.25;

  /** In pixels, the room between a caption and the frame. */
  private static final double INSET = 4;

  /** A halt in view, between two pixels along the x axis if it is upright, or else the y axis. */
  private record Band(Halt halt, double position, boolean upright, double low, double high) {
    boolean isWide() {
      return halt.to() > halt.from();
    }
  }

  private final Plot plot;
  private final List<Band> bands = new ArrayList<>();

  HaltBands(Plot plot, Robot across, Robot up) {
    this.plot = plot;
    add(across, true);
    add(up, false);
  }

  private void add(Robot robot, boolean upright) {
    for (Halt halt : robot.profile().haltsFrom(robot.startProgress())) {
      double low = Math.max(0, upright ? plot.x(halt.from()) : plot.y(halt.to()));
      double high =
          upright
              ? Math.min(plot.width, plot.x(halt.to()))
              : Math.min(plot.height, plot.y(halt.from()));
      if (low <= high) {
        bands.add(new Band(halt, robot.track().positionAt(halt.from()), upright, low, high));
      }
    }
  }

  void draw() {
    for (Band band : bands) {
      plot.area.open("g", "class", band.isWide() ? "band" : "halt").text("title", caption(band));
      if (band.isWide()) {
        Pen outline = edge(new Pen(), band, band.low, false);
        edge(outline, band, band.high, true).close();
        plot.area.leaf("path", "d", outline, "fill", Ink.SKY, "fill-opacity", OPACITY);
      } else {
        LINE.draw(plot.area, edge(new Pen(), band, band.low, false));
      }
      plot.area.close();
    }
  }

  /** Draws across the whole plot at a pixel, one way or the other. */
  private Pen edge(Pen pen, Band band, double at, boolean back) {
    double size = band.upright ? plot.height : plot.width;
    double from = back ? size : 0;
    return band.upright
        ? pen.to(at, from).to(at, size - from)
        : pen.to(from, at).to(size - from, at);
  }

  private static String caption(Band band) {
    List<String> words = new ArrayList<>();
    if (band.halt.waiting() > 0) {
      words.add(Captions.waitOf(band.halt.waiting()));
    }
    if (band.halt.turn() != 0) {
      words.add(Captions.turn(band.halt.turn()));
    }
    return (words.isEmpty() ? "change direction" : String.join(", ", words))
        + " at "
        + Text.metres(band.position);
  }

  /**
   * Writes each caption along its band, as near to the far end as there is room. It covers one of
   * the obstacles, which are in pixels, only if it must.
   */
  void name(List<Envelope> obstacles) {
    List<Envelope> taken = new ArrayList<>();
    for (Band band : bands) {
      List<Envelope> free =
          boxesOf(band).filter(box -> taken.stream().noneMatch(box::intersects)).toList();
      free.stream()
          .filter(box -> obstacles.stream().noneMatch(box::intersects))
          .findFirst()
          .or(() -> free.stream().findFirst())
          .ifPresent(
              box -> {
                taken.add(box);
                write(band, box);
              });
    }
  }

  /** The places for a caption: within a band that is wide enough, and else beside it. */
  private Stream<Envelope> boxesOf(Band band) {
    double side =
        band.high - band.low >= Type.LINE
            ? (band.low + band.high - Type.LINE) / 2
            : band.low >= Type.LINE ? band.low - Type.LINE : band.high;
    double length = Type.width(caption(band));
    double room = (band.upright ? plot.height : plot.width) - length;
    return DoubleStream.iterate(INSET, inset -> inset <= room - INSET, inset -> inset + INSET)
        .mapToObj(
            inset ->
                band.upright
                    ? new Envelope(side, side + Type.LINE, inset, inset + length)
                    : new Envelope(room - inset, plot.width - inset, side, side + Type.LINE));
  }

  private void write(Band band, Envelope box) {
    String place =
        band.upright
            ? Sheet.move(box.getMaxX() - 4, box.getMinY()) + " rotate(-90)"
            : Sheet.move(box.getMaxX(), box.getMaxY() - 4);
    plot.area.text("text", caption(band), "transform", place, "text-anchor", "end");
  }

  /** Adds the kinds of halt that there are to the legend. */
  void key() {
    if (bands.stream().anyMatch(Band::isWide)) {
      plot.sheet.keyArea("a turn: the position stands still", Ink.TURN, Ink.TURN);
    }
    if (!bands.stream().allMatch(Band::isWide)) {
      plot.sheet.keyLine("a stop", LINE);
    }
  }
}
