package giveway.ui.view;

import giveway.dsl.ide.map.Scene;
import giveway.dsl.ide.map.Tool;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The map's tools, its zoom, and a choice of level if it has several. */
final class MapToolbar {
  private final MapCanvas canvas;
  private final Map<Tool, ToolItem> tools = new EnumMap<>(Tool.class);
  private final Combo level;
  private final RowData levelData = new RowData();
  private List<Integer> levels = List.of();

  MapToolbar(Composite parent, MapCanvas canvas) {
    this.canvas = canvas;
    RowLayoutFactory.fillDefaults().center(true).spacing(6).margins(4, 0).applyTo(parent);
    ToolBar drawing = new ToolBar(parent, SWT.FLAT);
    tool(drawing, Tool.MOVE, "Move", "M");
    tool(drawing, Tool.POINT, "Point", "P");
    tool(drawing, Tool.LINK, "Link", "L");
    tool(drawing, Tool.TWO_WAY, "Two-Way", "T");
    ToolBar looking = new ToolBar(parent, SWT.FLAT);
    button(looking, "+", "Zoom in (+)", canvas::zoomIn);
    button(looking, "\u2212", "Zoom out (-)", canvas::zoomOut);
    button(looking, "Fit", "Show everything (0)", canvas::fit);
    button(looking, "Find", "Go to what the caret is on (F)", canvas::findMarked);
    level = new Combo(parent, SWT.READ_ONLY);
    level.setToolTipText("The level to work on");
    level.setLayoutData(levelData);
    level.addListener(SWT.Selection, event -> canvas.choose(chosenLevel()));
    offer(List.of());
  }

  private void tool(ToolBar bar, Tool tool, String label, String key) {
    ToolItem item = new ToolItem(bar, SWT.RADIO);
    item.setText(padded(label));
    item.setToolTipText(tool.advice() + " (" + key + ")");
    item.addListener(
        SWT.Selection,
        event -> {
          if (item.getSelection()) {
            canvas.use(tool);
            canvas.control.setFocus();
          }
        });
    tools.put(tool, item);
  }

  private void button(ToolBar bar, String label, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(padded(label));
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          action.run();
          canvas.control.setFocus();
        });
  }

  /** A toolbar leaves no room between words. */
  private static String padded(String label) {
    return " " + label + " ";
  }

  private OptionalInt chosenLevel() {
    int index = level.getSelectionIndex();
    return index < 1 ? OptionalInt.empty() : OptionalInt.of(levels.get(index - 1));
  }

  /** Shows the canvas's tool and levels. */
  void update() {
    tools.forEach((tool, item) -> item.setSelection(tool == canvas.pointer.tool()));
    Scene scene = canvas.pointer.scene();
    List<Integer> now = scene.content().levels();
    if (!now.equals(levels)) {
      offer(now);
    }
    if (!chosenLevel().equals(scene.level())) {
      level.select(scene.level().isEmpty() ? 0 : 1 + levels.indexOf(scene.level().getAsInt()));
    }
  }

  private void offer(List<Integer> now) {
    levels = now;
    level.setItems("All levels");
    levels.forEach(each -> level.add("Level " + each));
    level.select(0);
    levelData.exclude = levels.stream().allMatch(each -> each == 0);
    level.setVisible(!levelData.exclude);
    level.getParent().getParent().layout(true, true);
  }
}
