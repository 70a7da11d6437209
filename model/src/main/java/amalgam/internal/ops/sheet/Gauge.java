package amalgam.internal.ops.sheet;

/**
 * What holds all over a sheet.
 *
 * @param kFactor how deep the neutral layer lies under the inside of a bend, as a share of the thickness
 * @param slack the distance within which places count as one, which is wider for a loosely made solid
 */
record Gauge(double thickness, double kFactor, double slack) {
    /** The width of sheet that a bend takes, on the flat. */
    double allowance(double innerRadius, double degrees) {
        return (innerRadius + kFactor * thickness) * Math.toRadians(degrees);
    }
}
