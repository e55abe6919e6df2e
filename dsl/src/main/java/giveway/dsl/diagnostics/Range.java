package giveway.dsl.diagnostics;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** The characters from {@code start} up to, but not including, {@code end}. */
public record Range(int start, int end) {
  public static Range of(INode node) {
    ITextRegion region = node.getTextRegion();
    return new Range(region.getOffset(), region.getOffset() + region.getLength());
  }

  public static Range of(EObject element) {
    return of(NodeModelUtils.getNode(element));
  }

  /** The text of one feature, such as a name; the whole element if the feature is not written. */
  public static Range of(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty() ? of(element) : of(nodes.get(0));
  }

  public static Range nameOf(EObject element) {
    return of(element, element.eClass().getEStructuralFeature("name"));
  }

  /** The smallest range that holds both. */
  public Range through(Range other) {
    return new Range(Math.min(start, other.start), Math.max(end, other.end));
  }

  /** Whether a caret at this offset is in the range or at an end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean holds(Range other) {
    return start <= other.start && other.end <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }

  public int length() {
    return end - start;
  }
}
