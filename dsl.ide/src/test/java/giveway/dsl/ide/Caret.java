package giveway.dsl.ide;

/** A text, and the offset at which it had a '|'. */
record Caret(String text, int offset) {
  static final WayServices SERVICES = WayServices.get();

  static final String SCENE =
      """
      scenario Test
      let lane = 3.5 m
      model Car { shape rectangle 4.5 m by 1.8 m speed 50 km/h acceleration 2.6 m/s^2 braking 4.5 m/s^2 }
      path North from (lane / 2, -40) to (lane / 2, 40)
      path West = North rotated 90 deg
      path South = North rotated 180 deg
      path East = North rotated 270 deg
      robot n: Car on North
      robot w: Car on West
      robot s: Car on South
      robot e: Car on East
      """;

  static Caret in(String marked) {
    return new Caret(marked.replace("|", ""), marked.indexOf('|'));
  }

  /** After the standard scene; '~' stands for a line break. */
  static Caret afterScene(String marked) {
    return in(SCENE + marked.replace('~', '\n'));
  }
}
