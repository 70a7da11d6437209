package amalgam.internal.ops.blends;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.blends.Wavefront.Track;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The faces that a profile sweeps along a closed flat outline: mitred where it turns left, and round where right. */
final class RimBand {
    private static final int POINTS_A_MITRE = 13;

    private final Vector up;
    private final Topo profile;
    private final Wavefront wavefront;
    private final Map<Track, List<Topo>> curves = new HashMap<>();
    private final List<Topo> inner = new ArrayList<>();
    private final List<Topo> faces = new ArrayList<>();

    /**
     * @param outline has its face on the left, seen from above
     * @param profile an arc or a line in XY from the wall to that face: x is the distance to the left, y the height
     */
    RimBand(Chain outline, Vector up, Topo profile) {
        this.up = up;
        this.profile = profile;
        this.wavefront = new Wavefront(outline, up, time -> place(time).x());
        wavefront.tracks().forEach(track -> curves.put(track, curveOf(track)));
        wavefront.stretches().forEach(this::addFace);
    }

    /** Where the band ends on the flat face. */
    Chain inner() {
        return new Chain(inner);
    }

    List<Topo> faces() {
        return faces;
    }

    private void addFace(Stretch stretch) {
        List<Track> starts = wavefront.tracks().stream()
                .filter(track -> track.after.equals(stretch))
                .toList();
        List<Track> ends = wavefront.tracks().stream()
                .filter(track -> track.before.equals(stretch))
                .toList();
        Track start = starts.get(starts.size() - 1);
        Track end = ends.get(ends.size() - 1);
        List<Topo> outline = new ArrayList<>(curvesOf(starts));
        if (start.to == 1) {
            inner.add(stretch.parallel(start.at(1).after(), end.at(1).before(), place(1).x()));
            outline.add(inner.get(inner.size() - 1));
        }
        outline.addAll(new Chain(curvesOf(ends)).reversed().edges());
        if (stretch instanceof Stretch.Side side) {
            outline.add(Topology.reversed(ShapeQueries.moved(side.edge(), Location.at(up.multiply(place(0).y())))));
        }
        Topo whole = stretch.swept(Arcs.orLine(point(stretch, 0, 0), point(stretch, 0, 0.5), point(stretch, 0, 1)))
                .subShapes(TopoType.FACE)
                .get(0);
        boolean untrimmed = start.smooth && end.smooth && start.to == 1;
        faces.add(untrimmed ? whole : Edges.faceOn(whole, Edges.wire(outline, 2 * Wavefront.NEGLIGIBLE)));
    }

    private List<Topo> curvesOf(List<Track> tracks) {
        return tracks.stream().flatMap(track -> curves.get(track).stream()).toList();
    }

    /** None for a track too short to be an edge. */
    private List<Topo> curveOf(Track track) {
        List<Vector> points = IntStream.range(0, POINTS_A_MITRE)
                .mapToDouble(i -> Math.min(track.to, track.from + (track.to - track.from) * i / (POINTS_A_MITRE - 1)))
                .mapToObj(time -> point(track.after, track.at(time).after(), time))
                .toList();
        Vector start = points.get(0);
        Vector end = points.get(POINTS_A_MITRE - 1);
        if (start.distanceTo(end) < Wavefront.NEGLIGIBLE) {
            return List.of();
        }
        Vector way = end.minus(start).normalized();
        boolean straight =
                points.stream().allMatch(point -> point.minus(start).cross(way).getLength() < Tolerance.TOUCHING);
        return List.of(
                track.smooth || straight
                        ? Arcs.orLine(start, points.get(POINTS_A_MITRE / 2), end)
                        : Edges.interpolated(ShapeQueries.numbers(points), new double[0], false));
    }

    private Vector point(Stretch stretch, double share, double time) {
        return stretch.at(share, place(time).x()).plus(up.multiply(place(time).y()));
    }

    private Vector place(double time) {
        return ShapeQueries.position(profile, time);
    }
}
