package amalgam.internal.ops.planar;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.Corner;
import amalgam.internal.ops.curves.OffsetCurve;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Offsets in a plane. The kernel's own fails or crashes when an outline splits or a feature vanishes, so this lays a
 * parallel beside each edge, closes the corners, cuts all where they cross, and keeps the pieces that are far enough.
 */
public final class PlanarOffset {
    /** A mitre that would be longer than this many times the distance is cut off square. */
    public static final double LONGEST_MITRE = 20;

    private final Vector normal;
    private final double left;
    private final Kind kind;
    private final List<Topo> raw = new ArrayList<>();
    private final List<List<Vector>> mitres = new ArrayList<>();
    private final List<Topo> source = new ArrayList<>();

    private PlanarOffset(List<Chain> chains, Vector normal, double left, Kind kind) {
        this.normal = normal;
        this.left = left;
        this.kind = kind;
        for (Chain chain : chains) {
            for (int i = 0; i < chain.edges().size(); i++) {
                if (i > 0 || chain.isClosed()) {
                    close(Corner.at(chain, i));
                }
                raw.addAll(new OffsetCurve(chain.edges().get(i), normal, left).pieces());
            }
            source.addAll(chain.edges());
        }
    }

    /** A flat face grown, or shrunk by a negative amount: any number of faces. */
    public static Topo offset(Topo face, double amount, Kind kind) {
        Plane plane = ShapeQueries.plane(face);
        return new PlanarOffset(CornerBlends.outlines("offset", face), plane.normal(), -amount, kind)
                .faces(
                        plane,
                        Definition.of(
                                faces -> (ShapeQueries.size(faces.pieces(), 2) - Measures.size(face, 2)) * amount > 0,
                                "its area changes the wrong way"));
    }

    /** The face that reaches a distance to both sides of a chain, and round its ends. */
    public static Topo around(Chain chain, Plane plane, double distance, Kind kind) {
        List<Topo> thereAndBack = new ArrayList<>(chain.edges());
        thereAndBack.addAll(chain.reversed().edges());
        List<Chain> loops = chain.isClosed() ? List.of(chain, chain.reversed()) : List.of(new Chain(thereAndBack));
        return new PlanarOffset(loops, plane.normal(), -distance, kind)
                .faces(plane, Definition.of(faces -> !faces.isEmpty(), "it is empty"));
    }

    /** The chain at a distance to the left of an open one, or to the right for a negative distance. */
    public static Chain beside(String operation, Chain chain, Vector normal, double left, Kind kind) {
        List<Chain> found = Chains.of(new PlanarOffset(List.of(chain), normal, left, kind).farEnough());
        if (found.size() != 1) {
            throw Checks.refuse(
                    operation,
                    "the distance",
                    Math.abs(left),
                    "the curve bends too tightly for that; use a smaller one, or the other side");
        }
        Chain result = found.get(0);
        boolean backwards =
                result.start().distanceTo(chain.start()) > result.end().distanceTo(chain.start());
        return backwards ? result.reversed() : result;
    }

    /** The outline of the strip between two open chains that run side by side. */
    public static Chain strip(Chain one, Chain other) {
        List<Topo> edges = new ArrayList<>(one.edges());
        edges.add(ShapeQueries.line(one.end(), other.end()));
        edges.addAll(other.reversed().edges());
        edges.add(ShapeQueries.line(other.start(), one.start()));
        return new Chain(edges);
    }

    /** The face that a line of some width covers as it runs along one edge. */
    public static Topo band(Topo edge, Plane plane, double width) {
        Chain chain = new Chain(List.of(edge));
        if (chain.isClosed()) {
            return around(chain, plane, width / 2, Kind.ARC);
        }
        return PlanarFaces.face(
                strip(
                        beside("trace", chain, plane.normal(), width / 2, Kind.ARC),
                        beside("trace", chain, plane.normal(), -width / 2, Kind.ARC)),
                plane);
    }

    /** The points of a mitre, from the end of one parallel to the start of the next. */
    public static List<Vector> mitre(Corner corner, Vector normal, double left) {
        Vector from = new OffsetCurve(corner.before(), normal, left).at(1);
        Vector to = new OffsetCurve(corner.after(), normal, left).at(0);
        Vector ahead = ShapeQueries.tangent(corner.before(), 1).multiply(Math.abs(left));
        double stretch = Math.tan(Math.toRadians(corner.turn() / 2));
        return stretch < LONGEST_MITRE
                ? List.of(from, from.plus(ahead.multiply(stretch)), to)
                : List.of(
                        from,
                        from.plus(ahead),
                        to.minus(ShapeQueries.tangent(corner.after(), 0).multiply(Math.abs(left))),
                        to);
    }

