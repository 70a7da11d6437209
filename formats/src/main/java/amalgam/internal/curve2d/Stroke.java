package amalgam.internal.curve2d;

import amalgam.internal.support.Tolerance;
import java.util.List;

/**
 * How a subpath is widened, as in SVG and PostScript.
 *
 * @param miterLimit a corner is bevelled if its mitre is longer than so many widths
 */
public record Stroke(double width, Cap cap, Join join, double miterLimit, Dashes dashes) {
    public enum Cap {
        BUTT,
        ROUND,
        SQUARE
    }

    public enum Join {
        MITER,
        ROUND,
        BEVEL
    }

    public Stroke scaled(double factor) {
        List<Double> lengths =
                dashes.lengths().stream().map(length -> length * factor).toList();
        return new Stroke(width * factor, cap, join, miterLimit, new Dashes(lengths, dashes.offset() * factor));
    }

    /** Closed courses of lines and circular arcs, which cover the stroke when they are filled by the non-zero rule. */
    public List<List<Curve>> outlines(Subpath path) {
        List<Curve> arcs = path.curves().stream()
                .filter(curve -> !curve.isWithin(Tolerance.ROUNDING))
                .flatMap(curve -> Biarcs.of(curve).stream())
                .filter(curve -> Dashes.length(curve) > Tolerance.ROUNDING)
                .toList();
        Stroker stroker = new Stroker(this);
        if (arcs.isEmpty()) {
            Point dot = path.curves().get(0).start();
            stroker.add(new Subpath(List.of(new Line(dot, dot.plus(Tolerance.CONFUSION, 0))), false));
        } else {
            dashes.of(new Subpath(arcs, path.closed())).forEach(stroker::add);
        }
        return stroker.outlines();
    }
}
