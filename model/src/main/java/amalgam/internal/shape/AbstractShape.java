package amalgam.internal.shape;

import amalgam.geometry.Bend;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Booleans.Operation;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.curves.CurvePieces;
import amalgam.internal.ops.topology.Chain;
import amalgam.shape.Interference;
import amalgam.shape.PrintSettings;
import amalgam.shape.Select;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.List;

/** Hands each operation of {@link Shape} to the class that implements it. {@link ShapeValue} adds the state. */
abstract class AbstractShape extends Measured {
    @Override
    public Shape plus(List<? extends Shape> others) {
        return Operators.apply(Operation.FUSE, self(), others);
    }

    @Override
    public Shape minus(List<? extends Shape> others) {
        return Operators.apply(Operation.CUT, self(), others);
    }

    @Override
    public Shape and(List<? extends Shape> others) {
        return Operators.apply(Operation.COMMON, self(), others);
    }

    @Override
    public Shape mirrored(Plane plane) {
        return Transforms.mirrored(this, plane);
    }

    @Override
    public Shape scaled(double factor) {
        return Transforms.scaled(this, factor);
    }

    @Override
    public Shape trimmed(double from, double to) {
        Chain curve = chain("trimmed");
        double start = fraction("trimmed", from);
        double end = fraction("trimmed", to);
        return Shapes.from("trimmed", 1, List.of(this), in -> CurvePieces.between(curve, start, end), start, end);
    }

    @Override
    public Shape getReversed() {
        Chain curve = chain("reversed");
        return Shapes.from("reversed", 1, List.of(this), in -> curve.reversed().wire());
    }

    @Override
    public List<Bend> getBends() {
        return Blanks.bends(self());
    }

    @Override
    public Shape printed(Shape on, PrintSettings settings) {
        return Prints.printed(self(), on, settings);
    }

    @Override
    public Shape printed(Vector down, PrintSettings settings) {
        return Prints.printed(self(), down, settings);
    }

    @Override
    public Shape waived(String rule, String reason) {
        return Prints.waived(self(), rule, reason);
    }

    @Override
    public ShapeList solids(Select select) {
        return Selections.subShapes(self(), TopoType.SOLID, select);
    }

    @Override
    public ShapeList faces(Select select) {
        return Selections.subShapes(self(), TopoType.FACE, select);
    }

    @Override
    public ShapeList wires(Select select) {
        return Selections.subShapes(self(), TopoType.WIRE, select);
    }

    @Override
    public ShapeList edges(Select select) {
        return Selections.subShapes(self(), TopoType.EDGE, select);
    }

    @Override
    public ShapeList vertices(Select select) {
        return Selections.subShapes(self(), TopoType.VERTEX, select);
    }

    @Override
    public Shape outerWire() {
        return Selections.outerWire(self());
    }

    @Override
    public ShapeList innerWires() {
        return Selections.innerWires(self());
    }

    @Override
    public ShapeList getMembers() {
        return Members.all(self());
    }

    @Override
    public Shape member(String path) {
        return Members.find(self(), path);
    }

    @Override
    public Shape posed(String joint, double... values) {
        return Members.posed(self(), joint, values);
    }

    @Override
    public Shape withMemberMoved(String name, Location by) {
        return Members.moved(self(), name, by);
    }

    @Override
    public List<Interference> interferences() {
        return Members.interferences(self());
    }
}
