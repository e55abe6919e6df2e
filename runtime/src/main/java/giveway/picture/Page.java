package giveway.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import giveway.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One HTML file that needs nothing else, and may load nothing else. */
@Internal
public final class Page {
  private final String title;
  final Markup body = new Markup();

  /** In the order of loading. The last one starts the others. */
  private final List<String> scripts =
      new ArrayList<>(
          List.of(
              "samples.js",
              "tracks.js",
              "map.js",
              "shapes.js",
              "crowd.js",
              "playback.js",
              "losses.js",
              "page.js"));

  public Page(String title) {
    this.title = title;
  }

  public Page heading(int level, String text) {
    body.text("h" + level, text);
    return this;
  }

  /** A remark that stands out. */
  public Page note(String text) {
    body.text("p", text, "class", "note");
    return this;
  }

  /** Text as a command prints it. */
  public Page output(String text) {
    body.text("pre", text.stripTrailing());
    return this;
  }

  /** Side by side, as far as there is room. */
  public Page pictures(List<Picture> pictures) {
    body.open("div", "class", "pictures");
    pictures.forEach(picture -> body.open("figure").raw(picture.svg()).close());
    body.close();
    return this;
  }

  /** Adds a script that only some players need, after those that it has. */
  void addScript(String name) {
    if (!scripts.contains(name)) {
      scripts.add(scripts.size() - 1, name);
    }
  }

  /** One of several pictures at a time, by the reader's choice. */
  Page choice(String label, Map<String, Picture> pictures) {
    body.open("div", "class", "choice")
        .open("label")
        .raw(Markup.escape(label + " "))
        .open("select");
    pictures.keySet().forEach(name -> body.text("option", name));
    body.close().close();
    pictures.values().forEach(picture -> body.open("figure").raw(picture.svg()).close());
    body.close();
    return this;
  }

  /**
   * The whole file. In an editor's view there is less margin, nothing to save, and parts are links.
   */
  public String html(boolean embedded) {
    Markup page = new Markup().raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    page.leaf("meta", "charset", "utf-8")
        .leaf("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .leaf(
            "meta",
            "http-equiv",
            "Content-Security-Policy",
            "content",
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'unsafe-eval'; img-src data:")
        .leaf("link", "rel", "icon", "href", "data:,")
        .text("title", title)
        .open("style")
        .raw(resource("page.css"))
        .close()
        .close();
    page.open("body", "class", embedded ? "embedded" : "report").raw(body);
    for (String script : scripts) {
      page.open("script").raw(resource(script)).close();
    }
    if (embedded) {
      page.open("script").raw(resource("links.js")).close();
    }
    return page.close().close().toString();
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
