package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Inertia;
import amalgam.geometry.Location;
import amalgam.geometry.OrientedBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.Crossing;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.curves.CurvePieces;
import amalgam.internal.ops.curves.PathFrames;
import amalgam.internal.ops.meshes.GuidedDistance;
import amalgam.internal.ops.meshes.MeshBoxes;
import amalgam.internal.ops.meshes.MeshRelations;
import amalgam.internal.ops.meshes.Piece;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.OrientedBoxes;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Tolerance;
import amalgam.material.Material;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The measures and predicates of a shape. Those of a group come from its leaves, so a repeated shape is measured once. */
abstract class Measured implements Shape {
    abstract ShapeValue self();

    @Override
    public double getVolume() {
        return size(3);
    }

    @Override
    public double getArea() {
        return size(2);
    }

    @Override
    public double getLength() {
        return size(1);
    }

    @Override
    public Vector getCenter() {
        Kinds.requireContent("center", this);
        int top = dimensions().max().orElseThrow();
        return weighted(leaf -> top == 0 ? Leaves.dimensions(leaf).count() : Leaves.size(leaf, top));
    }

    @Override
    public double getMass() {
        return self().leaves().stream().mapToDouble(Measured::massOf).sum();
    }

    @Override
    public Vector getCenterOfMass() {
        if (getMass() == 0) {
            throw new AmalgamException(
                    "centerOfMass: this is " + Kinds.describe(this) + ", which has no mass; use center");
        }
        return weighted(Measured::massOf);
    }

    @Override
    public BoundingBox getBoundingBox() {
        Kinds.requireContent("boundingBox", this);
        return filledLeaves().map(Leaves::box).reduce(BoundingBox::plus).orElseThrow();
    }

    @Override
    public Integer getDimension() {
        int[] found = dimensions().distinct().toArray();
        return found.length == 1 ? found[0] : null;
    }

    @Override
    public boolean isEmpty() {
        return filledLeaves().findAny().isEmpty();
    }

    @Override
    public boolean isValid() {
        return filledLeaves().allMatch(Leaves::isValid);
    }

    @Override
    public double distanceTo(Shape other) {
        Kinds.requireContent("distanceTo", this);
        Kinds.requireContent("distanceTo", other);
        return relate("distanceTo", other, GuidedDistance::of, (a, b) -> Optional.of(MeshRelations.distance(a, b)));
    }

    @Override
    public double distanceTo(Vector point) {
        return distanceTo(vertex(point));
    }

    @Override
    public GeomType getGeomType() {
        String name = Geometry.type(Kinds.one("geomType", self(), 1, 2)).name();
        return GeomType.valueOf(name.replace("_CURVE", "").replace("_SURFACE", ""));
    }

    @Override
    public double getRadius() {
        return round("radius", GeomType.CIRCLE, GeomType.CYLINDER, GeomType.SPHERE, GeomType.TORUS)[0];
    }

    @Override
    public Axis getAxis() {
        if (getGeomType() == GeomType.LINE) {
            return new Axis(getStart(), tangentAt(0));
        }
        double[] round = round(
                "axis",
                GeomType.CIRCLE,
                GeomType.ELLIPSE,
                GeomType.CYLINDER,
                GeomType.CONE,
                GeomType.SPHERE,
                GeomType.TORUS);
        return new Axis(ShapeQueries.vector(round, 1), ShapeQueries.vector(round, 4));
    }

    @Override
    public Vector getArcCenter() {
        return ShapeQueries.vector(round("arcCenter", GeomType.CIRCLE, GeomType.ELLIPSE), 1);
    }

    @Override
    public Vector getNormal() {
        return normalAt(ShapeQueries.center(Kinds.one("normal", self(), 2)));
    }

    @Override
    public Vector normalAt(Vector point) {
        Topo face = Kinds.one("normal", self(), 2);
        return ShapeQueries.normal(
                face,
                ShapeQueries.isFlat(face)
                        ? point
                        : ShapeQueries.vector(Measures.nearest(face, ShapeQueries.vertex(point)), 1));
    }

    @Override
    public Plane getPlane() {
        Topo face = Kinds.one("a plane", self(), 2);
        if (!ShapeQueries.isFlat(face)) {
            throw new AmalgamException("only a flat face has a plane, but the face at " + getCenter() + " is a "
                    + getGeomType() + "; select with filterBy(GeomType.PLANE)");
        }
        return ShapeQueries.plane(face);
    }

    @Override
    public boolean isClosed() {
        return chain("closed").isClosed();
    }

    @Override
    public Vector positionAt(double t) {
        return chain("positionAt").at(fraction("positionAt", t)).position();
    }

    @Override
    public Vector tangentAt(double t) {
        return chain("tangentAt").at(fraction("tangentAt", t)).tangent();
    }

    @Override
    public Location locationAt(double t) {
        return PathFrames.upright(chain("locationAt"), fraction("locationAt", t));
    }

    @Override
    public Location untwistedLocationAt(double t) {
        return PathFrames.untwisted(self().topo(), chain("locationAt"), fraction("locationAt", t));
    }

    @Override
    public double fractionAt(Vector point) {
        return CurvePieces.fractionNearest(chain("fractionAt"), point);
    }

    @Override
    public Inertia getInertia() {
        Kinds.require("inertia", "the shape", this, 3);
        return Inertias.of(filledLeaves().toList(), 3, leaf -> massOf(leaf) / leaf.getVolume());
    }

    @Override
    public Inertia getSecondMoments() {
        return Inertias.of(filledLeaves().toList(), Kinds.require("secondMoments", "the shape", this, 3, 2), leaf -> 1);
    }

