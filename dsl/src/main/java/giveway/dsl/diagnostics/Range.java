package giveway.dsl.diagnostics;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/**
 * The characters from {@code start} up to, but not including, {@code end}.
 *
 * @param file where they are, if not in the text in hand
 */
public record Range(int start, int end, Optional<SourceFile> file) {
  /** A range of the text in hand. */
  public Range(int start, int end) {
    this(start, end, Optional.empty());
  }

  public static Range of(INode node) {
    ITextRegion region = node.getTextRegion();
    return new Range(
        region.getOffset(),
        region.getOffset() + region.getLength(),
        SourceFile.of(node.getSemanticElement()));
  }

  public static Range of(EObject element) {
    return of(NodeModelUtils.getNode(element));
  }

  /** The text of one feature, such as a name; the whole element if the feature is not written. */
  public static Range of(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty() ? of(element) : of(nodes.get(0));
  }

  /** The name of a declaration or a file; the very start of a file that has none. */
  public static Range nameOf(EObject element) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    return element.eGet(name) == null ? new Range(0, 0, SourceFile.of(element)) : of(element, name);
  }

  /** Whether it is in the text in hand. */
  public boolean isLocal() {
    return file.isEmpty();
  }

  /** The same offsets in another file. */
  public Range inFile(Optional<SourceFile> other) {
    return new Range(start, end, other);
  }

  /** The smallest range that holds both. */
  public Range through(Range other) {
    return new Range(Math.min(start, other.start), Math.max(end, other.end), file);
  }

  /** Whether a caret at this offset of the text in hand is in the range or at an end of it. */
  public boolean touches(int offset) {
    return isLocal() && start <= offset && offset <= end;
  }

  public boolean holds(Range other) {
    return file.equals(other.file) && start <= other.start && other.end <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }

  public int length() {
    return end - start;
  }
}
