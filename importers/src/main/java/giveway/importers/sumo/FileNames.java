package giveway.importers.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that one of SUMO's files names. A relative name starts from that file. */
final class FileNames {
  private FileNames() {}

  /** Commas part the names. Older files part them by semicolons or spaces. */
  static List<Path> list(String names, Place place) {
    List<Path> files = new ArrayList<>();
    for (String name :
        Splitter.on(CharMatcher.anyOf(",;")).trimResults().omitEmptyStrings().split(names)) {
      List<String> words = Xml.words(name);
      boolean several =
          find(name, place).isEmpty()
              && words.stream().anyMatch(word -> find(word, place).isPresent());
      (several ? words : List.of(name)).forEach(each -> files.add(one(each, place)));
    }
    return files;
  }

  static Path one(String name, Place place) {
    Path file =
        find(name, place)
            .orElseThrow(
                () ->
                    place.fail(
                        "There is no file "
                            + beside(name, place).map(Path::toString).orElse(name)
                            + "."));
    place.require(Files.isReadable(file), "There is no permission to read " + file + ".");
    return file;
  }

  /** The name as it stands, or with its escapes undone, or as written on Windows. */
  private static Optional<Path> find(String name, Place place) {
    return Stream.of(name, unescaped(name), unescaped(name).replace('\\', '/'))
        .flatMap(each -> beside(each, place).stream())
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static Optional<Path> beside(String name, Place place) {
    try {
      return Optional.of(place.file().resolveSibling(name));
    } catch (InvalidPathException noName) {
      return Optional.empty();
    }
  }

  private static String unescaped(String name) {
    return URLDecoder.decode(
        name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
