package giveway.dsl.ide;

import com.google.common.base.Suppliers;
import giveway.Cancellation;
import giveway.Require;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.UseLines;
import giveway.dsl.way.WayPackage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Follows names from a text into the files that it uses, and into those that use them. */
final class CrossReferences {
  /** A file that has been read; the text in hand is the one with no source. */
  private final class Loaded {
    private final Optional<SourceFile> source;
    private final String text;
    private final Supplier<Names> names;
    private final Supplier<List<Loaded>> seen = Suppliers.memoize(this::findSeen);

    Loaded(Optional<SourceFile> source, String text) {
      this.source = source;
      this.text = text;
      names = Suppliers.memoize(() -> namesIn(text));
    }

    /** This text, and then those that it uses. */
    List<Loaded> seen() {
      return seen.get();
    }

    private List<Loaded> findSeen() {
      Stream<Path> used =
          source.map(SourceFile::path).or(context::file).stream()
              .flatMap(path -> UseLines.closure(path, text, CrossReferences.this::read).stream());
      return Stream.concat(Stream.of(this), used.flatMap(path -> load(path).stream())).toList();
    }

    /** A text that does not hold the name is spared the parser. */
    Optional<Names.Use> declarationOf(Names.Use use) {
      return text.contains(use.name()) ? names.get().declarationOf(use) : Optional.empty();
    }

    List<Range> placesOf(Names.Use use) {
      return text.contains(use.name())
          ? names.get().sameAs(use).stream().map(each -> each.range().inFile(source)).toList()
          : List.of();
    }

    /** For the end of a phrase: " in layout.way", or nothing for the text in hand. */
    String where() {
      return source.map(file -> " in " + file.name()).orElse("");
    }
  }

  private final WayLanguage language;
  private final FileContext context;
  private final Loaded inHand;
  private final Map<Path, Optional<Loaded>> loaded = new HashMap<>();

  CrossReferences(WayLanguage language, String text, FileContext context) {
    this.language = language;
    this.context = context;
    inHand = new Loaded(Optional.empty(), text);
    context.file().ifPresent(file -> loaded.put(FileContext.identity(file), Optional.of(inHand)));
  }

  private Names namesIn(String text) {
    Cancellation.check();
    return language.tryParse(text).map(Names::of).orElse(Names.NONE);
  }

  private Optional<Loaded> load(Path file) {
    return loaded.computeIfAbsent(
        FileContext.identity(file),
        unused ->
            context
                .texts()
                .tryRead(file)
                .map(text -> new Loaded(Optional.of(new SourceFile(file, text)), text)));
  }

  private String read(Path file) throws IOException {
    return load(file).orElseThrow(() -> new IOException("it cannot be read")).text;
  }

  /** The name at an offset of the text in hand. */
  Optional<Names.Use> nameAt(int offset) {
    return inHand.names.get().at(offset);
  }

  /** From a name to its declaration, or from a use to the start of its file. */
  Optional<Jump> jumpAt(int offset) {
    for (UseLines.Line line : UseLines.in(inHand.text)) {
      if (line.range().touches(offset)) {
        return context
            .file()
            .flatMap(file -> UseLines.target(file, line))
            .flatMap(this::load)
            .map(used -> new Jump(line.range(), new Range(0, 0, used.source)));
      }
    }
    return nameAt(offset)
        .flatMap(
            use ->
                homeOf(use, inHand)
                    .map(
                        home ->
                            new Jump(
                                use.range(),
                                home.declarationOf(use)
                                    .orElseThrow()
                                    .range()
                                    .inFile(home.source))));
  }

  /** The name of a scenario or of a simulation means nothing outside its own file. */
  private static boolean isPrivate(Names.Use use) {
    return use.kind().equals(WayPackage.Literals.WAY_FILE)
        || use.kind().equals(WayPackage.Literals.SIMULATION_DECL);
  }

  /** The file that declares a name, as one text sees it. */
  private Optional<Loaded> homeOf(Names.Use use, Loaded viewer) {
    return (isPrivate(use) ? Stream.of(viewer) : viewer.seen().stream())
        .filter(each -> each.declarationOf(use).isPresent())
        .findFirst();
  }

  /** The texts in which a name stands for what it does in the text in hand, which comes first. */
  private List<Loaded> sharing(Names.Use use) {
    Optional<Loaded> home = isPrivate(use) ? Optional.empty() : homeOf(use, inHand);
    if (home.isEmpty()) {
      return List.of(inHand);
    }
    return Stream.concat(
            Stream.of(inHand),
            context.neighbours().get().stream().flatMap(file -> load(file).stream()))
        .flatMap(each -> each.seen().stream())
        .distinct()
        .filter(each -> each.seen().contains(home.get()) && homeOf(use, each).equals(home))
        .toList();
  }

  List<Range> references(int offset) {
    return nameAt(offset).stream()
        .flatMap(use -> sharing(use).stream().flatMap(each -> each.placesOf(use).stream()))
        .toList();
  }

  /** Throws an {@link IllegalArgumentException} if the meaning of some file would change. */
  List<Edit> rename(int offset, String newName) {
    requireWellFormed(inHand);
    Names.Use old =
        nameAt(offset)
            .orElseThrow(() -> new IllegalArgumentException("There is no name here to rename."));
    List<Lexeme> words = Lexeme.all(newName);
    Require.that(
        words.size() == 1
            && words.get(0).is(newName)
            && Set.of(Lexeme.Kind.NAME, Lexeme.Kind.KEYWORD).contains(words.get(0).kind()),
        "A name is made of letters, digits and '_', and does not begin with a digit.");
    List<Edit> edits = new ArrayList<>();
    for (Loaded each : sharing(old)) {
      List<Edit> own = each.placesOf(old).stream().map(place -> new Edit(place, newName)).toList();
      if (each.text.contains(old.name())) {
        requireWellFormed(each);
      }
      if (!newName.equals(old.name())) {
        requireFree(new Names.Use(old.kind(), newName, old.range(), true), each);
        Require.that(
            own.isEmpty() || keepsItsForm(each, own),
            "%s would mean something else in one of the places where %s is used%s."
                .formatted(newName, old.name(), each.where()));
      }
      edits.addAll(own);
    }
    return edits;
  }

  private static void requireWellFormed(Loaded each) {
    Require.that(
        each.names.get().wellFormed(),
        "Mend the syntax error" + each.where() + " first: it may hide uses of the name.");
  }

  private void requireFree(Names.Use wanted, Loaded viewer) {
    Optional<Loaded> owner = homeOf(wanted, viewer);
    Require.that(
        owner.isEmpty(),
        "The name " + wanted.name() + " is taken" + owner.map(Loaded::where).orElse("") + ".");
  }

  private boolean keepsItsForm(Loaded each, List<Edit> edits) {
    Names after = namesIn(Edit.apply(edits, each.text));
    return after.wellFormed() && after.uses().size() == each.names.get().uses().size();
  }
}
