package amalgam.internal.builder;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;

/** An open part, sketch or curve: the shape so far, and the pending shapes of lower dimension. */
public final class Builder extends Scope {
    private static final List<String> NAMES = List.of("", "curve", "sketch", "part");

    private final Session session;
    private final int dimension;
    private final Location frame;
    private final BooleanSupplier innermost;
    private final Pending pending = new Pending();
    private Shape current;

    /** Added shapes that {@link #bounds} does not hold yet. The box sizes through holes with no boolean evaluated. */
    private final List<Shape> unmeasured = new ArrayList<>();

    private BoundingBox bounds;

    /** {@code frame} is where its result will go. */
    public Builder(Session session, int dimension, Location frame) {
        this.session = session;
        this.dimension = dimension;
        this.frame = frame;
        this.innermost = () -> session.scope().equals(this);
    }

    public String name() {
        return NAMES.get(dimension);
    }

    boolean isPart() {
        return dimension == 3;
    }

    public Location frame() {
        return frame;
    }

    public Pending pending() {
        return pending;
    }

    /** Empty until the first object. */
    public Optional<Shape> current() {
        return Optional.ofNullable(current);
    }

    /** Ends the builder. */
    public Shape result() {
        pending.warnOfLeftovers(name());
        return current().orElseGet(() -> Shapes.compound(List.of()));
    }

    /** What selectors read: the shape so far, or what is pending if there is none. */
    public Shape selectable(String word) {
        if (current == null && pending.any().isEmpty()) {
            throw new AmalgamException(
                    word + ": the " + name() + " is still empty, so there is nothing to select; make an object first");
        }
        return current == null ? Shapes.group(pending.any()) : current;
    }

    /** A length that reaches beyond the shape so far from each active location; empty if there is no shape. */
    public OptionalDouble reach() {
        unmeasured.stream()
                .filter(shape -> !shape.isEmpty())
                .map(Shape::getBoundingBox)
                .forEach(box -> bounds = bounds == null ? box : bounds.plus(box));
        unmeasured.clear();
        return bounds == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.ceil(locations().stream()
                        .mapToDouble(at -> ShapeQueries.reach(at.getPosition(), bounds))
                        .max()
                        .orElse(1)));
    }

    @Override
    public Shape take(String word, Shape shape, List<Location> locations, Mode mode) {
        if (mode == Mode.PRIVATE || locations.isEmpty()) {
            return super.take(word, shape, locations, mode);
        }
        int found = dimensionOf(word, shape);
        List<Shape> copies =
                dimension == 2 && found == 2 ? flatCopies(word, shape, locations) : copies(shape, locations);
        Shape whole = joined(copies);
        if (found == dimension) {
            combine(word, copies, mode);
        } else if (mode == Mode.SUBTRACT || mode == Mode.INTERSECT) {
            throw new AmalgamException(word + ": mode is " + mode + ", but in a " + name() + " " + Kinds.describe(shape)
                    + " is only pending; give the mode to "
                    + (found == 2
                            ? "the extrude that takes it, or draw inside sketch { }"
                            : "the makeFace that takes it"));
        } else {
            pending.add(found, copies, whole);
        }
        session.stepped(word);
        return ShapeValue.of(whole).takenBy(innermost);
    }

    private int dimensionOf(String word, Shape shape) {
        int found = ShapeValue.of(shape).node().dimension();
        if (found == Node.NO_DIMENSION && shape.isEmpty()) {
            return dimension;
        }
        Integer actual = found == Node.NO_DIMENSION ? shape.getDimension() : Integer.valueOf(found);
        if (actual == null || actual == 0 || actual > dimension) {
            throw new AmalgamException(word + ": a " + name() + " cannot take " + Kinds.describe(shape) + "; "
                    + (actual == null || actual == 0
                            ? "select its solids(), faces() or edges()"
                            : "make it in a " + NAMES.get(actual) + " { }, or in detached { }"));
        }
        return actual;
    }

    private void combine(String word, List<Shape> objects, Mode mode) {

        if (mode == Mode.REPLACE || mode == Mode.ADD && current == null) {
            ShapeValue first = ShapeValue.of(objects.get(0));
            current = objects.size() == 1 && !first.isGroup() ? first.settled() : Shapes.fused(objects);
            unmeasured.clear();
            bounds = null;
        } else if (current == null) {
            throw new AmalgamException(word + ": the " + name() + " is still empty, so there is nothing to "
                    + (mode == Mode.SUBTRACT ? "subtract from" : "intersect with") + "; add an object first");
        } else {
            current = Shapes.combine(
                    mode == Mode.ADD ? Operation.FUSE : mode == Mode.SUBTRACT ? Operation.CUT : Operation.COMMON,
                    current,
                    objects);
        }
        if (mode == Mode.ADD || mode == Mode.REPLACE) {
            unmeasured.addAll(objects);
        }
    }

    private static List<Shape> flatCopies(String word, Shape faces, List<Location> locations) {
        Shape laidFlat = laidFlat(word, faces);
        return locations.stream()
                .map(location ->
                        isOn(Plane.XY, location) ? laidFlat.moved(location) : laidFlat(word, faces.moved(location)))
                .toList();
    }

    /** A sketch lies on XY and faces up, so faces from elsewhere are laid there, each as seen along its normal. */
    private static Shape laidFlat(String word, Shape shape) {
        List<Topo> faces = ShapeValue.of(shape).topo().subShapes(TopoType.FACE);
        if (!faces.stream().allMatch(ShapeQueries::isFlat)) {
            throw new AmalgamException(word
                    + ": a sketch takes only flat faces, but this one is curved; project it, or thicken it in a part");
        }
        if (faces.stream()
                .allMatch(face -> isOn(Plane.XY, ShapeQueries.plane(face).getLocation()))) {
            return shape;
        }
        return Shapes.from(
                "level",
                2,
                List.of(shape),
                in -> CheckedBoolean.union(in.get(0).subShapes(TopoType.FACE).stream()
                        .map(Builder::laidFlat)
                        .toList()));
    }

    private static Topo laidFlat(Topo face) {
        Vector up = Axis.Z.direction();
        Topo upright = ShapeQueries.plane(face).normal().isParallelTo(up) ? ShapeQueries.facing(face, up) : face;
        Plane plane = ShapeQueries.plane(upright);
        return ShapeQueries.moved(
                upright,
                new Plane(plane.normal().multiply(plane.origin().dot(plane.normal())), plane.normal())
                        .getLocation()
                        .inverse());
    }
}
