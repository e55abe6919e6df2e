package giveway.live.vda;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versions of the standard, which differ in the names of some fields. */
public enum Dialect {
  V2_0("2.0.0"),
  V2_1("2.1.0"),
  V3_0("3.0.0");

  private static final Pattern VERSION = Pattern.compile("[vV]?(\\d{1,3})\\.(\\d{1,3})\\b.{0,20}");

  private final String version;

  Dialect(String version) {
    this.version = version;
  }

  /** As a header usually has it. */
  public String version() {
    return version;
  }

  /** That of a header's version. A later minor version understands the last that is known. */
  public static Dialect of(String version) throws MalformedException {
    Matcher parts = VERSION.matcher(version);
    int major = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    if (major == 2) {
      return Integer.parseInt(parts.group(2)) == 0 ? V2_0 : V2_1;
    }
    if (major == 3) {
      return V3_0;
    }
    throw new MalformedException("is of version " + version + ", and not of 2.0, 2.1 or 3.0");
  }

  /** A field's name in this version, of that in 2.0 and 2.1, and that in 3.0. */
  public String pick(String second, String third) {
    return this == V3_0 ? third : second;
  }

  public String positionField() {
    return pick("agvPosition", "mobileRobotPosition");
  }

  public String localizedField() {
    return pick("positionInitialized", "localized");
  }
}
