package amalgam.internal.curve2d;

import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;

/** The lengths of dashes and gaps in turn, and how far into that pattern a subpath starts. No lengths is no gaps. */
public record Dashes(List<Double> lengths, double offset) {
    public static final Dashes NONE = new Dashes(List.of(), 0);

    /** Of a line or a circular arc. */
    static double length(Curve curve) {
        return curve instanceof Conic arc
                ? arc.majorRadius() * Math.abs(arc.sweep())
                : curve.start().distanceTo(curve.end());
    }

    /** About how many dashes a curve gets. */
    public double countOn(Curve curve) {
        return period() > 0 ? curve.length() / period() * lengths.size() : 0;
    }

    /** Of a subpath of lines and circular arcs. A dash of no length is a very short one, so that it has a direction. */
    List<Subpath> of(Subpath path) {
        if (period() <= 0) {
            return List.of(path);
        }
        double total = path.curves().stream().mapToDouble(Dashes::length).sum();
        List<Subpath> dashes = new ArrayList<>();
        double at = -(offset - 2 * period() * Math.floor(offset / (2 * period())));
        boolean fromStart = false;
        boolean toEnd = false;
        for (int i = 0; at < total - Joints.SHORTEST; i++) {
            double length = lengths.get(i % lengths.size());
            if (i % 2 == 0 && (at >= 0 || at + length > 0)) {
                dashes.add(new Subpath(stretch(path, at, at + Math.max(length, Tolerance.TOUCHING)), false));
                fromStart |= at <= 0;
                toEnd = at + length >= total;
            }
            at += length;
        }
        if (path.closed() && fromStart && toEnd) {
            if (dashes.size() == 1) {
                return List.of(path);
            }
            dashes.get(dashes.size() - 1).curves().addAll(dashes.remove(0).curves());
        }
        return dashes;
    }

    private double period() {
        return lengths.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static List<Curve> stretch(Subpath path, double from, double to) {
        List<Curve> pieces = new ArrayList<>();
        double at = 0;
        for (Curve curve : path.curves()) {
            double length = length(curve);
            if (at < to && at + length > from) {
                pieces.add(curve.piece(Math.max(0, (from - at) / length), Math.min(1, (to - at) / length)));
            }
            at += length;
        }
        return pieces;
    }
}
