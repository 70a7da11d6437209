package amalgam.internal.ops.forming;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.LocalChange;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Sampling.Sample;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.support.Tolerance;
import amalgam.internal.support.UnionFind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * After a draft, each chosen face leans by the angle about its line in the neutral plane. Faces that run smoothly into
 * one go with it; all others stay on their surfaces, and every cavity survives.
 */
record DraftDefinition(Topo solid, int[] chosen, Plane neutral, double angle) implements Definition {
    private static final double SLACK = 10 * Tolerance.GAP;

    @Override
    public Optional<String> flawIn(Topo result) {
        LocalChange change = new LocalChange(solid, result);
        return Validation.sound(3)
                .flawIn(result)
                .or(change::flawInTopology)
                .or(() -> strayPoint(change).map(at -> "a face is out of place at " + at))
                .or(() -> untiltedPoint(result).map(at -> "a face is not tilted at " + at));
    }

    /** A point of a new face that is neither on an old surface nor on a tilted one. */
    private Optional<Vector> strayPoint(LocalChange change) {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        List<Topo> tilted = Arrays.stream(chosen).mapToObj(faces::get).toList();
        List<Topo> carried = carriedAlong().stream().map(faces::get).toList();
        List<Topo> fixed = faces.stream().filter(face -> !tilted.contains(face)).toList();
        return Sampling.onFaces(change.newFaces(), 2).stream()
                .filter(sample -> !leansFrom(tilted, sample) && !liesOn(fixed, sample.point(), SLACK))
                .map(Sample::point)
                .filter(point -> !liesOn(carried, point, SLACK + 2 * Math.abs(shift(point))))
                .findFirst();
    }

    /** Whether the surface leans by the angle, and its slope leads down to one of the faces in the neutral plane. */
    private boolean leansFrom(List<Topo> faces, Sample sample) {
        if (Math.abs(sample.normal().dot(neutral.normal()) - Math.sin(Math.toRadians(angle))) > SLACK) {
            return false;
        }
        Vector outward =
                neutral.normal().cross(sample.normal()).cross(neutral.normal()).normalized();
        Vector foot = sample.point()
                .minus(neutral.normal().multiply(neutral.toLocal(sample.point()).z()))
                .plus(outward.multiply(shift(sample.point())));
        return liesOn(faces, foot, SLACK);
    }

    /** A point of a chosen face, away from the neutral plane, that the result still has though it leans otherwise. */
    private Optional<Vector> untiltedPoint(Topo result) {
        List<Topo> faces = Arrays.stream(chosen)
                .mapToObj(solid.subShapes(TopoType.FACE)::get)
                .toList();
        return faces.stream()
                .map(face -> Sampling.onFaces(List.of(face), 2).stream()
                        .filter(sample ->
                                Math.abs(shift(sample.point())) > 4 * SLACK && !leansFrom(List.of(face), sample))
                        .map(Sample::point)
                        .toList())
                .filter(points -> !points.isEmpty()
                        && Sampling.fartherThan(Tolerance.ON, List.of(result), points)
                                .isEmpty())
                .map(points -> points.get(0))
                .findFirst();
    }

    private double shift(Vector point) {
        return neutral.toLocal(point).z() * Math.tan(Math.toRadians(angle));
    }

    private static boolean liesOn(List<Topo> faces, Vector point, double slack) {
        return faces.stream().anyMatch(face -> Math.abs(Sampling.height(face, point)) < slack);
    }

    /** The faces that were not chosen, but run smoothly into one that was. */
    private Set<Integer> carriedAlong() {
        UnionFind smooth = new UnionFind(solid.count(TopoType.FACE));
        Crease.all(solid).stream()
                .filter(crease -> !crease.isSharp())
                .forEach(crease -> smooth.join(crease.one(), crease.other()));
        Set<Integer> groups = Arrays.stream(chosen).mapToObj(smooth::find).collect(Collectors.toSet());
        return IntStream.range(0, solid.count(TopoType.FACE))
                .filter(face -> groups.contains(smooth.find(face)) && Arrays.binarySearch(chosen, face) < 0)
                .boxed()
                .collect(Collectors.toSet());
    }
}
