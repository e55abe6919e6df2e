package giveway.dsl.translation;

import giveway.Text;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.diagnostics.Spelling;
import giveway.dsl.way.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The declarations of one kind: each is translated once, on first use, wherever it stands. */
final class Definitions<D extends Declaration, T> {
  private static final int DEEP = 20;

  private final String kind;
  private final List<Declaration> ofAllKinds;
  private final List<D> declarations;
  private final Function<D, T> translate;
  private final Problems problems;
  private final Map<D, Optional<T>> results = new HashMap<>();
  private final Set<D> inProgress = new HashSet<>();
  private boolean linked;

  Definitions(
      String kind,
      List<Declaration> ofAllKinds,
      Class<D> type,
      Function<D, T> translate,
      Problems problems) {
    this.kind = kind;
    this.ofAllKinds = ofAllKinds;
    this.declarations = ofAllKinds.stream().filter(type::isInstance).map(type::cast).toList();
    this.translate = translate;
    this.problems = problems;
  }

  /** Translates them all, in order, and leaves out those that fail. */
  Map<D, T> all() {
    Map<String, D> names = new HashMap<>();
    Map<D, T> all = new LinkedHashMap<>();
    for (D declaration : declarations) {
      if (problems.isFull()) {
        break;
      }
      D first = names.putIfAbsent(declaration.getName(), declaration);
      if (first != null) {
        problems.report(
            Code.DUPLICATE,
            Range.nameOf(declaration),
            "There is already a "
                + kind
                + " named "
                + declaration.getName()
                + (first.eContainer().equals(declaration.eContainer())
                    ? ""
                    : ", in " + fileOf(first))
                + ".");
      }
      result(declaration).ifPresent(value -> all.put(declaration, value));
    }
    return all;
  }

  /** All of them, for work that a missing one would mislead. */
  List<T> allOrAbandon() {
    return declarations.stream()
        .map(each -> result(each).orElseThrow(Problems.Abandoned::new))
        .toList();
  }

  boolean declares(String name) {
    return declarations.stream().anyMatch(each -> each.getName().equals(name));
  }

  /** How many there are, right or wrong. */
  int count() {
    return declarations.size();
  }

  /** What a reference stands for. {@code target} is the value of the owner's feature. */
  T get(D target, EObject owner, EReference feature) {
    if (target.eIsProxy()) {
      throw unknown(owner, feature);
    }
    if (inProgress.contains(target)) {
      throw problems.fail(
          Code.CIRCULAR_DEFINITION,
          Range.of(owner, feature),
          target.getName() + " is defined in terms of itself.");
    }
    return result(target).orElseThrow(Problems.Abandoned::new);
  }

  private Optional<T> result(D declaration) {
    Optional<T> result = results.get(declaration);
    if (result == null) {
      inProgress.add(declaration);
      linkAheadIfDeep();
      result = Problems.attempt(() -> translate.apply(declaration));
      inProgress.remove(declaration);
      results.put(declaration, result);
    }
    return result;
  }

  /**
   * A chain of definitions can be too deep for the stack, which is reported as a limit. The linker
   * takes locks, so it must not be the one to overflow: deep chains have their names linked first.
   */
  private void linkAheadIfDeep() {
    if (!linked && inProgress.size() >= DEEP) {
      linked = true;
      ofAllKinds.forEach(EcoreUtil::resolveAll);
    }
  }

  private static String fileOf(Declaration declaration) {
    return SourceFile.of(declaration).map(SourceFile::name).orElse("the scenario's own file");
  }

  /** The name that a reference has in the text. */
  static String written(EObject owner, EReference feature) {
    return NodeModelUtils.getTokenText(NodeModelUtils.findNodesForFeature(owner, feature).get(0));
  }

  /** Reports a reference that leads nowhere, and returns the exception to throw. */
  Problems.Abandoned unknown(EObject owner, EReference feature) {
    if (problems.isFull()) {
      return new Problems.Abandoned();
    }
    String name = written(owner, feature);
    Optional<D> unseen =
        declarations.stream().filter(each -> each.getName().equals(name)).findFirst();
    if (unseen.isPresent()) {
      return problems.fail(
          Code.UNKNOWN_NAME,
          Range.of(owner, feature),
          "There is no %s named %s here.\nIt is declared in %s. A file sees only its own declarations and those of the files that it uses."
              .formatted(kind, name, fileOf(unseen.get())));
    }
    List<String> names = declarations.stream().map(Declaration::getName).distinct().toList();
    Optional<String> meant = Spelling.nearest(name, names);
    Optional<String> elsewhere =
        ofAllKinds.stream()
            .filter(other -> other.getName().equals(name))
            .findFirst()
            .map(
                other ->
                    " "
                        + name
                        + " is declared with '"
                        + NodeModelUtils.getTokenText(NodeModelUtils.getNode(other))
                            .split(" ", 2)[0]
                        + "'.");
    String hint =
        meant
            .map(other -> " Did you mean " + other + "?")
            .or(() -> elsewhere)
            .orElse(
                names.isEmpty() || names.size() > 8
                    ? ""
                    : " The file has " + Text.list(names, "and") + ".");
    return problems.fail(
        Code.UNKNOWN_NAME,
        Range.of(owner, feature),
        "There is no " + kind + " named " + name + "." + hint,
        meant.stream().toArray(String[]::new));
  }
}
