package giveway.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A square of crossings 8 m apart, joined by aisles of one lane. Each aisle that runs east and west
 * has a station on one side and a home on the other. One-way aisles alternate in direction.
 */
public record Warehouse(int size, int robots, boolean twoWay, int hours) {
  /** Prints the one-way warehouse of a size, with so many robots. */
  public static void main(String[] arguments) {
    System.out.print(
        new Warehouse(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]), false, 1)
            .source());
  }

  String source() {
    StringBuilder text =
        new StringBuilder(
            """
        scenario Warehouse
        model Amr {
          shape rectangle 1 m by 0.7 m
          speed 1.5 m/s  acceleration 0.6 m/s^2  braking 1 m/s^2  turning 90 deg/s
        }
        """);
    List<String> homes = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        text.append(point("X" + row + "_" + column, 8 * column, 8 * row));
        if (column + 1 < size) {
          text.append(block(row, column));
          homes.add("H" + row + "_" + column);
        }
      }
    }
    Collections.shuffle(homes, new Random(1));
    return text
        + "fleet Amrs: Amr at "
        + String.join(", ", homes.subList(0, robots))
        + "\nsimulation Capacity { duration "
        + hours
        + " h  jobs Amrs always }\n";
  }

  /** The aisle east of a crossing, and its mirror image among those that run north and south. */
  private String block(int row, int column) {
    String here = row + "_" + column;
    boolean reversed = row % 2 == 1;
    return point("M" + here, 8 * column + 4, 8 * row)
        + point("S" + here, 8 * column + 4, 8 * row + 2.5)
        + point("H" + here, 8 * column + 4, 8 * row - 2.5)
        + aisle("X" + here, "M" + here, reversed)
        + aisle("M" + here, "X" + row + "_" + (column + 1), reversed)
        + aisle("X" + (column + 1) + "_" + row, "X" + column + "_" + row, reversed)
        + "link M# and S#\nlink M# and H#\nstation Rack# at S# wait 5 s\n".replace("#", here);
  }

  private static String point(String name, double x, double y) {
    return "point " + name + " (" + x + ", " + y + ")\n";
  }

  private String aisle(String from, String to, boolean reversed) {
    return "link "
        + (reversed ? to : from)
        + (twoWay ? " and " : " to ")
        + (reversed ? from : to)
        + "\n";
  }
}
