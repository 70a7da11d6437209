package amalgam.internal.ops.sheet;

/**
 * What was asked of a flange.
 *
 * @param radius the inner one, or null for the sheet's thickness
 * @param relief the width of slots and corner gaps, or null for the sheet's thickness
 */
public record FlangeSpec(
        double length,
        double angle,
        Double radius,
        double startMargin,
        double endMargin,
        Double relief,
        boolean flush) {}
