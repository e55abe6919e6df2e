package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.LinkDef;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.RuleDef;
import giveway.dsl.way.SegmentDef;
import giveway.dsl.way.Setting;
import giveway.dsl.way.WayFile;
import giveway.dsl.way.WayPackage;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/**
 * A declaration, a link or a use, or a line within one: a setting, a rule or a segment.
 *
 * @param type its class in the model
 * @param name a declaration's name, a link's points, a use's file, or the beginning of a line's
 *     text
 * @param nameRange where the name stands; for a line, its first word
 * @param range all its text
 * @param children the lines within it
 */
public record OutlineEntry(
    EClass type, String name, Range nameRange, Range range, List<OutlineEntry> children) {
  private static final int LONGEST_LINE = 60;
  private static final Pattern SPACE = Pattern.compile("\\s+");

  /** A block of thousands of rules shows only its first ones. */
  private static final int MOST_CHILDREN = 200;

  /** The declarations, links and uses, in order. */
  static List<OutlineEntry> all(XtextResource resource) {
    if (!(resource.getParseResult().getRootASTElement() instanceof WayFile file)) {
      return List.of();
    }
    String text = resource.getParseResult().getRootNode().getText();
    return file.eContents().stream()
        .flatMap(each -> entry(each, text).stream())
        .sorted(Comparator.comparingInt(each -> each.range.start()))
        .toList();
  }

  /** Nothing for one that a syntax error has left without a name. */
  private static Optional<OutlineEntry> entry(EObject element, String text) {
    if (element instanceof Declaration named) {
      boolean brief = named instanceof RobotDecl || named instanceof PointDecl;
      return Optional.ofNullable(named.getName())
          .filter(name -> !name.isEmpty())
          .map(
              name ->
                  new OutlineEntry(
                      named.eClass(),
                      name,
                      Range.nameOf(named),
                      Range.of(named),
                      brief ? List.of() : lines(named, text)));
    }
    Range name =
        element instanceof LinkDef
            ? Range.of(element, WayPackage.Literals.LINK_DEF__FROM)
                .through(Range.of(element, WayPackage.Literals.LINK_DEF__TO))
            : Range.of(element, WayPackage.Literals.USE_DEF__FILE);
    Range whole = Range.of(element);
    return name.start() == whole.start()
        ? Optional.empty()
        : Optional.of(
            new OutlineEntry(
                element.eClass(),
                element instanceof LinkDef
                    ? SPACE.matcher(name.in(text)).replaceAll(" ")
                    : name.in(text),
                name,
                whole,
                List.of()));
  }

  private static List<OutlineEntry> lines(EObject owner, String text) {
    return owner.eContents().stream()
        .filter(
            each ->
                each instanceof Setting || each instanceof RuleDef || each instanceof SegmentDef)
        .filter(each -> NodeModelUtils.getNode(each) != null && Range.of(each).length() > 0)
        .limit(MOST_CHILDREN)
        .map(each -> line(each, text))
        .toList();
  }

  private static OutlineEntry line(EObject element, String text) {
    Range range = Range.of(element);
    String start =
        text.substring(range.start(), Math.min(range.end(), range.start() + 4 * LONGEST_LINE));
    boolean block = text.charAt(range.end() - 1) == '}';
    String name =
        start.replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*|\\{.*", " ").replaceAll("\\s+", " ").strip();
    int word = start.split("[\\s({>]", 2)[0].length();
    return new OutlineEntry(
        element.eClass(),
        name.length() > LONGEST_LINE ? name.substring(0, LONGEST_LINE) + "..." : name,
        new Range(range.start(), range.start() + word),
        range,
        block ? lines(element, text) : List.of());
  }

  /** Whether it is a declaration, a link or a use, and not a line within one. */
  public boolean isDeclaration() {
    return WayPackage.Literals.DECLARATION.isSuperTypeOf(type)
        || type.equals(WayPackage.Literals.LINK_DEF)
        || type.equals(WayPackage.Literals.USE_DEF);
  }

  /** The word that begins the declaration; empty for a line. */
  public String keyword() {
    return isDeclaration() ? keyword(type) : "";
  }

  static String keyword(EClass type) {
    return type.getName().replace("Decl", "").replace("Def", "").toLowerCase(Locale.ROOT);
  }
}
