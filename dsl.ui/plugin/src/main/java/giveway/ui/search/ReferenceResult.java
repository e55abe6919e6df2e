package giveway.ui.search;

import giveway.Text;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;

/** The uses of a name. Through its adapters, Eclipse marks them in the editor and follows edits. */
public final class ReferenceResult extends AbstractTextSearchResult
    implements IEditorMatchAdapter, IFileMatchAdapter {
  private final ReferenceQuery query;

  ReferenceResult(ReferenceQuery query) {
    this.query = query;
  }

  @Override
  public String getLabel() {
    return query.getLabel() + ": " + Text.count(getMatchCount(), "place");
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public @Nullable ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public ISearchQuery getQuery() {
    return query;
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return this;
  }

  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return this;
  }

  @Override
  public boolean isShownInEditor(Match match, IEditorPart editor) {
    return ((ReferenceQuery.Use) match.getElement()).isIn(editor.getEditorInput());
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
    return matchesIf(use -> use.isIn(editor.getEditorInput()));
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
    return matchesIf(use -> use.file().equals(Optional.of(file)));
  }

  private Match[] matchesIf(Predicate<ReferenceQuery.Use> contained) {
    return Stream.of(getElements())
        .map(ReferenceQuery.Use.class::cast)
        .filter(contained)
        .flatMap(use -> Stream.of(getMatches(use)))
        .toArray(Match[]::new);
  }

  @Override
  public @Nullable IFile getFile(Object element) {
    return element instanceof ReferenceQuery.Use use ? use.file().orElse(null) : null;
  }
}
