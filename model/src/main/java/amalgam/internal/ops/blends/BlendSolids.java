package amalgam.internal.ops.blends;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.blends.BlendedEdges.End;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.Extrusions;
import amalgam.internal.ops.forming.Revolutions;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Blends by booleans: the section of each straight or circular edge is extruded or revolved into a solid, which is
 * cut away or added. The kernel's own blend gives up where it uses up a face, meets a hole, or runs out at a tangent.
 */
final class BlendSolids {
    /** In setbacks: how far a solid runs on past the end of its edge, before the face there trims it. */
    private static final double OVERRUN = 6;

    private final BlendedEdges edges;
    private final Blend blend;

    private BlendSolids(BlendedEdges edges, Blend blend) {
        this.edges = edges;
        this.blend = blend;
    }

    /** Null unless each edge has one section all along, and the blend fits on its faces. */
    static Topo blended(BlendedEdges edges, Blend blend) {
        BlendSolids solids = new BlendSolids(edges, blend);
        if (!edges.all().stream().allMatch(solids::isUniform)
                || !BlendFit.isOn(edges.solid(), edges, blend)
                || BlendFit.overlaps(edges, blend)) {
            return null;
        }
        Map<Boolean, List<Topo>> tools = edges.all().stream()
                .collect(Collectors.partitioningBy(
                        crease -> crease.turn() > 0, Collectors.flatMapping(solids::tools, Collectors.toList())));
        Topo filled = CheckedBoolean.combine(Operation.FUSE, List.of(edges.solid()), tools.get(false));
        Topo result = CheckedBoolean.cut(filled, tools.get(true));
        return BlendFit.isOn(result, edges, blend) ? result : null;
    }

    private boolean isUniform(Crease crease) {
        if (!Geometry.type(crease.edge()).isLineOrCircle()) {
            return false;
        }
        List<BlendSection> sections = DoubleStream.of(0.5, 0.13)
                .mapToObj(fraction -> blend.sectionAt(crease, fraction))
                .flatMap(Optional::stream)
                .toList();
        Location shift = shift(crease, -0.37 * ShapeQueries.length(crease.edge()));
        return sections.size() == 2
                && IntStream.range(0, 4)
                        .allMatch(i -> shift.multiply(sections.get(0).points().get(i))
                                        .distanceTo(sections.get(1).points().get(i))
                                < Tolerance.ON);
    }

    /** The edge's own solid, and those that fill the corners at its ends. */
    private Stream<Topo> tools(Crease crease) {
        List<End> ends = BlendedEdges.ends(crease);
        Topo tool = swept(crease, -overrun(ends.get(0)), ShapeQueries.length(crease.edge()) + overrun(ends.get(1)));
        List<Topo> corners = new ArrayList<>();
        for (End end : ends) {
            tool = overrun(end) == 0 ? tool : trimmed(tool, end);
            partnerRoundCorner(end)
                    .filter(partner -> partner.crease().edgeIndex() > crease.edgeIndex())
                    .ifPresent(partner -> corners.add(CheckedBoolean.common(beyond(end), beyond(partner))));
        }
        return Stream.concat(Stream.of(tool), corners.stream())
                .map(each -> crease.turn() > 0 ? each : withoutOverhang(each, crease))
                .flatMap(each -> each.pieces().stream());
    }

    /** A blend runs on to the face at its end, unless another blend takes over there. */
    private double overrun(End end) {
        boolean continues = partners(end).anyMatch(other -> end.continuesIn(other, Tolerance.SMOOTH_FACES));
        boolean grazes = edges.endFaces(end).stream()
                .allMatch(face -> Math.abs(endNormal(end, face).dot(end.outward())) < 1 / OVERRUN);
        if (continues || grazes || partnerRoundCorner(end).isPresent()) {
            return 0;
        }
        if (endPlane(end).isPresent()) {
            return room(end.crease(), OVERRUN * section(end.crease()).setback());
        }
        // No plane can trim it, so it runs on only where that does no harm: a cut into air, or a fill into material.
        boolean intoAir = edges.endFaces(end).stream()
                .allMatch(face -> endNormal(end, face).dot(end.outward()) > 0);
        return intoAir == section(end.crease()).convex()
                ? room(end.crease(), section(end.crease()).setback())
                : 0;
    }

    /** An arc must not run on into its own other end. */
    private static double room(Crease crease, double wanted) {
        if (Geometry.type(crease.edge()) == Geometry.Type.LINE) {
            return wanted;
        }
        double round = 2 * Math.PI * Geometry.round(crease.edge())[0];
        return Math.min(wanted, Math.min(round / 8, (round - ShapeQueries.length(crease.edge())) / 3));
    }

