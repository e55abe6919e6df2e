package giveway.ui.view;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.PictureLinks;
import giveway.dsl.ide.WayServices;
import giveway.ui.editor.WayEditor;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** Follows the text and the caret of the active editor, and plays its simulations. */
public final class PictureView extends ViewPart {
  public static final String ID = "giveway.ui.pictures";

  private Optional<PicturePane> pane = Optional.empty();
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
    pane = Optional.of(new PicturePane(parent, this::goToText));
    getSite().getPage().addPartListener(parts);
    follow();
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

  /** Another kind of editor leaves the last scenario in view. */
  private void follow() {
    if (getSite().getPage().getActiveEditor() instanceof WayEditor active) {
      follow(Optional.of(active));
    }
  }

  private void follow(Optional<WayEditor> next) {
    if (!next.equals(editor)) {
      editor.ifPresent(old -> old.unwatch(watcher));
      editor = next;
      editor.ifPresent(active -> active.watch(watcher));
      pane.ifPresent(PicturePane::clear);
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
          .compilation()
          .ifPresent(compilation -> pane.get().show(compilation, active.selection().getOffset()));
    }
  }

  @Override
  public void setFocus() {
    pane.ifPresent(PicturePane::setFocus);
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(parts);
    editor.ifPresent(old -> old.unwatch(watcher));
    pane = Optional.empty();
    super.dispose();
  }
}
