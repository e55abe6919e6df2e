package giveway.importers.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import giveway.Internal;
import giveway.dsl.Encodings;
import giveway.importers.ImportException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads a JSON or YAML file, in any encoding, as a {@link Value}. */
@Internal
public final class Documents {
  private static final int LARGEST = 64 << 20;

  private static final Pattern STARTS_AS_JSON = Pattern.compile("\\s*+(\\{\\s*+[\"}/]|\\[|/[/*])");

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private Documents() {}

  /** The content tells which of the two it is. JSON may have comments and trailing commas. */
  public static Value read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST + 1);
    }
    if (bytes.length > LARGEST) {
      throw new ImportException(file + " is over the limit of 64 MB.");
    }
    String text = Encodings.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new ImportException(file + " is not a text file.");
    }
    TreeBuilder tree = new TreeBuilder(file);
    if (STARTS_AS_JSON.matcher(text).lookingAt()) {
      readJson(text, tree);
    } else {
      new YamlEvents(tree).read(text);
    }
    return tree.root();
  }

  private static void readJson(String text, TreeBuilder tree) throws IOException {
    try (JsonParser parser = JSON.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        tree.at(parser.currentTokenLocation().getLineNr());
        switch (token) {
          case START_OBJECT -> tree.beginMap();
          case START_ARRAY -> tree.beginList();
          case END_OBJECT, END_ARRAY -> tree.end();
          case FIELD_NAME -> tree.key(parser.getText());
          case VALUE_NULL -> tree.single(null);
          default -> tree.single(parser.getText());
        }
      }
    } catch (JsonProcessingException broken) {
      String column = "";
      if (broken.getLocation() != null) {
        tree.at(broken.getLocation().getLineNr());
        column = " at column " + broken.getLocation().getColumnNr();
      }
      // The parser goes on to name its own settings, which are of no use to the file's owner.
      String cause =
          broken
              .getOriginalMessage()
              .replaceFirst(
                  "(?s)\\s*(\\((start marker|for |consider|code)|: enable|, from `).*", "");
      throw tree.place()
          .fail("The JSON is damaged" + column + ", or the file is cut short: " + cause + ".");
    }
  }
}
