package amalgam.internal.ops.offsets;

import amalgam.geometry.Plane;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.kernel.Offsets.Join;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.booleans.Slices;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.Extrusions;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to offset or hollow one solid. */
final class OffsetStrategies {
    private final Offset offset;
    private final Topo solid;
    private final double amount;
    private final boolean thorough;

    private OffsetStrategies(Offset offset, boolean thorough) {
        this.offset = offset;
        this.solid = offset.solid();
        this.amount = offset.amount();
        this.thorough = thorough;
    }

    /** Unless {@code thorough}, as in a search through many sizes, booleans offset only solids with flat faces. */
    static Strategies of(Offset offset, boolean thorough) {
        OffsetStrategies ways = new OffsetStrategies(offset, thorough);
        Strategies strategies = Strategies.of("offset", new OffsetDefinition(offset));
        ways.addKernel(strategies)
                .then("shell by shell", ways::shellByShell)
                .then("without tight fillets", ways::withoutTightFillets)
                .then("closed, then opened", ways::closedThenOpened)
                .then("slabs, rods and balls", ways::byBooleans)
                .then("lofted sections", () -> OffsetBySections.of(offset));
        // The kernel is slow to fail on a crease that fades, and cannot end a wall that runs smoothly into its opening.
        return strategies
                .firstIf(OffsetBySections.hasFadingCrease(offset.solid()), "lofted sections")
                .firstIf(ways.hasRoundedRim(), "closed, then opened")
                .firstIf(offset.solid().count(TopoType.SHELL) > 1, "shell by shell");
    }

    private Topo byBooleans() {
        return thorough || offset.keptFaces().stream().allMatch(ShapeQueries::isFlat)
                ? OffsetByBooleans.of(offset)
                : null;
    }

    private boolean hasRoundedRim() {
        return offset.rims().stream().anyMatch(rim -> Math.abs(rim.turn()) < Tolerance.SMOOTH_FACES);
    }

    /** Where no corner opens, both joins give one shape, and either may be the one that works. */
    private Strategies addKernel(Strategies strategies) {
        boolean round = offset.kind() == Kind.ARC;
        return strategies
                .then("kernel", () -> KernelOffset.of(offset, round ? Join.ARC : Join.INTERSECTION, false))
                .then("closed, then trimmed", () -> round && !hasRoundedRim() ? closedThenTrimmed() : null)
                .then(
                        "kernel, all faces trimmed",
                        () -> KernelOffset.of(offset, round ? Join.ARC : Join.INTERSECTION, true))
                .then("kernel, sharp", () -> round ? KernelOffset.of(offset, Join.INTERSECTION, false) : null)
                .then(
                        "kernel, sharp and all trimmed",
                        () -> round ? KernelOffset.of(offset, Join.INTERSECTION, true) : null)
                .then(
                        "openings fixed",
                        () -> offset.isHollow() ? wallTo(KernelOffset.withOpeningsFixed(offset)) : null);
    }

    private Topo wallTo(Topo moved) {
        return amount < 0 ? CheckedBoolean.cut(solid, List.of(moved)) : CheckedBoolean.cut(moved, List.of(solid));
    }

    private Topo closed(Topo whole, double by) {
        return of(new Offset(whole, Offset.CLOSED, by, offset.kind()), thorough).orElseFail();
    }

    /** The kernel offsets only solids without cavities. A cavity moves the other way, and may close. */
    private Topo shellByShell() {
        if (solid.count(TopoType.SHELL) == 1) {
            return null;
        }
        List<Topo> filled = solid.subShapes(TopoType.SHELL).stream()
                .map(Validation::rightWayOut)
                .sorted(Comparator.comparingDouble(each -> -ShapeQueries.volume(each)))
                .toList();
        List<Topo> cavities = filled.subList(1, filled.size());
        List<Topo> moved = cavities.stream()
                .flatMap(cavity ->
                        of(new Offset(cavity, Offset.CLOSED, -amount, offset.kind()), thorough).result().stream())
                .toList();
        if (!offset.isHollow()) {
            return CheckedBoolean.cut(closed(filled.get(0), amount), moved);
        }
        Topo outer = filled.get(0);
        int[] openings = SubShapes.locate("offset", outer, offset.openFaces()).get(outer);
        Topo wall =
                of(new Offset(outer, openings, amount, offset.kind()), thorough).orElseFail();
        return amount < 0
                ? CheckedBoolean.cut(
                        CheckedBoolean.union(List.of(wall, CheckedBoolean.common(outer, Topology.group(moved)))),
                        cavities)
                : CheckedBoolean.union(List.of(wall, CheckedBoolean.cut(Topology.group(cavities), moved)));
    }

