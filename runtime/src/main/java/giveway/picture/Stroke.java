package giveway.picture;

/** How a line is drawn. */
record Stroke(String colour, double width, String dashes) {
  Stroke(String colour, double width) {
    this(colour, width, "none");
  }

  void draw(Markup out, Pen line) {
    out.leaf(
        "path",
        "d",
        line,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width,
        "stroke-dasharray",
        dashes,
        "stroke-linejoin",
        "round");
  }
}
