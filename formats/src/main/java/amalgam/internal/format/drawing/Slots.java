package amalgam.internal.format.drawing;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Body;
import amalgam.internal.kernel.Geometry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds straight slots with round ends. Each is given by its width, its overall length and one end's centre. */
final class Slots {
    private Slots() {}

    private static String words(double radius, double between) {
        return "SLOT " + Sheet.number(2 * radius) + " × " + Sheet.number(between + 2 * radius) + " LONG";
    }

    /** Two hollow half cylinders are the ends of one if the same two walls run on from both. */
    static List<Hole> among(List<Band> bands, Bores bores) {
        Map<Set<Integer>, Band> firstEnds = new HashMap<>();
        List<Hole> slots = new ArrayList<>();
        for (Band band : bands) {
            Set<Integer> walls =
                    band.type == Geometry.Type.CYLINDER && band.hollow && Math.abs(band.degrees() - 180) < 1
                            ? bores.wallsOf(band)
                            : Set.of();
            Band other = walls.size() == 2 ? firstEnds.putIfAbsent(walls, band) : null;
            if (other != null
                    && band.round().direction().isParallelTo(other.round().direction())) {
                Vector run = other.round().middle().minus(band.round().middle());
                Band first = run.dot(new Vector(0.9, 0.4, 0.2)) > 0 ? band : other;
                String words =
                        words(band.radius(), run.cross(band.round().direction()).getLength());
                slots.add(bores.slot(first, words, first == band ? run.negative() : run));
            }
        }
        return slots;
    }

    /** The slot that an outline of a sketch is, if it is one. */
    static Optional<Hole> of(Outline outline, Plane plane) {
        List<Conic> ends = outline.curves().stream()
                .filter(curve -> curve instanceof Conic arc
                        && arc.isCircular()
                        && Math.abs(Math.abs(arc.sweep()) - Math.PI) < Body.ALIGNED)
                .map(Conic.class::cast)
                .sorted(Comparator.comparingDouble(arc -> arc.center().dot(new Point(0.9, 0.4))))
                .toList();
        long lines = outline.curves().stream().filter(Line.class::isInstance).count();
        if (!outline.isClosed()
                || ends.size() != 2
                || lines != 2
                || outline.curves().size() != 4) {
            return Optional.empty();
        }
        Conic first = ends.get(0);
        Conic last = ends.get(1);
        double between = first.center().distanceTo(last.center());
        boolean outwards =
                Math.abs(first.at(0.5).distanceTo(last.at(0.5)) - between - 2 * first.majorRadius()) < Band.SAME;
        Vector away = plane.getLocation()
                .turn(new Vector(
                        first.center().x() - last.center().x(),
                        first.center().y() - last.center().y(),
                        0));
        return outwards
                ? Optional.of(new Hole(
                        Round.of(first, plane).facing(away), List.of(words(first.majorRadius(), between)), Vector.ZERO))
                : Optional.empty();
    }
}
