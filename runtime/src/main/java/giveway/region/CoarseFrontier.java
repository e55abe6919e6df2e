package giveway.region;

/**
 * Redraws a frontier with few corners, nowhere above it and nowhere far below. Behind a leader on a
 * winding road a frontier wavers about a fixed gap; redrawn, it keeps pace with the leader for long
 * runs, on which the law has next to nothing to test. Its first height and its end stay as they
 * are.
 */
final class CoarseFrontier {
  private final Frontier fine;
  private final double slack;
  private final Frontier.Builder coarse;

  // The last corner that has been drawn, and the fine corner with its x.
  private double x;
  private double y = Double.NEGATIVE_INFINITY;
  private int at;

  private CoarseFrontier(Frontier fine, double slack) {
    this.fine = fine;
    this.slack = slack;
    coarse = new Frontier.Builder(3 * fine.corners());
    draw(fine.x(0), fine.y(0));
  }

  /** The result lies below the frontier by the slack at most. */
  static Frontier of(Frontier fine, double slack) {
    CoarseFrontier line = new CoarseFrontier(fine, slack);
    while (line.at + 1 < fine.corners()) {
      line.advance();
    }
    Frontier coarse = line.coarse.build();
    return coarse.corners() < fine.corners() ? coarse : fine;
  }

  /** Goes on at a fixed gap if that reaches as far as any straight line does. */
  private void advance() {
    double widest = x - fine.y(at);
    double narrowest = widest;
    int paced = at;
    for (; paced + 1 < fine.corners(); paced++) {
      double gap = fine.x(paced + 1) - fine.y(paced + 1);
      if (Math.max(widest, gap) - Math.min(narrowest, gap) > slack) {
        break;
      }
      widest = Math.max(widest, gap);
      narrowest = Math.min(narrowest, gap);
    }
    double flattest = 0;
    double steepest = Double.POSITIVE_INFINITY;
    int straight = at;
    for (; straight + 1 < fine.corners() && fine.x(straight + 1) > x; straight++) {
      double run = fine.x(straight + 1) - x;
      double most = Math.min(steepest, (fine.y(straight + 1) - y) / run);
      flattest = Math.max(flattest, (fine.y(straight + 1) - slack - y) / run);
      if (flattest > most) {
        break;
      }
      steepest = most;
    }
    if (paced >= straight && fine.x(paced) - widest > y) {
      double from = Math.max(x, y + widest);
      draw(from, from - widest);
      reach(paced, fine.x(paced) - widest);
    } else if (straight > at) {
      reach(straight, y + steepest * (fine.x(straight) - x));
    } else {
      reach(at + 1, fine.y(at + 1));
    }
  }

  private void reach(int corner, double height) {
    at = corner;
    draw(fine.x(corner), Math.min(height, fine.y(corner)));
  }

  private void draw(double nextX, double nextY) {
    x = nextX;
    y = Math.max(y, nextY);
    coarse.add(x, y);
  }
}
