package giveway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The API is what is public and not marked {@link Internal}. docs/api.txt lists it, and is a
 * promise.
 */
class ApiTest {
  private static final Path LIST = Path.of(System.getProperty("giveway.root"), "docs/api.txt");
  private static final List<String> API = new ArrayList<>();
  private static final List<String> UNDOCUMENTED = new ArrayList<>();
  private static final Set<String> INTERNAL = new HashSet<>();
  private static Trees trees;

  @BeforeAll
  static void readTheSources() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (Stream<Path> all = Files.walk(Path.of("src/main/java"));
        var files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var sources =
          files.getJavaFileObjectsFromPaths(
              all.filter(file -> file.toString().endsWith(".java")).sorted().toList());
      JavacTask task = (JavacTask) compiler.getTask(null, files, null, null, null, sources);
      trees = Trees.instance(task);
      for (var unit : task.parse()) {
        unit.getTypeDecls()
            .forEach(
                type ->
                    visit(
                        new TreePath(new TreePath(unit), type),
                        unit.getPackageName().toString(),
                        false));
      }
    }
  }

  private static void visit(TreePath path, String owner, boolean inInterface) {
    if (path.getLeaf() instanceof ClassTree type) {
      if (!isApi(type.getModifiers(), inInterface)) {
        INTERNAL.add(
            owner.matches("[a-z.]+") && type.getModifiers().getFlags().contains(Modifier.PUBLIC)
                ? type.getSimpleName().toString()
                : "");
        return;
      }
      String name = owner + "." + type.getSimpleName();
      add(path, type.getKind().name().toLowerCase(Locale.ROOT) + " " + name);
      for (Tree member : type.getMembers()) {
        if (member instanceof VariableTree field
            && type.getKind() == Tree.Kind.RECORD
            && !field.getModifiers().getFlags().contains(Modifier.STATIC)) {
          API.add("  " + field.getType() + " " + field.getName() + "()");
        }
      }
      Map<Boolean, List<Tree>> nested =
          type.getMembers().stream()
              .collect(Collectors.partitioningBy(ClassTree.class::isInstance));
      Stream.of(false, true)
          .flatMap(which -> nested.get(which).stream())
          .forEach(
              member ->
                  visit(new TreePath(path, member), name, type.getKind() == Tree.Kind.INTERFACE));
    } else if (path.getLeaf() instanceof MethodTree method
        && isApi(method.getModifiers(), inInterface)
        && !method.getModifiers().toString().contains("@Override")) {
      String parameters =
          method.getParameters().stream()
              .map(each -> each.toString().replaceAll("/\\*.*?\\*/|final | \\w+$", "").strip())
              .collect(Collectors.joining(", ", "(", ")"));
      String prefix = method.getModifiers().getFlags().contains(Modifier.STATIC) ? "static " : "";
      add(
          path,
          "  "
              + (method.getReturnType() == null
                  ? "new"
                  : prefix + method.getReturnType() + " " + method.getName())
              + parameters);
    } else if (path.getLeaf() instanceof VariableTree field
        && isApi(field.getModifiers(), inInterface)) {
      add(path, "  " + field.getName());
    }
  }

  private static boolean isApi(ModifiersTree modifiers, boolean inInterface) {
    Set<Modifier> flags = modifiers.getFlags();
    return (flags.contains(Modifier.PUBLIC) || (inInterface && !flags.contains(Modifier.PRIVATE)))
        && !modifiers.toString().contains("@Internal");
  }

  private static void add(TreePath path, String line) {
    API.add(line);
    if (trees.getDocComment(path) == null) {
      UNDOCUMENTED.add(
          Path.of(path.getCompilationUnit().getSourceFile().toUri()).getFileName() + line);
    }
  }

  /** To add to the API, copy target/api.txt over the list. Nothing may leave it. */
  @Test
  void isWhatTheListPromises() throws IOException {
    Files.write(Path.of("target/api.txt"), API);
    assertThat(API).containsExactlyElementsOf(Files.readAllLines(LIST));
  }

  @Test
  void isDocumented() {
    assertThat(UNDOCUMENTED).isEmpty();
  }

  @Test
  void mentionsNoInternalType() {
    assertThat(API)
        .filteredOn(line -> line.startsWith(" "))
        .noneMatch(
            line ->
                Stream.of(line.split("\\W+", -1))
                    .anyMatch(word -> !word.isEmpty() && INTERNAL.contains(word)));
  }
}
