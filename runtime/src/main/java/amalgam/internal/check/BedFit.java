package amalgam.internal.check;

import amalgam.geometry.Vector;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whether a part fits the printer. A quarter turn on the bed is taken for granted, and any other turn is a warning. */
record BedFit(Orientation print, List<Double> bed) {
    private static final int STEPS_A_DEGREE = 2;

    boolean fitsSquarely() {
        return bed.isEmpty() || fitsAt(0);
    }

    Optional<Flaw> flaw() {
        if (fitsSquarely()) {
            return Optional.empty();
        }
        String sizes = "it is " + text(List.of(extent(1, 0, 0), extent(0, 1, 0), extent(0, 0, 1)))
                + " as printed, and the printer takes " + text(bed);
        OptionalDouble turn = IntStream.range(1, 90 * STEPS_A_DEGREE)
                .mapToDouble(step -> step / (double) STEPS_A_DEGREE)
                .filter(this::fitsAt)
                .findFirst();
        Vector middle = print.surface().geometry.properties().areaCenter();
        String remedy = turn.isPresent()
                ? ", so it fits only aslant; turn it on the bed by " + Numbers.text(turn.getAsDouble()) + "° clockwise"
                : "; make it smaller, or split it";
        return Optional.of(new Flaw(Rule.BED, turn.isEmpty(), sizes + remedy, middle, Flaw.NO_TRIANGLES));
    }

    private boolean fitsAt(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double one = extent(cos, sin, 0) - Tolerance.GAP;
        double other = extent(-sin, cos, 0) - Tolerance.GAP;
        return (one <= bed.get(0) && other <= bed.get(1) || one <= bed.get(1) && other <= bed.get(0))
                && extent(0, 0, 1) - Tolerance.GAP <= bed.get(2);
    }

    private double extent(double x, double y, double z) {
        double[] points = print.points();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.length; i += 3) {
            double along = x * points[i] + y * points[i + 1] + z * points[i + 2];
            low = along < low ? along : low;
            high = along > high ? along : high;
        }
        return high - low;
    }

    private static String text(List<Double> size) {
        return size.stream().map(length -> Numbers.text(length, 1)).collect(Collectors.joining(" × ", "", " mm"));
    }
}
