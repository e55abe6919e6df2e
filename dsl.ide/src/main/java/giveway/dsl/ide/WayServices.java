package giveway.dsl.ide;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import giveway.check.Code;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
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
 * A call with no {@link FileContext} sees the text alone.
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
    return compile(text, FileContext.NONE);
  }

  /** What is wrong in a used file is placed on the use that leads there. */
  public Compilation compile(String text, FileContext context) {
    return language.compile(text, context).forEditor();
  }

  public List<Proposal> complete(String text, int offset) {
    return complete(text, offset, FileContext.NONE);
  }

  public List<Proposal> complete(String text, int offset, FileContext context) {
    return completions.at(text, offset, context);
  }

  public Optional<Explanation> hover(String text, int offset) {
    return hover(text, offset, FileContext.NONE);
  }

  public Optional<Explanation> hover(String text, int offset, FileContext context) {
    return Hovers.at(compile(text, context), names(text), offset);
  }

  public List<Fix> fixes(String text, Range range) {
    return fixes(text, range, FileContext.NONE);
  }

  /** The fixes for the diagnostics that touch the range. */
  public List<Fix> fixes(String text, Range range, FileContext context) {
    return fixes(text, range, Duration.ofSeconds(1), context);
  }

  /** The same, with this long to search for the fewest reversals. An interrupt cuts that short. */
  public List<Fix> fixes(String text, Range range, Duration patience, FileContext context) {
    return new QuickFixes(text, compile(text, context), patience).touching(range);
  }

  /**
   * Whether a diagnostic with this code can have a fix, as far as that is known without a search.
   */
  public static boolean mayHaveFixes(Code code) {
    return QuickFixes.FIXABLE.contains(code);
  }

  /** The way from the name at this offset to its declaration, or from a use to its file. */
  public Optional<Jump> definition(String text, int offset, FileContext context) {
    return new CrossReferences(language, text, context).jumpAt(offset);
  }

  /** The declaration, in the text itself, of the name at this offset. */
  public Optional<Range> definition(String text, int offset) {
    return definition(text, offset, FileContext.NONE).map(Jump::to);
  }

  public List<Range> references(String text, int offset) {
    return references(text, offset, FileContext.NONE);
  }

  /**
   * Every place where the name at this offset stands for the same thing: first those in the text,
   * in order, and then those in other files.
   */
  public List<Range> references(String text, int offset, FileContext context) {
    return new CrossReferences(language, text, context).references(offset);
  }

  /**
   * The name that a rename at this offset would change; nothing if there is no name.
   *
   * @throws IllegalArgumentException with the reason, if it cannot be renamed
   */
  public Optional<Range> renameable(String text, int offset, FileContext context) {
    CrossReferences references = new CrossReferences(language, text, context);
    Optional<Names.Use> use = references.nameAt(offset);
    // Keeping the name fails only for the reasons that hold against every new name.
    use.ifPresent(it -> references.rename(offset, it.name()));
    return use.map(Names.Use::range);
  }

  public List<Edit> rename(String text, int offset, String newName) {
    return rename(text, offset, newName, FileContext.NONE);
  }

  /**
   * The edits that rename what is at this offset. The range of each says which file it is for.
   *
   * @throws IllegalArgumentException with the reason, if that would change a file's meaning
   */
  public List<Edit> rename(String text, int offset, String newName, FileContext context) {
    return new CrossReferences(language, text, context).rename(offset, newName);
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

  /** Whether a text, or a run of declarations from one, has no syntax error. */
  public boolean parses(String text) {
    return language.tryParse(text).filter(it -> !it.getParseResult().hasSyntaxErrors()).isPresent();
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
