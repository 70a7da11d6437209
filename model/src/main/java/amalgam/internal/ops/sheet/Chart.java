package amalgam.internal.ops.sheet;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.ShapeQueries;

/**
 * How one face of a sheet lies flat: a map onto XY that keeps the lengths of the neutral layer beneath it. Points above
 * or below the face map as their feet do, and the face's outward normal becomes +Z.
 */
sealed interface Chart permits Chart.Flat, BendChart {
    Vector flat(Vector point);

    /** The outward normal over a point. */
    Vector normalAt(Vector point);

    /** A direction in which the face runs straight from a point. */
    Vector straightAt(Vector point);

    /** The face, laid on XY. */
    Topo laid(Topo face);

    /** A flat face is only moved. */
    record Flat(Plane plane) implements Chart {
        /** A face that is level and faces up keeps its x and y. */
        static Flat of(Topo face) {
            Plane own = ShapeQueries.plane(face);
            return new Flat(new Plane(own.normal().multiply(own.origin().dot(own.normal())), own.normal()));
        }

        @Override
        public Vector flat(Vector point) {
            Vector local = plane.toLocal(point);
            return Vector.of(local.x(), local.y());
        }

        @Override
        public Vector normalAt(Vector point) {
            return plane.normal();
        }

        @Override
        public Vector straightAt(Vector point) {
            return plane.xDir();
        }

        @Override
        public Topo laid(Topo face) {
            return ShapeQueries.moved(face, plane.getLocation().inverse());
        }
    }
}