    /** Takes off what lies beyond the flat face at an end. A far part of an arc may lie beyond it too, and stays. */
    private Topo trimmed(Topo tool, End end) {
        return endPlane(end)
                .map(plane -> {
                    Vector tip = shift(end.crease(), overrun(end) * (2 * end.fraction() - 1))
                            .multiply(end.point());
                    List<Topo> past = Slices.above(tool, plane).pieces().stream()
                            .filter(piece -> Relations.contains(piece, tip))
                            .toList();
                    return past.size() == Slices.above(tool, plane).pieces().size()
                            ? Slices.above(tool, plane.negative())
                            : CheckedBoolean.cut(tool, past);
                })
                .orElse(tool);
    }

    /** The plane of the one flat face at an end; it faces away from the edge. */
    private Optional<Plane> endPlane(End end) {
        List<Integer> faces = edges.endFaces(end);
        if (faces.size() != 1 || !ShapeQueries.isFlat(end.crease().face(faces.get(0)))) {
            return Optional.empty();
        }
        Vector normal = endNormal(end, faces.get(0));
        return Optional.of(new Plane(end.point(), normal.multiply(Math.signum(normal.dot(end.outward())))));
    }

    private static Vector endNormal(End end, int face) {
        return ShapeQueries.normal(end.crease().face(face), end.point());
    }

    private Stream<End> partners(End end) {
        return edges.meeting(end).stream().filter(other -> edges.all().contains(other.crease()));
    }

    /**
     * The blend that takes over at a corner where the two leave a gap, as a fillet at the foot of a post does. The
     * kernel has no answer here either for a ball's patch between three blends, so those fail.
     */
    private Optional<End> partnerRoundCorner(End end) {
        List<End> sharp = edges.meeting(end).stream()
                .filter(other -> other.crease().isSharp())
                .toList();
        List<End> partners = partners(end).toList();
        if (partners.size() > 1
                || partners.stream()
                        .anyMatch(other ->
                                other.crease().turn() > 0 != end.crease().turn() > 0)) {
            throw new KernelException("blends of several kinds meet at " + end.point());
        }
        return partners.stream()
                .filter(partner -> !end.continuesIn(partner, Tolerance.SMOOTH_FACES))
                .filter(partner -> sharp.stream()
                        .anyMatch(third -> !third.equals(partner)
                                && third.crease().turn() > 0 != end.crease().turn() > 0))
                .findFirst();
    }

    /** The solid that a blend would make if it ran on past an end. */
    private Topo beyond(End end) {
        double length = ShapeQueries.length(end.crease().edge());
        double overrun = room(end.crease(), OVERRUN * section(end.crease()).setback());
        return end.fraction() == 0 ? swept(end.crease(), -overrun, 0) : swept(end.crease(), length, length + overrun);
    }

    /** A fill must stand on the solid: where a flat face has a hole or ends, it goes straight up from that outline. */
    private Topo withoutOverhang(Topo fill, Crease crease) {
        List<Topo> overhangs = new ArrayList<>();
        for (Topo floor : List.of(crease.face(crease.one()), crease.face(crease.other()))) {
            if (!ShapeQueries.isFlat(floor)) {
                continue;
            }
            Plane plane = ShapeQueries.plane(floor);
            Vector up = plane.normal().multiply(2 * section(crease).setback());
            fill.subShapes(TopoType.FACE).stream()
                    .filter(face -> ShapeQueries.isFlat(face) && PlanarFaces.liesIn(face, plane))
                    .flatMap(sole -> CheckedBoolean.cut(sole, List.of(edges.solid())).pieces().stream())
                    .forEach(gap -> overhangs.add(Extrusions.straight(gap, up)));
        }
        return CheckedBoolean.cut(fill, overhangs);
    }

    /** The section, carried from one distance along the edge to another. */
    private Topo swept(Crease crease, double from, double to) {
        Location toStart = shift(crease, from - ShapeQueries.length(crease.edge()) / 2);
        Topo profile = ShapeQueries.moved(section(crease).face(), toStart);
        Vector start = toStart.multiply(section(crease).corner());
        if (Geometry.type(crease.edge()) == Geometry.Type.LINE) {
            return Extrusions.straight(
                    profile, ShapeQueries.tangent(crease.edge(), 0).multiply(to - from));
        }
        Axis axis = Arcs.axis(crease.edge());
        double degrees = Math.min(360, Math.toDegrees((to - from) / Geometry.round(crease.edge())[0]));
        return Validation.rightWayOut(
                Revolutions.alongArc(profile, Arcs.about(axis.origin(), start, axis.direction(), degrees)));
    }

    private BlendSection section(Crease crease) {
        return blend.sectionAt(crease, 0.5).orElseThrow();
    }

    /** The motion that carries a point of the edge a distance along it. */
    private static Location shift(Crease crease, double distance) {
        return Geometry.type(crease.edge()) == Geometry.Type.LINE
                ? Location.at(ShapeQueries.tangent(crease.edge(), 0).multiply(distance))
                : Location.rotation(
                        Arcs.axis(crease.edge()), Math.toDegrees(distance / Geometry.round(crease.edge())[0]));
    }
}
