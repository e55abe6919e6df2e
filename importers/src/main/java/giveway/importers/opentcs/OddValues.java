package giveway.importers.opentcs;

import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import java.util.stream.Stream;

/** Names the values that openTCS would not write, and that the reader gets past. */
final class OddValues {
  private static final Remark NEGATIVE =
      Remark.fault("negative-velocities", "negative velocity value%s: read without the sign");
  private static final Remark LOOPBACK =
      Remark.fault("loopback-values", "loopback setting%s that cannot be right: left out");
  private static final Remark NO_SCALE =
      Remark.fault("drawing-scale", "scale%s of zero: a pixel of the drawing is taken for 50 mm");

  private OddValues() {}

  static void report(Element model, Remarks remarks) {
    for (Element owner :
        Stream.of("path", "vehicle").flatMap(tag -> model.all(tag).stream()).toList()) {
      Stream.of("maxVelocity", "maxReverseVelocity")
          .filter(
              name ->
                  owner
                      .optional(name)
                      .filter(text -> text.strip().matches("-.*[1-9].*"))
                      .isPresent())
          .forEach(name -> remarks.add(NEGATIVE, name + " of " + label(owner)));
    }
    for (Element vehicle : model.all("vehicle")) {
      Stream.of("loopback:acceleration", "loopback:deceleration", "loopback:operatingTime")
          .filter(
              name -> vehicle.property(name).isPresent() && vehicle.loopbackSetting(name).isEmpty())
          .forEach(name -> remarks.add(LOOPBACK, name + " of " + label(vehicle)));
    }
    model
        .first("visualLayout")
        .ifPresent(
            visual ->
                Stream.of("scaleX", "scaleY")
                    .filter(name -> visual.number(name).orElse(1) == 0)
                    .forEach(
                        name ->
                            remarks.add(NO_SCALE, name + ", on line " + visual.place().line())));
  }

  private static String label(Element owner) {
    return owner.name() + ", on line " + owner.place().line();
  }
}
