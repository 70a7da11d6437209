package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.material.Color;
import amalgam.material.Material;
import amalgam.shape.Interference;
import amalgam.shape.Select;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The one implementation of {@link Shape}: a step or a group of members, at a location, with a label. */
public final class ShapeValue extends Measured {
    private final Node base;
    private final LastStep step;
    private final Location location;
    private final Label label;
    private final Group group;
    private final ShapeValue owner;
    private final BooleanSupplier takenByOpenBuilder;
    private volatile Node placed;

    private ShapeValue(
            Node base,
            LastStep step,
            Location location,
            Label label,
            Group group,
            ShapeValue owner,
            BooleanSupplier takenByOpenBuilder) {
        this.base = base;
        this.step = step;
        this.location = location;
        this.label = label;
        this.group = group;
        this.owner = owner;
        this.takenByOpenBuilder = takenByOpenBuilder;
    }

    public static ShapeValue of(Shape shape) {
        if (shape instanceof ShapeValue value) {
            return value;
        }
        throw new AmalgamException(
                "a shape is needed, but this is null; check that each variable and method gives one");
    }

    public static ShapeValue of(Node node, Label label) {
        return of(node, LastStep.NONE, label);
    }

    static ShapeValue of(Node node, LastStep step, Label label) {
        return new ShapeValue(node, step, Location.ORIGIN, label, null, null, null);
    }

    static ShapeValue of(Group group, Label label) {
        List<Node> nodes = Shapes.nodes(group.members());
        int[] dimensions = nodes.stream().mapToInt(Node::dimension).distinct().toArray();
        Node node = Node.lazy(
                "compound", dimensions.length == 1 ? dimensions[0] : Node.NO_DIMENSION, nodes, Topology::compound);
        return new ShapeValue(node, LastStep.NONE, Location.ORIGIN, label, group, null, null);
    }

    static ShapeValue part(Node node, Label label, ShapeValue owner) {
        return new ShapeValue(node, LastStep.NONE, Location.ORIGIN, label, null, owner, null);
    }

    /** The step that gives its geometry where it is. */
    public Node node() {
        if (placed == null) {
            double[] matrix = location.toMatrix();
            placed = location.equals(Location.ORIGIN)
                    ? base
                    : Node.lazy(
                            "move",
                            base.dimension(),
                            List.of(base),
                            inputs -> Topology.transformed(inputs.get(0), matrix),
                            matrix);
        }
        return placed;
    }

    /** Its geometry where it is. */
    public Topo topo() {
        return node().topo();
    }

    /** Its geometry before {@link #getLocation}: all moved copies of one shape share it. */
    public Topo base() {
        return base.topo();
    }

    /** The content hash of {@link #base}. It leaves out labels, those of members too. */
    public String baseKey() {
        return base.key();
    }

    public Label label() {
        return label;
    }

    public boolean isGroup() {
        return group != null;
    }

    /** A group's members in its own coordinates, with only their own labels. */
    public List<ShapeValue> children() {
        return group == null ? List.of() : group.members();
    }

    /** What {@link #member} finds each of its children by. */
    public List<String> addresses() {
        return group == null ? List.of() : group.addresses();
    }

    /** All that is no group, at any depth, placed in the world and with inherited labels; or just itself. */
    public List<ShapeValue> leaves() {
        return group == null
                ? List.of(this)
                : children().stream()
                        .flatMap(child -> placed(child).leaves().stream())
                        .toList();
    }

    /** The shape that it was selected from. */
    public Optional<ShapeValue> owner() {
        return Optional.ofNullable(owner);
    }

    public ShapeValue with(Label newLabel) {
        return new ShapeValue(base, step, location, newLabel, group, owner, takenByOpenBuilder);
    }

    /** Marked as taken by a builder, so that arithmetic on it draws a warning while that builder is the innermost. */
    public ShapeValue takenBy(BooleanSupplier builderIsOpen) {
        return new ShapeValue(base, step, location, label, group, owner, builderIsOpen);
    }

    /** The same shape, which is no group, with the world's origin as its own, and with no owner. */
    public ShapeValue settled() {
        return of(node(), location.equals(Location.ORIGIN) ? step : LastStep.NONE, label);
    }

    LastStep lastStep() {
        return step;
    }

    Group group() {
        return group;
    }

    ShapeValue at(Location newLocation) {
        return new ShapeValue(base, step, newLocation, label, group, null, takenByOpenBuilder);
    }

    /** One of its members, as seen from outside. */
    ShapeValue placed(ShapeValue member) {
        return (location.equals(Location.ORIGIN) ? member : member.moved(location)).with(member.label.within(label));
    }

    @Override
    ShapeValue self() {
        return this;
    }

    @Override
    public Shape plus(List<? extends Shape> others) {
        return combine(Operation.FUSE, others);
    }

    @Override
    public Shape minus(List<? extends Shape> others) {
        return combine(Operation.CUT, others);
    }

    @Override
    public Shape and(List<? extends Shape> others) {
        return combine(Operation.COMMON, others);
    }

