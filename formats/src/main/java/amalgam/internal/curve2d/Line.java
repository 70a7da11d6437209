package amalgam.internal.curve2d;

import amalgam.internal.math.Affine;

/** A straight segment. */
public final class Line extends Curve {
    private final Point first;
    private final Point last;

    public Line(Point first, Point last) {
        this.first = first;
        this.last = last;
    }

    @Override
    public Point at(double t) {
        return t == 1 ? last : first.towards(last, t);
    }

    @Override
    public Line piece(double from, double to) {
        return new Line(at(from), at(to));
    }

    @Override
    public Line placed(double scale, Point shift) {
        return new Line(first.times(scale).plus(shift), last.times(scale).plus(shift));
    }

    @Override
    public Line mapped(Affine map) {
        return new Line(first.mapped(map), last.mapped(map));
    }

    @Override
    double[] breaks() {
        return new double[] {0, 1};
    }
}
