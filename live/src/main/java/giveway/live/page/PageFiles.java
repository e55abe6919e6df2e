package giveway.live.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import giveway.picture.Markup;
import giveway.picture.SiteBackdrop;
import giveway.region.Regions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of the page, which stay the same while a server runs.
 *
 * @param edition tells these files from those of another scenario. An open page loads itself anew
 *     when an overview names another edition than its own
 */
record PageFiles(String html, String styles, String script, String edition) {
  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

  /** In the order of loading. The last one starts the others. */
  private static final List<String> SCRIPTS =
      List.of(
          "elements.js",
          "view.js",
          "marks.js",
          "vehicles.js",
          "ways.js",
          "waits.js",
          "names.js",
          "plan.js",
          "legend.js",
          "tables.js",
          "status.js",
          "feed.js",
          "live.js");

  static PageFiles of(Regions regions) {
    SiteBackdrop site = new SiteBackdrop(regions);
    String styles = SiteBackdrop.styles() + resource("live.css");
    String script =
        SiteBackdrop.script() + SCRIPTS.stream().map(PageFiles::resource).collect(joining("\n"));
    String name = new Markup().text("h1", regions.scenario().name(), "id", "scenario").toString();
    String plans = plans(site);
    String json = site.json();
    String edition = Integer.toHexString(Objects.hash(name, plans, json, styles, script));
    Map<String, String> parts =
        Map.of(
            "name",
            name,
            "plans",
            plans,
            "zoom",
            SiteBackdrop.zoomControls(),
            "site",
            json,
            "edition",
            edition);
    String html =
        BLANK
            .matcher(resource("live.html"))
            .replaceAll(
                blank -> Matcher.quoteReplacement(requireNonNull(parts.get(blank.group(1)))));
    return new PageFiles(html, styles, script, edition);
  }

  private static String plans(SiteBackdrop site) {
    Markup out = new Markup();
    for (SiteBackdrop.Plan plan : site.plans()) {
      if (plan.level().isPresent()) {
        int level = plan.level().getAsInt();
        out.open("div", "class", "plan", "data-level", level).text("h3", "Level " + level);
      } else {
        out.open("div", "class", "plan");
      }
      out.open("div", "class", "stage").raw(plan.picture().svg()).close().close();
    }
    return out.toString();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(PageFiles.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
