package amalgam.internal.curve2d;

import amalgam.internal.math.Affine;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes curves that nearly follow on meet exactly. */
final class Joints {
    /** The kernel cannot work with edges much shorter than this, in millimetres. */
    static final double SHORTEST = 1e-5;

    private Joints() {}

    /** Without curves too short to count. Lines and splines give way to arcs, which keep their circles. */
    static List<Curve> mended(List<Curve> course, boolean closed) {
        List<Curve> kept =
                course.stream().filter(curve -> !curve.isWithin(SHORTEST)).toList();
        int count = kept.size();
        List<Curve> mended = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Curve curve = kept.get(i);
            Point start = i > 0 || closed ? joint(kept.get((i + count - 1) % count), curve) : curve.start();
            Point end = i < count - 1 || closed ? joint(curve, kept.get((i + 1) % count)) : curve.end();
            stretched(curve, start, end).stream()
                    .filter(piece -> !piece.isWithin(SHORTEST / 2))
                    .forEach(mended::add);
        }
        return mended;
    }

    /** Nearly the same course, from and to points near its ends. An arc is turned and scaled to reach them. */
    static List<Curve> between(Curve curve, Point start, Point end) {
        if (!(curve instanceof Conic arc)) {
            return stretched(curve, start, end);
        }
        if (Math.max(start.distanceTo(arc.start()), end.distanceTo(arc.end())) < Tolerance.ROUNDING) {
            return List.of(arc);
        }
        if (Math.abs(arc.sweep()) > 0.75 * Conic.TURN) {
            return Stream.concat(
                            between(arc.piece(0, 0.5), start, arc.at(0.5)).stream(),
                            between(arc.piece(0.5, 1), arc.at(0.5), end).stream())
                    .toList();
        }
        Point chord = arc.end().minus(arc.start());
        Point wanted = end.minus(start);
        if (Math.min(chord.length(), wanted.length()) < Contour.GAP) {
            return List.of(new Line(start, end));
        }
        return List.of(arc.mapped(Affine.shift(start.toVector())
                .after(Affine.turn(Math.toDegrees(chord.angleTo(wanted))))
                .after(Affine.scale(wanted.length() / chord.length()))
                .after(Affine.shift(arc.start().toVector().negative()))));
    }

    /** The same course from and to points that are very near its ends. Lines bridge the gaps beside an arc. */
    private static List<Curve> stretched(Curve curve, Point start, Point end) {
        if (curve instanceof Conic) {
            return List.of(new Line(start, curve.start()), curve, new Line(curve.end(), end));
        }
        return List.of(curve instanceof Spline spline ? spline.between(start, end) : new Line(start, end));
    }

    private static Point joint(Curve before, Curve after) {
        return after instanceof Conic ? after.start() : before.end();
    }
}
