package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;

/**
 * A completion.
 *
 * @param text what to insert; in a snippet, each {@code ${word}} is a place for the user to fill in
 * @param replaces the part of a word that has been typed already
 */
public record Proposal(Kind kind, String label, String detail, String text, Range replaces) {
  public enum Kind {
    UNIT,
    NAME,
    KEYWORD,
    SNIPPET
  }
}
