package amalgam.internal.ops.offsets;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Offsets;
import amalgam.internal.kernel.Offsets.Join;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.LargestSize;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.Extrusions;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Solids grown, shrunk or hollowed, and faces thickened. Each result is measured against the faces that it came from. */
public final class SolidOffset {
    private static final int MAX_SAMPLES = 24;
    private static final int[] NONE = new int[0];

    private final Topo solid;
    private final int[] openings;
    private final Kind kind;

    /** The kernel's offset that has run without end on this solid is not asked again. */
    private volatile boolean endless;

    private SolidOffset(Topo solid, int[] openings, Kind kind) {
        this.solid = solid;
        this.openings = openings;
        this.kind = kind;
    }

    public static Topo offset(Topo solid, double amount, Kind kind) {
        return new SolidOffset(solid, NONE, kind).build(amount);
    }

    /** The walls lie inside the solids for a negative amount, else outside. */
    public static Topo hollow(Topo shape, List<Topo> openings, double amount, Kind kind) {
        return SubShapes.change(
                "offset", shape, openings, (solid, indices) -> new SolidOffset(solid, indices, kind).build(amount));
    }

    /** The layer between two distances along a face's normal. */
    public static Topo thicken(Topo face, double from, double to) {
        if (ShapeQueries.isFlat(face)) {
            Vector normal = ShapeQueries.plane(face).normal();
            return Extrusions.straight(
                    ShapeQueries.moved(face, Location.at(normal.multiply(from))), normal.multiply(to - from));
        }
        Vector point = ShapeQueries.pointOn(face);
        return CheckedBoolean.union(DoubleStream.of(from, to)
                .filter(depth -> depth != 0)
                .mapToObj(depth -> Validation.attempt(
                                () -> Validation.rightWayOut(Offsets.thickened(face, depth)),
                                layer -> Validation.isSound(layer, 3)
                                        && Relations.contains(
                                                layer,
                                                point.plus(ShapeQueries.normal(face, point)
                                                        .multiply(depth * 0.9)))
                                        && ShapeQueries.distance(
                                                        point.plus(ShapeQueries.normal(face, point)
                                                                .multiply(depth)),
                                                        face)
                                                > Math.abs(depth) * 0.99)
                        .orElseThrow(() -> Checks.refuse(
                                "thicken",
                                "amount",
                                depth,
                                SubShapes.describe(face)
                                        + " curves more tightly than that; use a smaller amount or the other side")))
                .toList());
    }

    private Topo build(double amount) {
        if (openings.length == solid.count(TopoType.FACE)) {
            throw new AmalgamException(
                    "offset: all faces are openings, which leaves no wall; select fewer, as with faces().highest(Z)");
        }
        return attempt(amount).orElseThrow(() -> {
            OptionalDouble largest = LargestSize.below(
                    Math.min(Math.abs(amount), ShapeQueries.roughBox(solid).getDiagonal()),
                    size -> attempt(Math.copySign(size, amount)).isPresent());
            return Checks.refuse(
                    "offset",
                    "amount",
                    amount,
                    largest.isPresent()
                            ? "at that distance faces vanish or run into each other; the largest that works is "
                                    + Numbers.text(Math.copySign(largest.getAsDouble(), amount))
                            : "the kernel cannot offset this solid; offset it before fillets and small features, or cut out a smaller copy");
        });
    }

    private Optional<Topo> attempt(double amount) {
        if (solid.count(TopoType.SHELL) > 1 && openings.length == 0) {
            return Validation.attempt(() -> shellByShell(amount), result -> isRight(result, amount));
        }
        List<Supplier<Topo>> routes = routes(amount);
        routes.add(1, () -> closedThenTrimmed(amount));
        routes.add(() -> withoutTightFillets(amount));
        routes.add(hasRoundedRim() ? 0 : routes.size(), () -> closedThenOpened(amount));
        routes.add(() -> kind == Kind.ARC ? OffsetByBooleans.offset(solid, openings, amount) : null);
        return Validation.first(routes, result -> isRight(result, amount));
    }

    /** The kernel offsets only solids without cavities. A cavity moves the other way. */
    private Topo shellByShell(double amount) {
        List<Topo> filled = solid.subShapes(TopoType.SHELL).stream()
                .map(Validation::rightWayOut)
                .sorted(Comparator.comparingDouble(each -> -ShapeQueries.volume(each)))
                .toList();
        return CheckedBoolean.cut(
                closed(filled.get(0), amount),
                filled.stream().skip(1).map(cavity -> closed(cavity, -amount)).toList());
    }

