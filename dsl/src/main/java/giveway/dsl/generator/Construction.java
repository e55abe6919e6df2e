package giveway.dsl.generator;

import java.util.List;
import java.util.function.Supplier;

/**
 * The expression that builds one element: its start, then calls on a builder.
 *
 * @param builder the builder's type as it is written; asked for only if a helper method needs it
 * @param calls empty if the start is the whole expression and needs no {@code build()}
 */
record Construction(
    Object element, Class<?> type, Supplier<String> builder, String start, List<String> calls) {}
