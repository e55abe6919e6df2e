package giveway.ui.editor;

import giveway.dsl.validation.Compilation;

/**
 * A text that an editor has held, and all that is known about it. It equals only itself, so that a
 * text which is changed and changed back counts as analysed anew.
 */
public final class Analysis {
  private final String text;
  private final Compilation compilation;

  Analysis(String text, Compilation compilation) {
    this.text = text;
    this.compilation = compilation;
  }

  public String text() {
    return text;
  }

  public Compilation compilation() {
    return compilation;
  }
}
