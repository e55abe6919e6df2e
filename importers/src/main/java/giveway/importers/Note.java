package giveway.importers;

/**
 * One kind of thing that an import left out or changed.
 *
 * @param kind a name for programs, such as {@code signals}
 * @param count how many things of that kind there were
 * @param text a line for people, which includes the count
 */
public record Note(String kind, long count, String text) {}