    /** Outer walls on all sides, cut back to the planes of openings that the rest of the solid lies below. */
    private Topo closedThenTrimmed() {
        if (amount < 0 || !offset.isHollow() || !offset.openFaces().stream().allMatch(this::standsOut)) {
            return null;
        }
        Topo walls = KernelOffset.of(new Offset(solid, Offset.CLOSED, amount, Kind.ARC), Join.ARC, false);
        for (Topo opening : offset.openFaces()) {
            walls = Slices.above(walls, ShapeQueries.plane(opening).negative());
        }
        return wallTo(walls);
    }

    /** Whether a face is flat, with nothing beyond its plane and no kept face in it. */
    private boolean standsOut(Topo opening) {
        if (!ShapeQueries.isFlat(opening)) {
            return false;
        }
        Plane plane = ShapeQueries.plane(opening);
        return ShapeQueries.box(solid, plane).max().z() < Tolerance.GAP
                && offset.keptFaces().stream().noneMatch(face -> PlanarFaces.liesIn(face, plane));
    }

    /** Walls on all sides, from which those of the flat openings are then cut. */
    private Topo closedThenOpened() {
        // The cuts are square to the openings, so they would leave a sloping wall too thick or too thin at its rim.
        boolean squareRims = offset.rims().stream()
                .mapToDouble(crease -> Math.abs(crease.turn()))
                .allMatch(turn ->
                        turn < Tolerance.SMOOTH_FACES || amount < 0 && Math.abs(turn - 90) < Tolerance.SMOOTH_FACES);
        if (!offset.isHollow() || !squareRims || !offset.openFaces().stream().allMatch(ShapeQueries::isFlat)) {
            return null;
        }
        Topo moved = closed(solid, amount);
        // The inside grows one opening at a time, so that it also takes the corner between two of them.
        Topo inside = amount < 0 ? moved : solid;
        for (Topo opening : offset.openFaces()) {
            inside = grownThrough(inside, opening);
        }
        return CheckedBoolean.cut(amount < 0 ? solid : moved, List.of(inside));
    }

    private Topo grownThrough(Topo inside, Topo opening) {
        Plane plane = ShapeQueries.plane(opening);
        double below = Math.min(amount, 0);
        Stream<Topo> mouths = inside.subShapes(TopoType.FACE).stream()
                .filter(face -> ShapeQueries.isFlat(face) && PlanarFaces.liesIn(face, plane.offset(below)))
                .filter(face -> Relations.distance(face, opening) < Tolerance.GAP - below)
                .map(mouth -> Extrusions.straight(mouth, plane.normal().multiply(offset.thickness())));
        return CheckedBoolean.union(Stream.concat(Stream.of(inside), mouths).toList());
    }

    /** A fillet that is tighter than the wall is thick leaves no trace inside, so the sharp solid has the same inside. */
    private Topo withoutTightFillets() {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        int[] tight = IntStream.range(0, faces.size())
                .filter(i -> offset.collapses(faces.get(i)))
                .toArray();
        if (tight.length == 0 || amount > 0 && offset.isHollow()) {
            return null;
        }
        Topo sharp = Booleans.withoutFaces(solid, tight).pieces().get(0);
        List<Topo> sharpFaces = sharp.subShapes(TopoType.FACE);
        int[] open = IntStream.range(0, sharpFaces.size())
                .filter(i -> offset.openFaces().stream()
                        .anyMatch(opening -> ShapeQueries.distance(ShapeQueries.pointOn(opening), sharpFaces.get(i))
                                < Tolerance.GAP))
                .toArray();
        Offset simpler = new Offset(sharp, open, amount, offset.kind());
        Topo result = new OffsetStrategies(simpler, thorough)
                .addKernel(Strategies.of("offset", new OffsetDefinition(simpler)))
                .orElseFail();
        return open.length == 0 ? result : CheckedBoolean.common(solid, result);
    }
}
