package amalgam.internal.mesh;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Meshing;
import amalgam.internal.kernel.Meshing.Algorithm;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Meshes one solid, shell, face or curve, and tries other ways until the result can be trusted. */
public final class Mesher {
    /** Triangles on a surface that curves both ways grow with size over tolerance; this keeps a face near 500,000. */
    private static final double FINEST_SHARE = 2e-6;

    /** The kernel's own precision. */
    private static final double FINEST = 1e-7;

    /** How many times the expected error the best mesh may have, when none is within it. */
    private static final double WORST = 10;

    private static final List<Attempt> ATTEMPTS = List.of(
            new Attempt(Algorithm.QUICK, 1),
            new Attempt(Algorithm.QUICK, 0.6),
            new Attempt(Algorithm.WATSON, 1),
            new Attempt(Algorithm.WATSON, 0.25));

    /** Tried once all else has failed. */
    private static final double[] SLIVER_SHARES = {0.1, 0.02};

    private static final double MIN_SHARE = 1e-4;
    private static final double MIN_ANGLE_SHARE = 0.05;

    private static final Set<Geometry.Type> STRAIGHT_ONE_WAY =
            Set.of(Geometry.Type.PLANE, Geometry.Type.CYLINDER, Geometry.Type.CONE);

    private record Attempt(Algorithm algorithm, double share) {}

    /**
     * @param welded closed, if the piece is a solid
     * @param linear the tolerance that it was made with
     */
    public record Result(Tessellation faces, Mesh welded, double linear) {}

    private final Topo piece;
    private final double size;
    private final double linear;
    private final double angular;

    private Mesher(Topo piece, MeshTolerance wanted) {
        this.piece = piece;
        size = ShapeQueries.roughBox(piece).getDiagonal();
        linear = Math.max(Math.min(wanted.linear(), size / 20), finest(wanted.linear()));
        angular = wanted.angular();
    }

    /** Made once for as long as the piece lives. */
    public static Result of(Topo piece, MeshTolerance wanted) {
        Result result = piece.remember(
                List.of(Mesher.class, wanted.linear(), wanted.angular()), () -> new Mesher(piece, wanted).best());
        if (result.linear() > wanted.linear()) {
            Evaluation.current()
                    .warn("a mesh tolerance of " + Numbers.text(wanted.linear()) + " mm would need millions of"
                            + " triangles on so large a curved face, so its shape is meshed to "
                            + Numbers.text(result.linear()) + " mm; set a coarser tolerance in amalgam.toml");
        }
        return result;
    }

    private double finest(double wanted) {
        double finest = FINEST;
        if (size * FINEST_SHARE > wanted) {
            for (Topo face : piece.subShapes(TopoType.FACE)) {
                if (!STRAIGHT_ONE_WAY.contains(Geometry.type(face))) {
                    finest = Math.max(finest, ShapeQueries.roughBox(face).getDiagonal() * FINEST_SHARE);
                }
            }
        }
        return finest;
    }

    private Result best() {
        Result best = null;
        double least = WORST;
        for (int i = 0; i < ATTEMPTS.size() || best == null && i < ATTEMPTS.size() + SLIVER_SHARES.length; i++) {
            Optional<Result> result =
                    tried(i < ATTEMPTS.size() ? ATTEMPTS.get(i) : forSlivers(SLIVER_SHARES[i - ATTEMPTS.size()]));
            double error = result.isPresent() ? error(result.get().welded()) : WORST;
            if (error <= 1) {
                return result.get();
            }
            if (error < least) {
                least = error;
                best = result.get();
            }
        }
        if (best == null) {
            throw new AmalgamException("the " + piece.type().name().toLowerCase(Locale.ROOT) + " at "
                    + ShapeQueries.center(piece) + " cannot be meshed without gaps; look for a sliver or for faces that"
                    + " barely touch, try another mesh tolerance in amalgam.toml, or export it as step or brep");
        }
        return best;
    }

    /** The polylines on the two sides of a sliver cross, unless they keep within a share of its width. */
    private Attempt forSlivers(double share) {
        double thinnest = linear;
        for (Topo face : piece.subShapes(TopoType.FACE)) {
            double perimeter = ShapeQueries.size(face.subShapes(TopoType.EDGE), 1);
            thinnest = Math.min(thinnest, 2 * ShapeQueries.size(List.of(face), 2) / perimeter);
        }
        boolean flat = piece.subShapes(TopoType.FACE).stream()
                .map(Geometry::type)
                .allMatch(type -> type == Geometry.Type.EXTRUSION || STRAIGHT_ONE_WAY.contains(type));
        return new Attempt(Algorithm.QUICK, Math.max(share * thinnest / linear, flat ? MIN_SHARE : share));
    }

    private Optional<Result> tried(Attempt attempt) {
        double deflection = Math.max(FINEST, linear * attempt.share());
        double shortest = Math.max(FINEST, Math.min(deflection / 10, size / 1000));
        double angle = angular * Math.sqrt(Math.max(attempt.share(), MIN_ANGLE_SHARE));
        Tessellation faces;
        try {
            faces = Meshing.of(piece, attempt.algorithm(), deflection, angle, shortest);
        } catch (KernelException e) {
            return Optional.empty();
        }
        Mesh welded = Mesh.welded(faces);
        Optional<Mesh> checked =
                piece.type() == TopoType.SOLID ? WatertightCheck.of(welded, linear) : Optional.of(welded);
        return checked.isEmpty() ? Optional.empty() : Optional.of(new Result(faces, checked.get(), linear));
    }

    /** How far its measures are from the exact ones, as a multiple of what the tolerances explain. */
    private double error(Mesh mesh) {
        if (piece.type().dimension() < 2) {
            return 0;
        }
        double area = ShapeQueries.size(List.of(piece), 2);
        // Triangles that fold over each other enclose the right volume, but have too much area.
        double share = Math.max(0.01, angular * angular / 2);
        double error = Math.abs(mesh.area() - area) / (area * share);
        if (piece.type() != TopoType.SOLID) {
            return error;
        }
        double volume = ShapeQueries.volume(piece);
        double lost = Math.abs(mesh.volume() - volume);
        // A thin lens loses much of its volume within the tolerance. That asks for a finer mesh, but is no failure.
        return Math.max(Math.max(error, lost / (area * linear)), Math.min(lost / (volume * share), WORST / 2));
    }
}
