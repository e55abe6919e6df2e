package giveway.dsl.units;

/** A value in SI units, with its dimension. */
public record Quantity(double value, Dimension dimension) {}