    @Override
    public OrientedBox getOrientedBox() {
        Kinds.requireContent("orientedBox", this);
        List<Axis> principal = dimensions().allMatch(dimension -> dimension == 3) || Objects.equals(getDimension(), 2)
                ? getSecondMoments().getPrincipalAxes()
                : List.of(Axis.X, Axis.Y, Axis.Z);
        return self().hasMesh()
                ? MeshBoxes.round(
                        Leaves.pieces(self()), principal, move -> moved(move).getBoundingBox())
                : OrientedBoxes.round(self().topo(), principal);
    }

    @Override
    public boolean crosses(Shape other) {
        return hasInterior("crosses", this)
                && hasInterior("crosses", other)
                && relate("crosses", other, Crossing::holds, (a, b) -> Optional.empty());
    }

    @Override
    public boolean contains(Shape other) {
        return other.isEmpty() || !isEmpty() && relate("contains", other, Relations::contains, MeshRelations::contains);
    }

    @Override
    public boolean contains(Vector point) {
        if (!self().hasMesh()) {
            return Relations.contains(self().topo(), point);
        }
        return filledLeaves()
                .anyMatch(leaf -> leaf.isMesh()
                        ? MeshRelations.contains(
                                Leaves.mesh(leaf),
                                point.moved(leaf.getLocation().inverse()))
                        : leaf.contains(point));
    }

    @Override
    public boolean containsProperly(Shape other) {
        return other.isEmpty()
                || hasInterior("containsProperly", this)
                        && relate(
                                "containsProperly",
                                other,
                                Relations::containsProperly,
                                MeshRelations::containsProperly);
    }

    @Override
    public boolean containsProperly(Vector point) {
        return containsProperly(vertex(point));
    }

    @Override
    public boolean isInside(Shape other) {
        return other.contains(this);
    }

    @Override
    public boolean isInside(Vector point) {
        return isInside(vertex(point));
    }

    @Override
    public boolean intersects(Shape other) {
        return relate(
                "intersects", other, GuidedDistance::intersects, (a, b) -> Optional.of(MeshRelations.intersects(a, b)));
    }

    @Override
    public boolean overlaps(Shape other) {
        return hasInterior("overlaps", this)
                && hasInterior("overlaps", other)
                && relate("overlaps", other, Relations::overlaps, MeshRelations::overlaps);
    }

    private static boolean hasInterior(String predicate, Shape shape) {
        return !shape.isEmpty() && Kinds.require(predicate, "each shape", shape, 0, 1, 2, 3) >= 0;
    }

    /** With a mesh on either side, faces are made only if its triangles cannot answer. */
    private <T> T relate(
            String operation,
            Shape other,
            BiFunction<Topo, Topo, T> relation,
            BiFunction<List<Piece>, List<Piece>, Optional<T>> ofMeshes) {
        if (self().hasMesh() || ShapeValue.of(other).hasMesh()) {
            Optional<T> answer = Node.attempt(
                    operation,
                    Evaluation.current().line(),
                    () -> ofMeshes.apply(Leaves.pieces(self()), Leaves.pieces(ShapeValue.of(other))));
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        Topo one = self().topo();
        Topo two = ShapeValue.of(other).topo();
        return Node.attempt(operation, Evaluation.current().line(), () -> relation.apply(one, two));
    }

    private static Shape vertex(Vector point) {
        return Shapes.lazy("vertex", 0, () -> ShapeQueries.vertex(point), point);
    }

    Chain chain(String operation) {
        Kinds.require(operation, "the shape", this, 1);
        return Chains.single(operation, self().topo());
    }

    /** Sums of fractions may pass 1 by a rounding error. */
    static double fraction(String operation, double t) {
        return Math.abs(t - 1) < Tolerance.ROUNDING ? 1 : Checks.within(operation, "t", t, 0, 1);
    }

    private double[] round(String property, GeomType... types) {
        if (!List.of(types).contains(getGeomType())) {
            throw new AmalgamException("the " + getGeomType() + " at " + getCenter() + " has no " + property
                    + "; keep only round shapes first, as with filterBy(GeomType." + types[0] + ")");
        }
        return Geometry.round(Kinds.one(property, self(), 1, 2));
    }

    private double size(int dimension) {
        return self().leaves().stream()
                .mapToDouble(leaf -> Leaves.size(leaf, dimension))
                .sum();
    }

    private Stream<ShapeValue> filledLeaves() {
        return self().leaves().stream().filter(leaf -> !Leaves.isEmpty(leaf));
    }

    private IntStream dimensions() {
        return self().leaves().stream().flatMapToInt(Leaves::dimensions);
    }

    private Vector weighted(ToDoubleFunction<ShapeValue> weight) {
        List<ShapeValue> leaves = filledLeaves().toList();
        return leaves.stream()
                .map(leaf -> Leaves.center(leaf).multiply(weight.applyAsDouble(leaf)))
                .reduce(Vector.ZERO, Vector::plus)
                .div(leaves.stream().mapToDouble(weight).sum());
    }

    private static double massOf(ShapeValue leaf) {
        double volume = leaf.getVolume();
        Material material = leaf.getMaterial();
        if (volume > 0 && (material == null || material.getDensity() == null)) {
            throw new AmalgamException("mass: " + (leaf.getName() == null ? "the solid" : "'" + leaf.getName() + "'")
                    + (material == null
                            ? " has no material"
                            : " is of '" + material.getName() + "', whose density is unknown")
                    + "; give it one, as with .withMaterial('PLA')");
        }
        return volume == 0 ? 0 : volume / 1000 * material.getDensity();
    }
}
