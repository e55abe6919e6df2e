package giveway.dsl.ide;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import giveway.check.Code;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.Formatter;
import giveway.dsl.validation.Compilation;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that an editor asks about a text, for Eclipse and for the language server alike. Each
 * call stands alone, so any thread may make one; only obstacle regions are remembered between them.
 */
@Singleton
public final class WayServices {
  private final WayLanguage language;
  private final Completions completions;

  @Inject
  WayServices(WayLanguage language, Completions completions) {
    this.language = language;
    this.completions = completions;
  }

  /** The first call takes about a second, so it is best not made on a user interface's thread. */
  public static WayServices get() {
    return Shared.SERVICES;
  }

  public Compilation compile(String text) {
    return language.compile(text);
  }

  public List<Proposal> complete(String text, int offset) {
    return completions.at(text, offset);
  }

  public Optional<Explanation> hover(String text, int offset) {
    return Hovers.at(compile(text), names(text), offset);
  }

  /** The fixes for the diagnostics that touch the range. */
  public List<Fix> fixes(String text, Range range) {
    return fixes(text, range, Duration.ofSeconds(1));
  }

  /** The same, with this long to search for the fewest reversals. An interrupt cuts that short. */
  public List<Fix> fixes(String text, Range range, Duration patience) {
    return new QuickFixes(text, compile(text), patience).touching(range);
  }

  /**
   * Whether a diagnostic with this code can have a fix, as far as that is known without a search.
   */
  public static boolean mayHaveFixes(Code code) {
    return QuickFixes.FIXABLE.contains(code);
  }

  /** The declaration of the name at this offset. */
  public Optional<Range> definition(String text, int offset) {
    return names(text).definitionOf(offset).map(Names.Use::range);
  }

  /** Every place where the name at this offset stands for the same thing, in order. */
  public List<Range> references(String text, int offset) {
    return names(text).sameAs(offset).stream().map(Names.Use::range).toList();
  }

  /**
   * The name that a rename at this offset would change; nothing if there is no name.
   *
   * @throws IllegalArgumentException with the reason, if it cannot be renamed
   */
  public Optional<Range> renameable(String text, int offset) {
    Names names = names(text);
    Optional<Names.Use> use = names.at(offset);
    // Keeping the name fails only for the reasons that hold against every new name.
    use.ifPresent(it -> names.rename(offset, it.name(), unused -> names));
    return use.map(Names.Use::range);
  }

  /**
   * The edits that rename what is at this offset.
   *
   * @throws IllegalArgumentException with the reason, if that would change the file's meaning
   */
  public List<Edit> rename(String text, int offset, String newName) {
    return names(text).rename(offset, newName, edits -> names(Edit.apply(edits, text)));
  }

  /** The declarations, each with the lines within it. */
  public List<OutlineEntry> outline(String text) {
    return language.tryParse(text).map(OutlineEntry::all).orElse(List.of());
  }

  /** The declarations and comments that take more than one line, in order. */
  public List<Range> folds(String text) {
    return Stream.concat(
            outline(text).stream().map(OutlineEntry::range),
            Lexeme.all(text).stream()
                .filter(each -> each.kind() == Lexeme.Kind.COMMENT)
                .map(Lexeme::range))
        .filter(range -> range.in(text).lines().count() > 1)
        .sorted(Comparator.comparingInt(Range::start))
        .toList();
  }

  /** The text in the standard layout; nothing if its syntax is broken. */
  public Optional<String> format(String text) {
    return language
        .tryParse(text)
        .filter(Names::isWellFormed)
        .map(resource -> new Formatter(resource.getParseResult(), text).format());
  }

  private Names names(String text) {
    return language.tryParse(text).map(Names::of).orElse(Names.NONE);
  }

  private static final class Shared {
    static final WayServices SERVICES =
        new WayIdeSetup().createInjectorAndDoEMFRegistration().getInstance(WayServices.class);
  }
}
