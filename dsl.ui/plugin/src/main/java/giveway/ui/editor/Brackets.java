package giveway.ui.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches round brackets and braces. */
public final class Brackets extends DefaultCharacterPairMatcher {
  public Brackets() {
    super(new char[] {'(', ')', '{', '}'});
  }
}
