package giveway.picture;

import giveway.geometry.Body;
import giveway.geometry.Footprint;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws robots on a map, with their carts and their names. */
record RobotDrawing(Plot plot, Decks decks, Labels labels) {
  private static final Stroke DRAWBAR = new Stroke(Ink.BLACK, 1.2);

  /** The footprint of a model's first shape, which bears its nose and its name. */
  static Footprint mainShape(Model model) {
    return new Footprint(model.shape(), model.clearance());
  }

  void draw(PlacedRobot placed, boolean marked) {
    List<Body> bodies = placed.robot().track().bodies();
    List<Pose> poses = placed.poses();
    for (int i = 1; i < bodies.size(); i++) {
      Pose hitch = Outlines.ahead(poses.get(i - 1), -bodies.get(i - 1).footprint().extent(-1, 0));
      Pose eye = Outlines.ahead(poses.get(i), bodies.get(i).footprint().extent(1, 0));
      plot.area.open("g", "class", "drawbar");
      DRAWBAR.draw(
          plot.area,
          new Pen().to(plot.x(hitch.x()), plot.y(hitch.y())).to(plot.x(eye.x()), plot.y(eye.y())));
      plot.area.close();
    }
    for (int i = bodies.size() - 1; i >= 0; i--) {
      boolean covered = decks.cover(poses.get(i), placed.levelOf(i));
      if (covered) {
        plot.area.open("g", "class", "covered", "opacity", Decks.COVERED);
      }
      body(placed, i, marked);
      if (covered) {
        plot.area.close();
      }
    }
  }

  /** Draws the robot's own body, which is number 0, or a cart. */
  private void body(PlacedRobot placed, int number, boolean marked) {
    Body body = placed.robot().track().bodies().get(number);
    Geometry outline =
        Outlines.placed(Outlines.body(body.footprint()), body.poseAt(placed.progress()));
    boolean stuck = placed.stuck();
    String kind = number == 0 ? "robot" : "robot towed";
    plot.area
        .open("g", "class", kind + (stuck ? " stuck" : "") + (marked ? " marked" : ""))
        .text("title", placed.describe() + (number == 0 ? "" : ": cart " + number))
        .leaf(
            "path",
            "d",
            plot.outline(outline),
            "fill",
            stuck ? Ink.VERMILION : Ink.BLUE,
            "stroke",
            marked ? Ink.GREEN : stuck ? Ink.BLACK : Ink.WHITE,
            "stroke-width",
            marked ? 3.0 : stuck ? 1.5 : 1.0);
    if (number == 0) {
      nose(placed);
    }
    plot.area.close();
    labels.keepOff(outline);
  }

  /** Shows which way a robot points, if it is large enough. */
  private void nose(PlacedRobot placed) {
    Footprint footprint = mainShape(placed.robot().model());
    double ahead = footprint.extent(1, 0) * plot.scale();
    double size = Math.min(12, 0.3 * footprint.width() * plot.scale());
    if (size >= 4 && ahead >= 24 + size) {
      Pose at = placed.pose();
      double x = plot.x(at.x()) + (ahead - size / 2) * Math.cos(at.heading());
      double y = plot.y(at.y()) - (ahead - size / 2) * Math.sin(at.heading());
      plot.area.leaf("path", "d", Pen.head(x, y, -at.heading(), size), "fill", Ink.WHITE);
    }
  }

  /** A name goes on its robot if it fits whichever way the robot points. */
  void name(Robot robot, Coordinate centre) {
    String name = Type.shorten(robot.name());
    Footprint footprint = mainShape(robot.model());
    double width = 1.1 * Type.width(name);
    if (!new Envelope(8, plot.width - 8, 8, plot.height - 8).contains(centre)) {
      return;
    }
    if (!(robot.model().shape() instanceof Shape.Polygon)
        && Math.max(width, Type.LINE) + 2 <= Math.min(28, footprint.width() * plot.scale())) {
      plot.area.text(
          "text",
          name,
          "x",
          centre.x,
          "y",
          centre.y + 4,
          "text-anchor",
          "middle",
          "font-weight",
          "bold",
          "fill",
          Ink.WHITE);
    } else {
      labels.place(
          plot.area,
          List.of(name),
          List.of(centre),
          footprint.width() / 2 * plot.scale() + 9,
          "bold");
    }
  }
}