    private Topo closed(Topo whole, double amount) {
        return new SolidOffset(whole, NONE, kind).attempt(amount).orElseThrow(() -> new KernelException("no offset"));
    }

    /** The kernel cannot end a wall on an opening that runs smoothly into it. */
    private boolean hasRoundedRim() {
        return Crease.all(solid).stream()
                .anyMatch(crease -> crease.bordersOn(openings) && Math.abs(crease.turn()) < Tolerance.SMOOTH_FACES);
    }

    /** Outer walls on all sides, cut back to the planes of openings that the rest of the solid lies below. */
    private Topo closedThenTrimmed(double amount) {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        if (amount < 0
                || kind != Kind.ARC
                || openings.length == 0
                || hasRoundedRim()
                || !Arrays.stream(openings).allMatch(opening -> standsOut(faces, opening))) {
            return null;
        }
        Topo walls = byKernel(() -> Offsets.solid(solid, NONE, amount, Join.ARC, false));
        for (int opening : openings) {
            walls = Slices.above(walls, ShapeQueries.plane(faces.get(opening)).negative());
        }
        return CheckedBoolean.cut(walls, List.of(solid));
    }

    /** Whether a face is flat, with nothing else beyond its plane or lying in it. */
    private boolean standsOut(List<Topo> faces, int index) {
        if (!ShapeQueries.isFlat(faces.get(index))) {
            return false;
        }
        Plane plane = ShapeQueries.plane(faces.get(index));
        return ShapeQueries.box(ShapeQueries.moved(solid, plane.getLocation().inverse()))
                                .max()
                                .z()
                        < Tolerance.GAP
                && faces.stream()
                                .filter(face -> PlanarFaces.liesIn(face, plane))
                                .count()
                        == 1;
    }

    /** Walls on all sides, from which those of the flat openings are then cut. */
    private Topo closedThenOpened(double amount) {
        List<Topo> open = Arrays.stream(openings)
                .mapToObj(solid.subShapes(TopoType.FACE)::get)
                .toList();
        // The cuts are square to the openings, so they would leave a sloping wall too thick or too thin at its rim.
        boolean squareRims = Crease.all(solid).stream()
                .filter(crease -> crease.bordersOn(openings))
                .mapToDouble(crease -> Math.abs(crease.turn()))
                .allMatch(turn ->
                        turn < Tolerance.SMOOTH_FACES || amount < 0 && Math.abs(turn - 90) < Tolerance.SMOOTH_FACES);
        if (endless || open.isEmpty() || !squareRims || !open.stream().allMatch(ShapeQueries::isFlat)) {
            return null;
        }
        Topo moved = closed(solid, amount);
        List<Topo> tools = new ArrayList<>(List.of(amount < 0 ? moved : solid));
        for (Topo opening : open) {
            Plane plane = ShapeQueries.plane(opening);
            List<Topo> mouths = amount > 0
                    ? List.of(opening)
                    : moved.subShapes(TopoType.FACE).stream()
                            .filter(face -> ShapeQueries.isFlat(face) && PlanarFaces.liesIn(face, plane.offset(amount)))
                            .filter(face ->
                                    ShapeQueries.distance(ShapeQueries.pointOn(face), opening) < Tolerance.GAP - amount)
                            .toList();
            if (mouths.isEmpty()) {
                return null;
            }
            mouths.forEach(
                    mouth -> tools.add(Extrusions.straight(mouth, plane.normal().multiply(Math.abs(amount)))));
        }
        return CheckedBoolean.cut(amount < 0 ? solid : moved, tools);
    }

    private List<Supplier<Topo>> routes(double amount) {
        List<Supplier<Topo>> routes = new ArrayList<>();
        // Where no corner opens, both joins give one shape, and either may be the one that works.
        for (Join join : kind == Kind.ARC ? List.of(Join.ARC, Join.INTERSECTION) : List.of(Join.INTERSECTION)) {
            for (boolean intersect : new boolean[] {false, true}) {
                routes.add(() -> byKernel(() -> openings.length == 0
                        ? Offsets.solid(solid, NONE, amount, join, intersect)
                        : Offsets.hollowed(solid, openings, amount, join, intersect)));
            }
        }
        if (openings.length > 0) {
            routes.add(() -> {
                Topo moved = byKernel(() -> Offsets.solid(solid, openings, amount, Join.INTERSECTION, false));
                return amount < 0
                        ? CheckedBoolean.cut(solid, List.of(moved))
                        : CheckedBoolean.cut(moved, List.of(solid));
            });
        }
        return routes;
    }

