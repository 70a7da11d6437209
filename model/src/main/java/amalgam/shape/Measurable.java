package amalgam.shape;

import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.support.Doc;

/** What can be read of a shape. Asking a shape for what its kind does not have is an error. */
public interface Measurable {
    @Doc("The volume of its solids, in mm³.")
    double getVolume();

    @Doc("The area of its faces, in mm².")
    double getArea();

    @Doc("The length of its edges, in mm.")
    double getLength();

    @Doc("The centre of its volume, area or length; the position of a vertex.")
    Vector getCenter();

    @Doc("The x of its centre; likewise `y` and `z`.")
    default double getX() {
        return getCenter().x();
    }

    default double getY() {
        return getCenter().y();
    }

    default double getZ() {
        return getCenter().z();
    }

    @Doc("Its mass in grams. Each solid needs a material with a density.")
    double getMass();

    @Doc("Its centre of mass, with each member at its own density.")
    Vector getCenterOfMass();

    @Doc("The tight box round it.")
    BoundingBox getBoundingBox();

    @Doc("3 for solids, 2 for faces, 1 for curves, 0 for vertices; null when it holds a mix, or nothing.")
    Integer getDimension();

    @Doc("Whether it holds nothing.")
    boolean isEmpty();

    @Doc("Whether the kernel finds it sound.")
    boolean isValid();

    @Doc("The least distance to a shape or a point; 0 where they touch or one holds the other.")
    double distanceTo(Shape other);

    double distanceTo(Vector point);

    @Doc("The `GeomType` of one edge or one face.")
    GeomType getGeomType();

    @Doc("The radius of a circular edge, or of a cylindrical or spherical face; of a toroidal face, that of its tube.")
    double getRadius();

    @Doc("The axis of a straight edge, or the one that a round edge or face turns about.")
    Axis getAxis();

    @Doc("The centre of the circle or ellipse that an edge lies on.")
    Vector getArcCenter();

    @Doc("The outward normal of a face, nearest to its centre.")
    Vector getNormal();

    @Doc("The outward normal of a face, nearest to a point.")
    Vector normalAt(Vector point);

    @Doc("A flat face's plane: its origin is the centre, its z the normal, and its x world X (else Y) projected.")
    Plane getPlane();

    @Doc("Where a curve begins.")
    default Vector getStart() {
        return positionAt(0);
    }

    @Doc("Where a curve ends.")
    default Vector getEnd() {
        return positionAt(1);
    }

    @Doc("Whether a curve ends where it begins.")
    boolean isClosed();

    @Doc("The point of a curve at t, which runs from 0 to 1 by length.")
    Vector positionAt(double t);

    @Doc("The direction of a curve at t.")
    Vector tangentAt(double t);

    @Doc("The location at t whose z runs along the curve: it places a section for a sweep.")
    default Location locationAt(double t) {
        return new Plane(positionAt(t), tangentAt(t)).getLocation();
    }
}
