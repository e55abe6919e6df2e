package giveway.picture;

import giveway.fleet.Activity;

/** The word and the colour of each activity, in the order in which a timeline stacks them. */
enum ActivityInk {
  WAITING("waiting", Ink.VERMILION),
  BROKEN_DOWN("broken down", Ink.BLACK),
  WORKING("working", Ink.GREEN),
  DRIVING("driving", Ink.BLUE),
  IDLE("idle", Ink.STREET);

  final String word;
  final String colour;

  ActivityInk(String word, String colour) {
    this.word = word;
    this.colour = colour;
  }

  static ActivityInk of(Activity activity) {
    return switch (activity) {
      case WAITING -> WAITING;
      case BROKEN_DOWN -> BROKEN_DOWN;
      case WORKING -> WORKING;
      case DRIVING -> DRIVING;
      case IDLE -> IDLE;
    };
  }

  /** Its place in {@link #values}. */
  @SuppressWarnings("EnumOrdinal") // The player is given the values in this order.
  int number() {
    return ordinal();
  }

  /** Driving fills most of a timeline. There it is pale, so that the rest stands out. */
  String inTimelines() {
    return this == DRIVING ? Ink.PALE_BLUE : colour;
  }
}