    private Shape combine(Operation operation, List<? extends Shape> others) {
        List<ShapeValue> tools = new ArrayList<>();
        flatten(others, tools);
        if (Stream.concat(Stream.of(this), tools.stream())
                .anyMatch(operand -> operand.takenByOpenBuilder != null && operand.takenByOpenBuilder.getAsBoolean())) {
            Evaluation.current()
                    .warn("the builder has already taken these objects, and + - & do not change it;"
                            + " use mode: on the object, or add(detached { ... })");
        }
        return Shapes.combine(operation, this, tools);
    }

    /** A script can put anything into a list. */
    private static void flatten(Iterable<?> items, List<ShapeValue> shapes) {
        for (Object item : items) {
            if (item instanceof Iterable<?> nested) {
                flatten(nested, shapes);
            } else if (item instanceof ShapeValue shape) {
                shapes.add(shape);
            } else {
                throw new AmalgamException(
                        "+ - & take shapes, but the list holds " + item + "; to shift a shape, use moved([x, y, z])");
            }
        }
    }

    @Override
    public ShapeValue moved(Location by) {
        return at(by.multiply(location));
    }

    @Override
    public Shape mirrored(Plane plane) {
        Vector n = plane.normal();
        Vector shift = n.multiply(2 * n.dot(plane.origin()));
        double[] matrix = {
            1 - 2 * n.x() * n.x(),
            -2 * n.x() * n.y(),
            -2 * n.x() * n.z(),
            shift.x(),
            -2 * n.y() * n.x(),
            1 - 2 * n.y() * n.y(),
            -2 * n.y() * n.z(),
            shift.y(),
            -2 * n.z() * n.x(),
            -2 * n.z() * n.y(),
            1 - 2 * n.z() * n.z(),
            shift.z()
        };
        return Shapes.each("mirror", this, topo -> Topology.transformed(topo, matrix), null, matrix);
    }

    @Override
    public Shape scaled(double factor) {
        return scaled(new Vector(Checks.finite("scale", "factor", factor), factor, factor), location.getPosition());
    }

    /** By a factor along each of the world's axes. */
    public Shape scaled(Vector by, Vector about) {
        Arrays.stream(by.toArray()).forEach(factor -> Checks.between("scale", "factor", factor, 0, Checks.LARGEST));
        if (!isEmpty()) {
            Checks.size(
                    "scale",
                    "the resulting size",
                    getBoundingBox().getDiagonal() * by.getLength() + (Objects.equals(getDimension(), 0) ? 1 : 0));
        }
        double[] matrix = {
            by.x(),
            0,
            0,
            about.x() * (1 - by.x()),
            0,
            by.y(),
            0,
            about.y() * (1 - by.y()),
            0,
            0,
            by.z(),
            about.z() * (1 - by.z())
        };
        boolean uniform = by.x() == by.y() && by.y() == by.z();
        return Shapes.each(
                "scale",
                this,
                topo -> uniform ? Topology.transformed(topo, matrix) : Topology.stretched(topo, matrix),
                null,
                matrix);
    }

    @Override
    public Shape named(String name) {
        return with(new Label(name, label.color(), label.material()));
    }

    @Override
    public Shape colored(Color color) {
        return with(new Label(label.name(), color, label.material()));
    }

    @Override
    public Shape withMaterial(Material material) {
        return with(new Label(label.name(), label.color(), material));
    }

    @Override
    public String getName() {
        return label.name();
    }

    @Override
    public Color getColor() {
        return label.color();
    }

    @Override
    public Material getMaterial() {
        return label.material();
    }

    @Override
    public Location getLocation() {
        return location;
    }

    @Override
    public ShapeList solids(Select select) {
        return Selections.parts(this, TopoType.SOLID, select);
    }

    @Override
    public ShapeList faces(Select select) {
        return Selections.parts(this, TopoType.FACE, select);
    }

    @Override
    public ShapeList wires(Select select) {
        return Selections.parts(this, TopoType.WIRE, select);
    }

    @Override
    public ShapeList edges(Select select) {
        return Selections.parts(this, TopoType.EDGE, select);
    }

    @Override
    public ShapeList vertices(Select select) {
        return Selections.parts(this, TopoType.VERTEX, select);
    }

    @Override
    public Shape outerWire() {
        return Selections.outerWire(this);
    }

    @Override
    public ShapeList innerWires() {
        return Selections.innerWires(this);
    }

    @Override
    public ShapeList getMembers() {
        return new Selection(children().stream().map(this::placed).toList(), "members");
    }

    @Override
    public Shape member(String path) {
        return Members.find(this, path);
    }

    @Override
    public Shape posed(String joint, double... values) {
        return Members.posed(this, joint, values);
    }

    @Override
    public Shape withMemberMoved(String name, Location by) {
        return Members.moved(this, name, by);
    }

    @Override
    public List<Interference> interferences() {
        return Members.interferences(this);
    }

    /** Selected parts are equal if they coincide; other shapes, if they were made and labelled alike. */
    @Override
    public boolean equals(Object other) {
        return other instanceof ShapeValue shape && identity().equals(shape.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    private Object identity() {
        return owner == null ? List.of(node().key(), label, children()) : Fingerprint.of(topo());
    }

    @Override
    public String toString() {
        return Summaries.of(this);
    }
}
