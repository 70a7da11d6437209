package amalgam.internal.format.svg;

import amalgam.geometry.Vector;
import amalgam.internal.format.reading.XmlTree;
import amalgam.internal.outline.Affine;
import amalgam.internal.outline.Arc;
import amalgam.internal.outline.Pen;
import amalgam.internal.outline.Segment;
import java.util.List;

/** Follows the commands of a path. */
final class PathData {
    private final Cursor data;
    private final Pen pen = new Pen();
    private char previous;
    private Vector control;

    private PathData(Cursor data) {
        this.data = data;
    }

    static List<List<Segment>> strokes(XmlTree.Element path) {
        String commands = path.get("d", "").strip();
        PathData reader = new PathData(new Cursor(path, "none".equals(commands) ? "" : commands));
        for (char command = 0; reader.data.hasMore(); ) {
            command = reader.next(command);
            reader.follow(
                    Character.toUpperCase(command),
                    Character.isLowerCase(command) ? reader.pen.position() : Vector.ZERO);
        }
        return reader.pen.strokes();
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

    private void follow(char command, Vector base) {
        Vector here = pen.position();
        switch (command) {
            case 'M' -> pen.moveTo(point(base));
            case 'L' -> pen.lineTo(point(base));
            case 'H' -> pen.lineTo(Vector.of(base.x() + data.number(), here.y()));
            case 'V' -> pen.lineTo(Vector.of(here.x(), base.y() + data.number()));
            case 'C' -> curve(point(base), point(base), point(base));
            case 'S' -> curve(reflected("CS"), point(base), point(base));
            case 'Q' -> curve(point(base), point(base));
            case 'T' -> curve(reflected("QT"), point(base));
            case 'A' -> arc(data.point(), data.number(), data.flag(), data.flag(), point(base));
            default -> pen.close();
        }
        previous = command;
    }

    private Vector point(Vector base) {
        return base.plus(data.point());
    }

    private Vector reflected(String after) {
        return after.indexOf(previous) < 0
                ? pen.position()
                : pen.position().multiply(2).minus(control);
    }

    private void curve(Vector... points) {
        control = points[points.length - 2];
        pen.curveTo(points);
    }

    /** Worked out where the ellipse is a circle of radius 1. Radii that are too small grow until they reach. */
    private void arc(Vector radii, double tilt, boolean large, boolean positive, Vector end) {
        if (Math.abs(radii.x()) < 1e-12 || Math.abs(radii.y()) < 1e-12) {
            pen.lineTo(end);
            return;
        }
        double xRadius = Math.abs(radii.x());
        double yRadius = Math.abs(radii.y());
        Vector half = Affine.scale(1 / xRadius, 1 / yRadius, 1)
                .after(Affine.turn(-tilt))
                .point(end.minus(pen.position()).div(2));
        double reach = half.getLength();
        if (reach < 1e-12) {
            pen.lineTo(end);
            return;
        }
        double radius = Math.max(1, reach);
        double rise = reach > 1 - 1e-13 ? 0 : Math.sqrt(1 - reach * reach);
        Vector center = Vector.of(-half.y(), half.x()).multiply((large == positive ? -rise : rise) / reach);
        Vector spoke = half.plus(center).negative();
        double small = 2 * Math.atan2(reach, rise);
        double sweep = (large ? Arc.TURN - small : small) * (positive ? 1 : -1);
        Affine back = Affine.shift(end.plus(pen.position()).div(2))
                .after(Affine.turn(tilt))
                .after(Affine.scale(xRadius, yRadius, 1));
        pen.draw(
                Arc.of(center, radius, radius, Math.atan2(spoke.y(), spoke.x()), sweep)
                        .mapped(back),
                end);
    }
}
