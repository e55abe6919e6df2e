package giveway.picture;

/**
 * A picture for a page or a paper.
 *
 * @param svg a whole SVG document that needs no other file
 */
public record Picture(String title, String svg) {}
