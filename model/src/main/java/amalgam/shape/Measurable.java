package amalgam.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Inertia;
import amalgam.geometry.Location;
import amalgam.geometry.OrientedBox;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;

/** What can be read of a shape. Asking a shape for what its kind does not have is an error. */
public interface Measurable {
    /** The volume of its solids, in mm³. */
    double getVolume();

    /** The area of its faces, in mm². */
    double getArea();

    /** The length of its edges, in mm. */
    double getLength();

    /**
     * The centre of its volume, area or length, in mm; the position of a vertex.
     *
     * @throws AmalgamException if it is empty
     */
    Vector getCenter();

    /** The x of its centre. */
    default double getX() {
        return getCenter().x();
    }

    /** The y of its centre. */
    default double getY() {
        return getCenter().y();
    }

    /** The z of its centre. */
    default double getZ() {
        return getCenter().z();
    }

    /**
     * Its mass, in grams.
     *
     * @throws AmalgamException if a solid has no material with a density
     */
    double getMass();

    /**
     * Its centre of mass in mm, with each member at its own density.
     *
     * @throws AmalgamException if it has no mass
     */
    Vector getCenterOfMass();

    /**
     * The tight box round it, along the world's axes.
     *
     * @throws AmalgamException if it is empty
     */
    BoundingBox getBoundingBox();

    /** 3 for solids, 2 for faces, 1 for curves, 0 for vertices; null when it holds a mix, or nothing. */
    Integer getDimension();

    /** Whether it holds nothing. */
    boolean isEmpty();

    /** Whether it passes the kernel's validity check. */
    boolean isValid();

    /**
     * The least distance to a shape or a point, in mm; 0 where they touch or one holds the other.
     *
     * @throws AmalgamException if either is empty
     */
    double distanceTo(Shape other);

    /** As {@link #distanceTo(Shape)}. */
    double distanceTo(Vector point);

    /**
     * The {@code GeomType} of an edge or a face.
     *
     * @throws AmalgamException unless it is one edge or one face
     */
    GeomType getGeomType();

    /**
     * The radius in mm of a circular edge, or of a cylindrical or spherical face; of a toroidal face, that of its tube.
     *
     * @throws AmalgamException for any other shape
     */
    double getRadius();

    /**
     * The axis of a straight edge, or the one that a round edge or face turns about.
     *
     * @throws AmalgamException for any other shape
     */
    Axis getAxis();

    /**
     * The centre of the circle or ellipse that an edge lies on.
     *
     * @throws AmalgamException for any other shape
     */
    Vector getArcCenter();

    /**
     * The outward normal of a face, nearest to its centre.
     *
     * @throws AmalgamException unless it is one face
     */
    Vector getNormal();

    /**
     * The outward normal of a face, nearest to a point.
     *
     * @throws AmalgamException unless it is one face
     */
    Vector normalAt(Vector point);

    /**
     * A flat face's plane: its origin is the centre, its z the normal, and its x world X (else Y) projected.
     *
     * @throws AmalgamException unless it is one flat face
     */
    Plane getPlane();

    /**
     * Where a curve begins.
     *
     * @throws AmalgamException unless it is one connected curve
     */
    default Vector getStart() {
        return positionAt(0);
    }

    /**
     * Where a curve ends.
     *
     * @throws AmalgamException unless it is one connected curve
     */
    default Vector getEnd() {
        return positionAt(1);
    }

    /**
     * Whether a curve ends where it begins.
     *
     * @throws AmalgamException unless it is one connected curve
     */
    boolean isClosed();

    /**
     * The point of a curve at t, which runs from 0 to 1 by length.
     *
     * @throws AmalgamException unless it is one connected curve, and t is in that range
     */
    Vector positionAt(double t);

    /**
     * The direction of a curve at t, with length 1.
     *
     * @throws AmalgamException as {@code positionAt} does
     */
    Vector tangentAt(double t);

    /**
     * The location at t whose z runs along the curve: it places a section for a sweep. Its x is world X as seen across
     * the curve, which flips where the curve turns through X. With {@code twist: false} it starts so, and then never
     * turns about the curve.
     *
     * @throws AmalgamException as {@code positionAt} does
     */
    default Location locationAt(double t) {
        return new Plane(positionAt(t), tangentAt(t)).getLocation();
    }

    /** As {@link #locationAt} at the start, and from there on carried along without turning about the curve. */
    default Location untwistedLocationAt(double t) {
        throw Unsupported.by(this, "untwistedLocationAt");
    }

    /**
     * The t at which a curve comes nearest to a point.
     *
     * @throws AmalgamException unless it is one connected curve
     */
    default double fractionAt(Vector point) {
        throw Unsupported.by(this, "fractionAt");
    }

    /**
     * The {@code Inertia} of its mass, in g·mm², with each member at its own density.
     *
     * @throws AmalgamException if it has no solid, or one without a density
     */
    default Inertia getInertia() {
        throw Unsupported.by(this, "inertia");
    }

    /**
     * The {@code Inertia} of its bare geometry: of solids in mm⁵, and of faces, such as a beam's section, in mm⁴.
     *
     * @throws AmalgamException unless it is solids or faces
     */
    default Inertia getSecondMoments() {
        throw Unsupported.by(this, "secondMoments");
    }

    /**
     * A tight {@code OrientedBox} round it: the smallest found by turning a box to its faces, axes and outline. That is
     * the smallest of all for a prism or a cylinder, but may not be for a free form.
     *
     * @throws AmalgamException if it is empty
     */
    default OrientedBox getOrientedBox() {
        throw Unsupported.by(this, "orientedBox");
    }
}
