package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.geometry.Location;
import amalgam.internal.graph.Node;
import amalgam.internal.hardware.Bought;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.support.MeshTolerance;
import amalgam.material.Color;
import amalgam.material.Material;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The state of a {@link Shape}: a step of the lazy graph or a group of members, at a location, with a label. */
public final class ShapeValue extends AbstractShape {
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
                Node.COMPOUND, dimensions.length == 1 ? dimensions[0] : Node.NO_DIMENSION, nodes, Topology::compound);
        return new ShapeValue(node, LastStep.NONE, Location.ORIGIN, label, group, null, null);
    }

    static ShapeValue subShape(Node node, Label label, ShapeValue owner) {
        Label own = node.dimension() == 3 ? label.reshaped() : label.reshaped().ofBoundary();
        return new ShapeValue(node, LastStep.NONE, Location.ORIGIN, own, null, owner, null);
    }

    /** The node of the lazy graph that gives its geometry, in world coordinates. */
    public Node node() {
        if (placed == null) {
            placed = location.equals(Location.ORIGIN) ? base : movedBase(location.toMatrix());
        }
        return placed;
    }

    /** The line of the last step that made it, moves aside. */
    public Optional<SourceLine> madeAt() {
        return Optional.ofNullable(base.line());
    }

    /** Its geometry in world coordinates. */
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

    /** Whether it is an imported mesh, or was made from one by moves and booleans. A group is none. */
    public boolean isMesh() {
        return base.mesh() != null;
    }

    /** Whether it is a mesh, or a group that holds one. */
    public boolean hasMesh() {
        return isMesh() || children().stream().anyMatch(ShapeValue::hasMesh);
    }

    /** The triangles of a mesh before {@link #getLocation}. Unlike {@link #base}, this makes no faces. */
    public MeshGeometry baseMesh(MeshTolerance tolerance) {
        return base.mesh().geometry(tolerance);
    }

    public Label label() {
        return label;
    }

    public boolean isGroup() {
        return group != null;
    }

    /** Whether it is a group that was made as an assembly, and not as a compound. */
    public boolean isAssembly() {
        return group != null && group.assembled();
    }

    /** A group's members in its own coordinates, with only their own labels. */
    public List<ShapeValue> children() {
        return group == null ? List.of() : group.members();
    }

    /** How a group is put together. */
    public Instructions instructions() {
        return group == null ? Instructions.NONE : group.instructions();
    }

    /** The name by which {@link #member} finds each child. */
    public List<String> addresses() {
        return group == null ? List.of() : group.addresses();
    }

    /** Its members that are not groups, at any depth, in world coordinates and with inherited labels; or itself. */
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

    /** The same shape with its location baked into its geometry, and with no owner. It must not be a group. */
    public ShapeValue settled() {
        return of(node(), location.equals(Location.ORIGIN) ? step : LastStep.NONE, label);
    }

    private Node movedBase(double... matrix) {
        Node moved = Node.lazy(
                Node.MOVE,
                base.dimension(),
                List.of(base),
                inputs -> Topology.transformed(inputs.get(0), matrix),
                matrix);
        return isMesh()
                ? moved.withMesh(
                        base.mesh().isLarge(), tolerance -> baseMesh(tolerance).transformed(matrix))
                : moved;
    }

    boolean isTakenByOpenBuilder() {
        return takenByOpenBuilder != null && takenByOpenBuilder.getAsBoolean();
    }

    LastStep lastStep() {
        return step;
    }

    Group group() {
        return group;
    }

    ShapeValue at(Location newLocation) {
        Label carried = label.transformed(bend -> bend.moved(location.inverse()).moved(newLocation));
        if (label.bought() != null) {
            carried = carried.withBought(label.bought().moved(newLocation.multiply(location.inverse())));
        }
        if (label.printing() != null) {
            carried = carried.withPrinting(label.printing().moved(newLocation.multiply(location.inverse())));
        }
        return new ShapeValue(base, step, newLocation, carried, group, null, takenByOpenBuilder);
    }

    /** One of its members in world coordinates, with the label that it inherits. */
    ShapeValue placed(ShapeValue member) {
        ShapeValue moved = location.equals(Location.ORIGIN) ? member : member.moved(location);
        return moved.with(moved.label.within(label));
    }

    @Override
    ShapeValue self() {
        return this;
    }

    @Override
    public ShapeValue moved(Location by) {
        return at(by.multiply(location));
    }

    @Override
    public Shape named(String name) {
        return with(label.withName(name));
    }

    @Override
    public Shape bought(String designation, Double price, String url) {
        Bought before = label.bought() == null
                ? Bought.of(Bought.Kind.OTHER, "", List.of(), List.of()).moved(location)
                : label.bought();
        Bought after = before.soldAs(designation, price, url);
        boolean ownName = label.name() != null && !label.name().equals(before.title());
        return with(label.withBought(after).withName(ownName ? label.name() : after.title()));
    }

    @Override
    public String getDesignation() {
        return label.bought() == null ? null : label.bought().designation();
    }

    @Override
    public Shape colored(Color color) {
        return with(label.withLook(color, label.material()));
    }

    @Override
    public Shape withMaterial(Material material) {
        return with(label.withLook(label.color(), material));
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

    /** Sub-shapes are equal if they coincide; other shapes, if they were made and labelled alike. */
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
