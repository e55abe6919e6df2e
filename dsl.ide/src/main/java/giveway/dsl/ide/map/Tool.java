package giveway.dsl.ide.map;

/** What the pointer's main button does on the map. With each, a drag of the background pans. */
public enum Tool {
  MOVE("Drag a point, a corner or a robot. Drag the background to pan."),
  POINT("Click to add a point."),
  LINK("Drag from one point to another, or click both, to add a one-way link."),
  TWO_WAY("Drag from one point to another, or click both, to add a two-way link.");

  private final String advice;

  Tool(String advice) {
    this.advice = advice;
  }

  public String advice() {
    return advice;
  }

  boolean drawsLinks() {
    return this == LINK || this == TWO_WAY;
  }
}
