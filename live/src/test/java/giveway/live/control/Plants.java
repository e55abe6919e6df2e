package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.WayLanguage;
import giveway.region.Regions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/** The plants that the tests drive, in the language. */
final class Plants {
  static final String CARRIER =
      """
      model Carrier {
        shape rectangle 1 m by 0.7 m
        speed 1.5 m/s  acceleration 0.6 m/s^2  braking 1 m/s^2  turning 90 deg/s
      }
      """;

  /**
   * A one-way ring of 40 by 10 m with a way round its south side, three stations, and three bays.
   */
  static final String RING =
      "scenario Ring\n"
          + CARRIER
          + """
          point A (0, 0)  point B (20, 0)  point C (40, 0)
          point D (40, 10)  point E (20, 10)  point F (0, 10)
          link A to B  link B to C  link C to D  link D to E  link E to F  link F to A
          point G (20, -10)  point H (40, -10)  point K (0, -10)
          link A to K  link K to G  link G to H  link H to C
          point Bay1 (-3, 0) heading 0 deg  point Bay2 (-3, 10) heading 0 deg
          point Bay3 (20, 13) heading -90 deg
          link A and Bay1  link F and Bay2  link E and Bay3
          point Slot (43, 10)  link D and Slot
          station Rack at Slot wait 2 s
          station Dock at F wait 2 s
          station Press at C wait 2 s id "press-1"
          fleet Carriers: Carrier at Bay1, Bay2, Bay3
          """;

  /** The same with no way round the south side. */
  static final String NARROW_RING = RING.replace("link A to K", "");

  private static final Map<String, Regions> COMPILED = new HashMap<>();

  private Plants() {}

  static Regions of(String text) {
    return COMPILED.computeIfAbsent(
        text,
        unused -> {
          var compilation = WayLanguage.standalone().compile(text);
          assertThat(compilation.hasErrors()).as("%s", compilation.diagnostics()).isFalse();
          return compilation.regions().orElseThrow();
        });
  }

  static Regions example(String name) throws IOException {
    return of(Files.readString(Path.of(System.getProperty("giveway.root"), "examples", name)));
  }

  /** The ring, with a simulation of these lines. */
  static Regions ring(String lines) {
    return of(RING + "simulation Work { " + lines + " }\n");
  }

  /** The first random plant for a seed that passes the checks. */
  static Regions random(int seed) {
    for (int attempt = 0; ; attempt++) {
      String text =
          new RandomPlant(new SplittableRandom(1000L * seed + attempt), seed % 2 == 0).text();
      var compilation = WayLanguage.standalone().compile(text);
      if (!compilation.hasErrors()) {
        return compilation.regions().orElseThrow();
      }
      assertThat(attempt).as("%s", compilation.diagnostics()).isLessThan(50);
    }
  }
}
