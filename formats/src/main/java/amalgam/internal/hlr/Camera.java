package amalgam.internal.hlr;

import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Spline;
import amalgam.internal.kernel.Survey;
import java.util.Arrays;

/** Sees a shape's own coordinates as x and y of a plane, looking against its normal. */
public record Camera(Plane plane) {
    /** For a shape that has been moved by a location. */
    public Camera within(Location location) {
        return new Camera(plane.moved(location.inverse()));
    }

    public Point point(Vector point) {
        return direction(point.minus(plane.origin()));
    }

    public Point direction(Vector direction) {
        return new Point(direction.dot(plane.xDir()), direction.dot(plane.getYDir()), direction.dot(plane.normal()));
    }

    /** The point whose three numbers begin at an index. */
    Point point(double[] numbers, int index) {
        return point(Body.vector(numbers, index));
    }

    public Curve curve(Survey.Edge edge) {
        double[] numbers = edge.numbers();
        return switch (edge.form()) {
            case LINE -> new Line(point(numbers, 0), point(numbers, 3));
            case CONIC ->
                Conic.of(
                        point(numbers, 0),
                        direction(Body.vector(numbers, 3)),
                        direction(Body.vector(numbers, 6)),
                        numbers[9],
                        numbers[10] - numbers[9]);
            case SPLINE -> {
                Point[] poles = new Point[(int) numbers[1]];
                double[] weights = new double[poles.length];
                Arrays.setAll(poles, i -> point(numbers, 2 + 4 * i));
                Arrays.setAll(weights, i -> numbers[5 + 4 * i]);
                double[] knots = Arrays.copyOfRange(numbers, 2 + 4 * poles.length, numbers.length);
                yield new Spline((int) numbers[0], poles, weights, knots);
            }
        };
    }
}
