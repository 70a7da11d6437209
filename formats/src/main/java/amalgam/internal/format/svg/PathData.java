package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Pen;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Subpath;
import amalgam.internal.format.reading.XmlTree;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Tolerance;
import java.util.List;

/** Follows the commands of a path. */
final class PathData {
    private final Cursor data;
    private final Pen pen = new Pen();
    private char previous;
    private Point control;

    private PathData(Cursor data) {
        this.data = data;
    }

    static List<Subpath> subpaths(XmlTree.Element path) {
        String commands = path.get("d", "").strip();
        PathData reader = new PathData(new Cursor(path, "none".equals(commands) ? "" : commands));
        for (char command = 0; reader.data.hasMore(); ) {
            command = reader.next(command);
            reader.follow(
                    Character.toUpperCase(command),
                    Character.isLowerCase(command) ? reader.pen.position() : Point.ZERO);
        }
        return reader.pen.subpaths();
    }

    /** Further numbers repeat a command, and after a move they draw lines. */
    private char next(char last) {
        if (last == 0) {
            return data.oneOf("Mm", "the command M");
        }
        if (previous == 'Z' || !data.hasNumber()) {
            return data.oneOf("MmLlHhVvCcSsQqTtAaZz", "a command");
        }
        return previous == 'M' ? (char) (last - 'M' + 'L') : last;
    }

    private void follow(char command, Point base) {
        Point here = pen.position();
        switch (command) {
            case 'M' -> pen.moveTo(point(base));
            case 'L' -> pen.lineTo(point(base));
            case 'H' -> pen.lineTo(new Point(base.x() + data.number(), here.y()));
            case 'V' -> pen.lineTo(new Point(here.x(), base.y() + data.number()));
            case 'C' -> curve(point(base), point(base), point(base));
            case 'S' -> curve(reflected("CS"), point(base), point(base));
            case 'Q' -> curve(point(base), point(base));
            case 'T' -> curve(reflected("QT"), point(base));
            case 'A' -> arc(data.point(), data.number(), data.flag(), data.flag(), point(base));
            default -> pen.close();
        }
        previous = command;
    }

    private Point point(Point base) {
        return base.plus(data.point());
    }

    private Point reflected(String after) {
        return after.indexOf(previous) < 0
                ? pen.position()
                : pen.position().times(2).minus(control);
    }

    private void curve(Point... points) {
        control = points[points.length - 2];
        pen.curveTo(points);
    }

    /** Worked out where the ellipse is a circle of radius 1. Radii that are too small grow until they reach. */
    private void arc(Point radii, double tilt, boolean large, boolean positive, Point end) {
        if (Math.abs(radii.x()) < Tolerance.ZERO || Math.abs(radii.y()) < Tolerance.ZERO) {
            pen.lineTo(end);
            return;
        }
        double xRadius = Math.abs(radii.x());
        double yRadius = Math.abs(radii.y());
        Point half = end.minus(pen.position())
                .times(0.5)
                .mapped(Affine.scale(1 / xRadius, 1 / yRadius, 1).after(Affine.turn(-tilt)));
        double reach = half.length();
        if (reach < Tolerance.ZERO) {
            pen.lineTo(end);
            return;
        }
        double radius = Math.max(1, reach);
        double rise = reach > 1 - Tolerance.ZERO ? 0 : Math.sqrt(1 - reach * reach);
        Point center = half.left().times((large == positive ? -rise : rise) / reach);
        Point spoke = half.plus(center).times(-1);
        double small = 2 * Math.atan2(reach, rise);
        double sweep = (large ? Conic.TURN - small : small) * (positive ? 1 : -1);
        Affine back = Affine.shift(end.plus(pen.position()).times(0.5).toVector())
                .after(Affine.turn(tilt))
                .after(Affine.scale(xRadius, yRadius, 1));
        pen.draw(Conic.arc(center, radius, spoke.angle(), sweep).mapped(back), end);
    }
}
