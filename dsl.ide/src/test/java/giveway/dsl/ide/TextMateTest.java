package giveway.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import giveway.dsl.units.Dimension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;

class TextMateTest {
  @Test
  void theGrammarForOtherEditorsKnowsEveryKeywordAndUnit() throws IOException {
    Path file = Path.of(System.getProperty("giveway.root"), "editors/way.tmLanguage.json");
    JsonObject rules =
        JsonParser.parseString(Files.readString(file))
            .getAsJsonObject()
            .getAsJsonObject("repository");
    Function<String, String> pattern =
        name -> rules.getAsJsonObject(name).get("match").getAsString();
    IGrammarAccess grammar = new WayIdeSetup().createInjector().getInstance(IGrammarAccess.class);
    assertThat(GrammarUtil.getAllKeywords(grammar.getGrammar()))
        .filteredOn(word -> word.matches("\\w+"))
        .allMatch(word -> word.matches(pattern.apply("keyword")));
    assertThat(Dimension.allUnits())
        .allMatch(unit -> ("1.5e3 " + unit).matches(pattern.apply("quantity")));
  }
}