    /** Whether the parallels on one side part at a corner, rather than cross. */
    public static boolean opens(Corner corner, Vector normal, double left) {
        return Math.toRadians(corner.turn()) * Math.abs(left) > Tolerance.GAP / 2
                && (corner.turn() > 180 - Tolerance.SMOOTH_EDGES || corner.turnsLeft(normal) == left < 0);
    }

    private void close(Corner corner) {
        if (!opens(corner, normal, left)) {
            return;
        }
        List<Vector> points = mitre(corner, normal, left);
        if (kind == Kind.ARC) {
            raw.add(Arcs.about(corner.point(), points.get(0), normal, -Math.signum(left) * corner.turn()));
        } else {
            raw.addAll(Chain.through(points, false).edges());
            mitres.add(Stream.concat(Stream.of(corner.point()), points.stream()).toList());
        }
    }

    /** The outline of the result is made of pieces at the right distance, so it only remains to check that they close. */
    private Topo faces(Plane plane, Definition likely) {
        List<Topo> far = farEnough();
        Definition sound = faces ->
                faces.isEmpty() ? Optional.empty() : Validation.sound(2).flawIn(faces);
        Topo result = Strategies.of("offset", sound.and(likely))
                .then("trimmed parallels", () -> faces(far, plane))
                .then(
                        "without ridges",
                        () -> faces(
                                far.stream().filter(piece -> !isRidge(piece)).toList(), plane))
                .orElseThrow(cause -> Checks.refuse(
                        "offset",
                        "the distance",
                        Math.abs(left),
                        "at that distance the outline touches itself (" + cause + "); change it by 0.01 mm or so"));
        return CheckedBoolean.cleaned(result, 2);
    }

    private static Topo faces(List<Topo> pieces, Plane plane) {
        List<Chain> loops = Chains.of(Chains.withoutLooseEnds(pieces));
        if (!loops.stream().allMatch(Chain::isClosed)) {
            throw new KernelException("the outline stays open");
        }
        return Topology.group(loops.isEmpty() ? List.of() : PlanarFaces.nested(loops, plane));
    }

    /** Where two parallels coincide, as in a neck of twice the distance, the result lies on neither side of them. */
    private boolean isRidge(Topo piece) {
        Vector point = ShapeQueries.position(piece, 0.5);
        Vector step = normal.cross(ShapeQueries.tangent(piece, 0.5)).multiply(10 * Tolerance.GAP);
        Topo all = Topology.compound(source);
        return Stream.of(point.plus(step), point.minus(step))
                .allMatch(beside -> ShapeQueries.distance(beside, all) < Math.abs(left)
                        || mitres.stream().anyMatch(mitre -> isWithin(beside, mitre)));
    }

    private List<Topo> farEnough() {
        Topo all = Topology.compound(source);
        boolean exact = source.stream().allMatch(edge -> Geometry.type(edge).isLineOrCircle());
        double least = Math.abs(left) - (exact ? Tolerance.TOUCHING : Tolerance.GAP);
        return (raw.size() < 2 ? raw : Booleans.divided(raw, List.of()).subShapes(TopoType.EDGE))
                .stream()
                        .filter(piece -> DoubleStream.of(0.5, 0.2, 0.8)
                                .mapToObj(fraction -> ShapeQueries.position(piece, fraction))
                                .allMatch(point -> ShapeQueries.distance(point, all) > least
                                        && mitres.stream().noneMatch(mitre -> isWithin(point, mitre))))
                        .toList();
    }

    /** Whether a point lies properly inside a mitre, which is convex. */
    private boolean isWithin(Vector point, List<Vector> mitre) {
        return IntStream.range(0, mitre.size()).allMatch(i -> {
            Vector side = mitre.get((i + 1) % mitre.size()).minus(mitre.get(i));
            return -Math.signum(left) * side.cross(point.minus(mitre.get(i))).dot(normal)
                    > Tolerance.TOUCHING * side.getLength();
        });
    }
}
