package amalgam.internal.hlr;

import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The pieces of a curve that are seen, and those that are not. */
record VisibilitySplit(List<Curve> seen, List<Curve> unseen) {
    private static final double[] PROBES = {0.04, 0.29, 0.52, 0.74, 0.96};

    /**
     * Probes vote on each piece, since the mesh can be wrong close to an outline.
     *
     * @param passes where the curve passes an outline
     * @param lead by how much something is in front of a point
     * @param mayPlunge whether the curve can also run into what hides it
     */
    static VisibilitySplit of(Curve curve, List<Double> passes, ToDoubleFunction<Point> lead, boolean mayPlunge) {
        List<Double> cuts = curve.cutAt(passes);
        Set<Double> seen = new HashSet<>();
        for (int i = 1; i < cuts.size(); i++) {
            double from = cuts.get(i - 1);
            double span = cuts.get(i) - from;
            int votes = 0;
            boolean last = false;
            for (int probe = 0; probe < PROBES.length; probe++) {
                double t = from + span * PROBES[probe];
                boolean clear = lead.applyAsDouble(curve.at(t)) <= 0;
                if (mayPlunge && probe > 0 && clear != last) {
                    double before = from + span * PROBES[probe - 1];
                    double entry = clear ? entry(curve, t, before, lead) : entry(curve, before, t, lead);
                    if (entry > 0) {
                        cuts.add(i, entry);
                        votes = clear ? 0 : PROBES.length;
                        break;
                    }
                }
                votes += clear ? 1 : 0;
                last = clear;
            }
            if (2 * votes > PROBES.length) {
                seen.add(from);
            }
        }
        return new VisibilitySplit(
                curve.stretches(cuts, (from, to) -> seen.contains(from)),
                curve.stretches(cuts, (from, to) -> !seen.contains(from)));
    }

    /** Where a curve, between a seen point and a hidden one, plunges into a face; -1 if it goes behind one instead. */
    private static double entry(Curve curve, double seen, double unseen, ToDoubleFunction<Point> lead) {
        double outside = seen;
        double inside = unseen;
        while (curve.at(outside).spaceTo(curve.at(inside)) > Curve.TOLERANCE / 100) {
            double middle = (outside + inside) / 2;
            if (lead.applyAsDouble(curve.at(middle)) <= 0) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        return lead.applyAsDouble(curve.at(inside)) < Curve.TOLERANCE / 10 ? inside : -1;
    }
}
