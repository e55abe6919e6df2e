package giveway.ui.view;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.PictureLinks;
import giveway.dsl.ide.WayServices;
import giveway.ui.editor.WayEditor;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** The map and the pictures of the active editor. They follow its text and its caret. */
public final class PictureView extends ViewPart {
  public static final String ID = "giveway.ui.pictures";

  private Optional<PicturePane> pane = Optional.empty();
  private Optional<MapPane> map = Optional.empty();
  private Runnable focus = () -> {};
  private Optional<WayEditor> editor = Optional.empty();
  private final Runnable watcher = this::refreshSoon;
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          if (editor.equals(Optional.ofNullable(part.getPart(false)))) {
            follow(Optional.empty());
          }
        }
      };

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    Label coordinates = new Label(tabs, SWT.RIGHT);
    tabs.setTopRight(coordinates, SWT.FILL);
    MapPane mapPane = new MapPane(tab(tabs, "Map"), coordinates, getViewSite());
    Composite page = tab(tabs, "Pictures");
    PicturePane pictures = new PicturePane(bar, page, () -> raise(tabs, page), this::goToText);
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> raise(tabs, tabs.getSelection().getControl()));
    focus =
        () -> (tabs.getSelectionIndex() == 0 ? mapPane.control() : pictures.control()).setFocus();
    map = Optional.of(mapPane);
    pane = Optional.of(pictures);
    getSite().getPage().addPartListener(parts);
    follow();
  }

  private static Composite tab(CTabFolder tabs, String title) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    Composite content = new Composite(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
    return content;
  }

  private void raise(CTabFolder tabs, Control content) {
    boolean onMap = content.equals(tabs.getItem(0).getControl());
    tabs.setSelection(onMap ? 0 : 1);
    pane.ifPresent(pictures -> pictures.setVisible(!onMap));
  }

  /** Takes the kind of the part that was clicked, and its names. */
  private void goToText(List<String> part) {
    if (editor.isEmpty() || pane.isEmpty() || part.size() < 2) {
      return;
    }
    WayEditor active = editor.get();
    String block = pane.get().block();
    Optional<Range> place =
        part.size() > 2
            ? active
                .compilation()
                .flatMap(latest -> PictureLinks.priority(latest, block, part.get(1), part.get(2)))
            : PictureLinks.declaration(
                    WayServices.get().outline(active.document().get()), part.get(0), part.get(1))
                .or(
                    () ->
                        active
                            .compilation()
                            .flatMap(
                                latest ->
                                    PictureLinks.usedDeclaration(
                                        latest, part.get(0), part.get(1))));
    place.ifPresent(
        range -> {
          getSite().getPage().activate(active);
          active.reveal(range);
        });
  }

  /** Another kind of editor leaves the last scenario in view, as does one that the map is using. */
  private void follow() {
    if (map.filter(MapPane::isOpeningAnEditor).isEmpty()
        && getSite().getPage().getActiveEditor() instanceof WayEditor active) {
      follow(Optional.of(active));
    }
  }

  private void follow(Optional<WayEditor> next) {
    if (!next.equals(editor)) {
      editor.ifPresent(old -> old.unwatch(watcher));
      editor = next;
      editor.ifPresent(active -> active.watch(watcher));
      pane.ifPresent(PicturePane::clear);
      map.ifPresent(shown -> shown.follow(next));
    }
    refresh();
  }

  private void refreshSoon() {
    Display.getDefault().asyncExec(this::refresh);
  }

  private void refresh() {
    if (pane.isPresent() && editor.isPresent() && getSite().getPage().isPartVisible(this)) {
      WayEditor active = editor.get();
      active
          .analysis()
          .ifPresent(
              analysis -> {
                int caret = active.selection().getOffset();
                map.ifPresent(shown -> shown.show(analysis, caret));
                pane.get().show(analysis.compilation(), caret);
              });
    }
  }

  @Override
  public void setFocus() {
    focus.run();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(parts);
    editor.ifPresent(old -> old.unwatch(watcher));
    pane = Optional.empty();
    map = Optional.empty();
    super.dispose();
  }
}
