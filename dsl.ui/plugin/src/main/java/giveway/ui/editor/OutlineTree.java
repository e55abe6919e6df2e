package giveway.ui.editor;

import giveway.dsl.ide.OutlineEntry;
import giveway.ui.Plugin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.jspecify.annotations.Nullable;

/** Shows an outline in a tree, with icons. The Outline view and the quick outline share it. */
final class OutlineTree implements ITreeContentProvider {
  /** A place in the tree. It is equal to the same place after an edit, so that it stays open. */
  record Node(Optional<Node> parent, String label, int repeat) {}

  private final TreeViewer viewer;
  private final Map<Node, OutlineEntry> entries = new HashMap<>();
  private final Map<Optional<Node>, List<Node>> children = new HashMap<>();

  OutlineTree(TreeViewer viewer) {
    this.viewer = viewer;
    ResourceManager images =
        new LocalResourceManager(JFaceResources.getResources(), viewer.getControl());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(this);
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            node -> ((Node) node).label, node -> images.get(icon((Node) node))));
    viewer.setInput(this);
  }

  private ImageDescriptor icon(Node node) {
    String name =
        node.parent.isPresent() ? "line" : entryOf(node).map(OutlineEntry::keyword).orElse("line");
    return ImageDescriptor.createFromFile(Plugin.class, "/icons/" + name + ".png");
  }

  void show(List<OutlineEntry> declarations) {
    entries.clear();
    children.clear();
    add(Optional.empty(), declarations);
    viewer.refresh();
  }

  private void add(Optional<Node> parent, List<OutlineEntry> below) {
    Map<String, Integer> repeats = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (OutlineEntry entry : below) {
      String label = (entry.keyword() + " " + entry.name()).strip();
      Node node = new Node(parent, label, repeats.merge(label, 1, Integer::sum));
      nodes.add(node);
      entries.put(node, entry);
      add(Optional.of(node), entry.children());
    }
    children.put(parent, nodes);
  }

  Optional<OutlineEntry> entryOf(@Nullable Object node) {
    return Optional.ofNullable(entries.get(node));
  }

  /** Selects the innermost entry at an offset. */
  void select(int offset) {
    Optional<Node> found = Optional.empty();
    for (Optional<Node> deeper = childAt(found, offset);
        deeper.isPresent();
        deeper = childAt(found, offset)) {
      found = deeper;
    }
    viewer.setSelection(new StructuredSelection(found.stream().toList()), true);
  }

  private Optional<Node> childAt(Optional<Node> parent, int offset) {
    return children.getOrDefault(parent, List.of()).stream()
        .filter(node -> entryOf(node).orElseThrow().range().touches(offset))
        .findFirst();
  }

  @Override
  public Object[] getElements(Object input) {
    return children.getOrDefault(Optional.<Node>empty(), List.of()).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return children.getOrDefault(Optional.of((Node) parent), List.of()).toArray();
  }

  @Override
  public @Nullable Object getParent(Object node) {
    return node instanceof Node place ? place.parent.orElse(null) : null;
  }

  @Override
  public boolean hasChildren(Object node) {
    return getChildren(node).length > 0;
  }
}
