package giveway.ui.view;

import giveway.dsl.ide.map.Line;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of the map: those of the pictures, on light or on dark paper. */
record MapInk(
    Color paper, Color grid, Color road, Color conflict, Color grey, Color text, Color blue) {
  static final Color GREEN = rgb(0x009e73);
  static final Color VERMILION = rgb(0xd55e00);
  private static final Color ORANGE = rgb(0xe69f00);
  private static final Color PURPLE = rgb(0xcc79a7);

  private static final MapInk LIGHT =
      new MapInk(
          rgb(0xffffff),
          rgb(0xf0f0f0),
          rgb(0xe6e6e6),
          rgb(0xf0e442),
          rgb(0x767676),
          rgb(0x1a1a1a),
          rgb(0x0072b2));
  private static final MapInk DARK =
      new MapInk(
          rgb(0x1f1f1f),
          rgb(0x2b2b2b),
          rgb(0x383838),
          rgb(0x7d7410),
          rgb(0x9a9a9a),
          rgb(0xe6e6e6),
          rgb(0x56b4e9));

  /** Those that suit the background of a control. */
  static MapInk on(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
  }

  private static Color rgb(int value) {
    return new Color(value >> 16, (value >> 8) & 0xff, value & 0xff);
  }

  Color of(Line.Kind kind) {
    return switch (kind) {
      case ONE_WAY -> blue;
      case TWO_WAY -> PURPLE;
      case BACKWARD -> ORANGE;
      case PATH, GUIDE -> grey;
    };
  }
}
