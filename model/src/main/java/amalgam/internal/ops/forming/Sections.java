package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The faces that a loft or a sweep passes through, in order, as an outline and a tunnel for each hole. The first and
 * the last may be vertices.
 */
final class Sections {
    /** The share of a section's size by which the result may miss it: the kernel approximates lofts and sweeps. */
    private static final double SLACK = 2e-4;

    private final List<Topo> sections;
    private final List<List<Topo>> tunnels = new ArrayList<>();

    Sections(String operation, List<Topo> sections) {
        this.sections = sections;
        holesOf(sections.get(0)).forEach(hole -> tunnels.add(new ArrayList<>(List.of(hole))));
        for (int i = 1; i < sections.size(); i++) {
            List<Topo> holes = holesOf(sections.get(i));
            if (holes.size() != tunnels.size()) {
                throw new AmalgamException(operation + ": the first section has "
                        + Numbers.count(tunnels.size(), "hole") + ", but section " + (i + 1) + " has " + holes.size()
                        + "; give each as many, or cut the holes afterwards");
            }
            continueTunnels(sections.get(i - 1), sections.get(i), holes);
        }
    }

    /** Builds the outlines into a solid, and cuts from it the solids built from the tunnels. */
    Topo solid(Function<List<Topo>, Topo> build) {
        List<Topo> outlines = sections.stream()
                .map(section -> section.type() == TopoType.FACE ? Topology.outerWire(section) : section)
                .toList();
        return CheckedBoolean.cut(
                Validation.rightWayOut(build.apply(outlines)),
                tunnels.stream().map(build).map(Validation::rightWayOut).toList());
    }

    /** Each section is a section of the result, each hole runs on in its own tunnel, and no walls cross. */
    Definition definition() {
        return Validation.sound(3)
                .and(this::missedSection)
                .and(Definition.of(this::followsTunnels, "its holes run into each other or through its wall"));
    }

    private Optional<String> missedSection(Topo solid) {
        return sections.stream()
                .flatMap(section ->
                        Sampling.fartherThan(slack(section), List.of(solid), Sampling.onEdges(List.of(section)))
                                .stream())
                .findFirst()
                .map(at -> "it misses the section at " + at);
    }

    /** The faces that line a tunnel reach its next hole, and no other. */
    private boolean followsTunnels(Topo solid) {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        return sections.size() == 1
                || tunnels.isEmpty()
                || ShapeQueries.genus(solid) == tunnels.size()
                        && (tunnels.size() == 1 || tunnels.stream().allMatch(tunnel -> isLined(tunnel, faces)));
    }

    private boolean isLined(List<Topo> tunnel, List<Topo> faces) {
        List<Topo> walls = faces.stream()
                .filter(face -> sections.stream().noneMatch(section -> isEnd(face, section)))
                .toList();
        return IntStream.range(1, tunnel.size())
                        .allMatch(i -> walls.stream()
                                .anyMatch(wall -> touches(wall, tunnel.get(i - 1)) && touches(wall, tunnel.get(i))))
                || walls.stream().noneMatch(wall -> touches(wall, tunnel.get(0)) && touches(wall, sections.get(1)));
    }

    private static boolean isEnd(Topo face, Topo section) {
        return ShapeQueries.isFlat(face)
                && ShapeQueries.isFlat(section)
                && PlanarFaces.liesIn(face, ShapeQueries.plane(section));
    }

    private static boolean touches(Topo face, Topo outline) {
        return ShapeQueries.roughBox(face).intersects(ShapeQueries.roughBox(outline))
                && !Sampling.nearerThan(slack(outline), List.of(face), Sampling.onEdges(List.of(outline)))
                        .isEmpty();
    }

    private static double slack(Topo section) {
        return 10 * Tolerance.GAP + SLACK * ShapeQueries.roughBox(section).getDiagonal();
    }

    private static List<Topo> holesOf(Topo section) {
        return section.type() == TopoType.FACE ? ShapeQueries.holes(section) : List.of();
    }

    /** Holes pair by their places within their outlines, so that the sum of the squared distances is least. */
    private void continueTunnels(Topo last, Topo next, List<Topo> holes) {
        List<Topo> paired = new ArrayList<>(holes);
        if (holes.size() > 1) {
            Plane from = planeOf(last);
            Plane to = carried(from, planeOf(next));
            List<Vector> wanted = tunnels.stream()
                    .map(tunnel -> placeOf(tunnel.get(tunnel.size() - 1), last, from))
                    .toList();
            Map<Topo, Vector> places =
                    holes.stream().collect(Collectors.toMap(hole -> hole, hole -> placeOf(hole, next, to)));
            for (boolean swapped = true; swapped; ) {
                swapped = false;
                for (int i = 0; i < paired.size(); i++) {
                    for (int j = 0; j < i; j++) {
                        // A swap gains just where two holes lie in opposite order in the two sections.
                        Vector step = places.get(paired.get(i)).minus(places.get(paired.get(j)));
                        if (step.dot(wanted.get(i).minus(wanted.get(j))) < -Tolerance.ROUNDING) {
                            Collections.swap(paired, i, j);
                            swapped = true;
                        }
                    }
                }
            }
        }
        for (int i = 0; i < paired.size(); i++) {
            tunnels.get(i).add(paired.get(i));
        }
    }

    private static Plane planeOf(Topo section) {
        Vector center = ShapeQueries.center(section);
        return new Plane(center, ShapeQueries.normal(section, center));
    }

    /** The second plane with the first one's axes, tilted no more than they must be. */
    static Plane carried(Plane from, Plane to) {
        if (from.normal().isParallelTo(to.normal())) {
            return new Plane(to.origin(), from.normal(), from.xDir());
        }
        Vector ahead = to.origin().minus(from.origin());
        boolean opposed = from.normal().dot(ahead) * to.normal().dot(ahead) < 0;
        Vector normal = opposed ? to.normal().negative() : to.normal();
        Location tilt = Location.rotation(
                new Axis(Vector.ZERO, from.normal().cross(normal)),
                from.normal().angleTo(normal));
        return new Plane(to.origin(), normal, tilt.turn(from.xDir()));
    }

    /** In shares of the section's width and height. */
    private static Vector placeOf(Topo hole, Topo section, Plane plane) {
        BoundingBox box = ShapeQueries.box(section, plane);
        Vector local = plane.toLocal(ShapeQueries.center(hole)).minus(box.getCenter());
        return Vector.of(
                local.x() / box.getSize().x(), local.y() / box.getSize().y());
    }
}
