package giveway.picture;

import java.util.List;

/** The colours: those of Okabe and Ito, which readers with any colour vision can tell apart. */
final class Ink {
  static final String BLUE = "#0072b2";
  static final String VERMILION = "#d55e00";
  static final String GREEN = "#009e73";
  static final String ORANGE = "#e69f00";
  static final String PURPLE = "#cc79a7";
  static final String SKY = "#56b4e9";
  static final String BLACK = "#1a1a1a";
  static final String GREY = "#767676";
  static final String GRID = "#e4e4e4";
  static final String ROAD = "#ededed";
  static final String STREET = "#b0b0b0";
  static final String DECK = "#dcdcdc";
  static final String CONFLICT = "#f0e442";
  static final String FORBIDDEN = "#f9ddc8";

  /** A quarter of {@link #SKY}, on white. */
  static final String TURN = "#d5ecf9";

  static final String PALE_BLUE = "#aad9f4";
  static final String WHITE = "#ffffff";

  private static final List<String> SERIES =
      List.of(BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, BLACK);
  private static final List<String> DASHES = List.of("none", "7 3", "2 3");

  /** How many lines can be told apart. */
  static final int STYLES = SERIES.size() * DASHES.size();

  private Ink() {}

  static String colour(int series) {
    return series < STYLES ? SERIES.get(series % SERIES.size()) : GRID;
  }

  static String dashes(int series) {
    return DASHES.get(series < STYLES ? series / SERIES.size() : 0);
  }
}
