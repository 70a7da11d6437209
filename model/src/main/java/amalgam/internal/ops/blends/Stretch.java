package amalgam.internal.ops.blends;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.OffsetCurve;
import amalgam.internal.ops.forming.Revolutions;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Tolerance;
import java.util.List;

/**
 * A stretch of an outline, as it moves to its left: an edge, or the arc that grows round a corner that opens. Places
 * on it are shares of its length, and may lie a little beyond its ends.
 */
sealed interface Stretch {
    Vector at(double share, double left);

    /** The part of its parallel between two shares. */
    Topo parallel(double from, double to, double left);

    /** The face that a section, placed at its start, sweeps along it. */
    Topo swept(Topo section);

    record Side(Topo edge, Vector up) implements Stretch {
        @Override
        public Vector at(double share, double left) {
            double within = Math.max(0, Math.min(1, share));
            double[] along = Geometry.along(edge, within);
            Vector tangent = ShapeQueries.vector(along, 3);
            return ShapeQueries.vector(along, 0)
                    .plus(tangent.multiply((share - within) * ShapeQueries.length(edge)))
                    .plus(up.cross(tangent).multiply(left));
        }

        @Override
        public Topo parallel(double from, double to, double left) {
            Topo piece = from == 0 && to == 1 ? edge : Edges.trimmed(edge, from, to);
            List<Topo> pieces = new OffsetCurve(piece, up, left).pieces();
            if (pieces.size() != 1) {
                throw new KernelException(SubShapes.describe(edge) + " bends more tightly than the blend is wide");
            }
            return pieces.get(0);
        }

        @Override
        public Topo swept(Topo section) {
            return switch (Geometry.type(edge)) {
                case LINE -> ShapeQueries.extruded(section, at(1, 0).minus(at(0, 0)));
                case CIRCLE -> Revolutions.curveAlongArc(section, edge);
                default -> Sweeps.swept(List.of(wireOf(section)), wireOf(edge), false, up.toArray(), 0, false);
            };
        }

        private static Topo wireOf(Topo edge) {
            return new Chain(List.of(edge)).wire();
        }
    }

    /** It turns right by some degrees about a corner; {@code start} is the direction in which it begins from there. */
    record Round(Vector corner, Vector start, Vector up, double degrees) implements Stretch {
        @Override
        public Vector at(double share, double left) {
            return corner.plus(start.multiply(left)).rotated(new Axis(corner, up), -share * degrees);
        }

        @Override
        public Topo parallel(double from, double to, double left) {
            return Arcs.about(corner, at(from, left), up, (from - to) * degrees);
        }

        @Override
        public Topo swept(Topo section) {
            // The kernel bounds a torus wrongly where it touches its axis. Just across it, it makes a general surface.
            Location across = Location.at(start.multiply(Tolerance.CONFUSION / 100));
            return Revolutions.curveAlongArc(section, ShapeQueries.moved(parallel(0, 1, 1), across));
        }
    }
}
