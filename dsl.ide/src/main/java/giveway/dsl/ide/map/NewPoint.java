package giveway.dsl.ide.map;

import giveway.dsl.translation.Translation;
import giveway.dsl.way.LetDecl;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.UseDef;
import giveway.dsl.way.WayFile;
import giveway.geometry.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;

/** A point that is drawn. It gets the first of the names P1, P2 and so on that is free. */
record NewPoint(Point place) implements Gesture {
  private static final Pattern NAME = Pattern.compile("\\bP\\d+\\b");

  @Override
  public List<List<Point>> sketch() {
    return List.of();
  }

  @Override
  public String description() {
    return "Add a point at " + Numbers.pair(place);
  }

  @Override
  public Change change(MapContent map) {
    Translation translation = map.translation().orElseThrow();
    WayFile file = translation.file();
    return Insertion.of(
        "point " + freeName(map.text(), translation) + " " + Numbers.pair(place),
        map.text(),
        EcoreUtil2.typeSelect(file.getDeclarations(), PointDecl.class),
        file.eContents().stream()
            .filter(it -> it instanceof UseDef || it instanceof LetDecl || it instanceof ModelDecl)
            .toList());
  }

  /** A name in a comment, or in a declaration that cannot be read, counts as taken too. */
  private static String freeName(String text, Translation translation) {
    Set<String> taken = new HashSet<>();
    translation.declarations().forEach(each -> taken.add(each.getName()));
    NAME.matcher(text).results().forEach(each -> taken.add(each.group()));
    int number = 1;
    while (taken.contains("P" + number)) {
      number++;
    }
    return "P" + number;
  }
}