    private Topo byKernel(Supplier<Topo> offset) {
        try {
            if (!endless) {
                return Validation.rightWayOut(offset.get());
            }
        } catch (KernelException e) {
            endless = e.isEndless();
        }
        throw new KernelException("no offset");
    }

    /** A fillet that is tighter than the wall is thick leaves no trace inside, so the sharp solid has the same inside. */
    private Topo withoutTightFillets(double amount) {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        int[] tight = IntStream.range(0, faces.size())
                .filter(i -> collapses(faces.get(i), amount))
                .toArray();
        if (tight.length == 0 || amount > 0 && openings.length > 0) {
            return null;
        }
        Topo sharp = Booleans.withoutFaces(solid, tight).pieces().get(0);
        List<Topo> sharpFaces = sharp.subShapes(TopoType.FACE);
        int[] open = IntStream.range(0, sharpFaces.size())
                .filter(i -> Arrays.stream(openings)
                        .anyMatch(o -> ShapeQueries.distance(ShapeQueries.pointOn(faces.get(o)), sharpFaces.get(i))
                                < Tolerance.GAP))
                .toArray();
        SolidOffset simpler = new SolidOffset(sharp, open, kind);
        return Validation.first(simpler.routes(amount), result -> simpler.isRight(result, amount))
                .map(result -> open.length == 0 ? result : CheckedBoolean.common(solid, result))
                .orElse(null);
    }

    static boolean collapses(Topo face, double amount) {
        if (!List.of(Geometry.Type.CYLINDER, Geometry.Type.TORUS, Geometry.Type.SPHERE)
                .contains(Geometry.type(face))) {
            return false;
        }
        double radius = Geometry.round(face)[0];
        Vector point = ShapeQueries.pointOn(face);
        Vector beyond = point.plus(ShapeQueries.normal(face, point).multiply(Math.copySign(radius, amount)));
        // From the centre of a fillet, its whole rim is as near as its middle.
        return radius <= Math.abs(amount) + Tolerance.GAP
                && ShapeQueries.distance(beyond, Topology.outerWire(face)) < radius + Tolerance.GAP;
    }

    private boolean isRight(Topo result, double amount) {
        if (!Validation.isSound(result, 3)) {
            return false;
        }
        double thickness = Math.abs(amount);
        double slack = 1e-3 * thickness + Tolerance.GAP;
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        List<Topo> kept = IntStream.range(0, faces.size())
                .filter(i -> Arrays.binarySearch(openings, i) < 0)
                .mapToObj(faces::get)
                .toList();
        Topo source = Topology.compound(kept);
        Topo skin = ShapeQueries.skin(result);
        List<Vector> inWalls = new ArrayList<>();
        for (Topo face : ShapeQueries.sample(kept, MAX_SAMPLES)) {
            Vector point = ShapeQueries.pointOn(face);
            Vector step = ShapeQueries.normal(face, point).multiply(amount);
            Vector moved = point.plus(step);
            inWalls.addAll(List.of(
                    point.plus(step.multiply(0.03)), point.plus(step.multiply(0.5)), point.plus(step.multiply(0.998))));
            boolean misplaced = kind == Kind.ARC
                    && ShapeQueries.distance(moved, skin) > slack
                    && ShapeQueries.distance(moved, source) > thickness - slack
                    && Relations.contains(solid, moved) == amount < 0;
            if (misplaced) {
                return false;
            }
        }
        boolean facesMoved = inWalls.stream()
                .filter(point -> Relations.contains(solid, point) == amount < 0)
                .allMatch(point -> Relations.contains(result, point) == (openings.length > 0 || amount > 0));
        double gain = ShapeQueries.volume(result) - ShapeQueries.volume(solid);
        if (openings.length > 0) {
            return facesMoved && (amount > 0 || gain < -1e-6 * ShapeQueries.volume(solid));
        }
        return facesMoved
                && gain * amount > 0
                && ShapeQueries.sample(result.subShapes(TopoType.FACE), MAX_SAMPLES).stream()
                        .allMatch(
                                face -> ShapeQueries.distance(ShapeQueries.pointOn(face), source) > thickness - slack);
    }
}
