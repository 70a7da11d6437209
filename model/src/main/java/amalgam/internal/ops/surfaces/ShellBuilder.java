package amalgam.internal.ops.surfaces;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Polyhedra;
import amalgam.internal.kernel.Surfaces;
import amalgam.internal.kernel.Survey;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.booleans.Relations;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Joins faces into shells, and shells into solids. */
public final class ShellBuilder {
    /** Z, leaning just enough to decide for upright faces too, as it does for flat ones. */
    private static final Vector UPWARDS = new Vector(1e-6, -1e-3, 1);

    private ShellBuilder() {}

    /** The solid that faces bound, which must close into one shell. */
    public static Topo solid(List<Topo> faces, double tolerance) {
        List<Topo> shells = Surfaces.stitched(faces, tolerance);
        if (shells.size() != 1 || !freeEdges(shells.get(0)).isEmpty()) {
            throw new KernelException("its faces do not close");
        }
        return Validation.rightWayOut(Surfaces.enclosed(shells.get(0)));
    }

    /** One face as it is, and several as shells. */
    static Topo joined(List<Topo> faces, double tolerance) {
        return faces.size() == 1 ? faces.get(0) : Topology.group(Surfaces.stitched(faces, tolerance));
    }

    /** The solid within flat faces, each a loop of indices that runs counter-clockwise from outside. */
    public static Topo polyhedral(List<Vector> points, List<int[]> faces) {
        IntStream.Builder structure = IntStream.builder().add(1).add(faces.size());
        for (int[] face : faces) {
            structure.add(1).add(face.length);
            IntStream.of(face).forEach(structure::add);
        }
        return Polyhedra.of(ShapeQueries.numbers(points), structure.build().toArray(), true)
                .get(0);
    }

    /** The edges that bound only one face. */
    static List<Topo> freeEdges(Topo shell) {
        List<Topo> edges = shell.subShapes(TopoType.EDGE).stream()
                .filter(edge -> !Topology.isDegenerate(edge))
                .toList();
        List<Survey.Edge> surveyed = Survey.edges(shell);
        return IntStream.range(0, edges.size())
                .filter(i -> surveyed.get(i).sides().size() == 1)
                .mapToObj(edges::get)
                .toList();
    }

    /** Solids whose surfaces do not cross, put together so that one within another is a void in it. */
    static Topo nested(List<Topo> solids) {
        List<Topo> bodies = new ArrayList<>();
        for (Topo solid : solids.stream()
                .sorted(Comparator.comparingDouble(each -> -ShapeQueries.volume(each)))
                .toList()) {
            int holder = IntStream.range(0, bodies.size())
                    .filter(i -> ShapeQueries.roughBox(bodies.get(i)).contains(ShapeQueries.box(solid))
                            && Relations.contains(bodies.get(i), solid))
                    .findFirst()
                    .orElse(-1);
            if (holder < 0) {
                bodies.add(solid);
            } else {
                bodies.set(holder, CheckedBoolean.cut(bodies.get(holder), List.of(solid)));
            }
        }
        return Topology.group(
                bodies.stream().flatMap(body -> body.pieces().stream()).toList());
    }

    /** Each piece, turned over if on the whole it faces against a field of directions. */
    static Topo facing(Topo faces, UnaryOperator<Vector> field) {
        return Topology.group(faces.pieces().stream()
                .map(piece -> flux(piece, field) < 0 ? Topology.reversed(piece) : piece)
                .toList());
    }

    static Topo facingUp(Topo faces) {
        return facing(faces, point -> UPWARDS);
    }

    /** Faces that go round, turned away from their middle. */
    static Topo facingOut(Topo faces) {
        Vector middle = ShapeQueries.center(faces);
        return facing(faces, point -> point.minus(middle));
    }

    private static double flux(Topo faces, UnaryOperator<Vector> field) {
        Tessellation mesh = Samples.coarseMesh(faces);
        List<Vector> points = Samples.vectors(mesh.points());
        double sum = 0;
        for (int i = 0; i < mesh.triangles().length; i += 3) {
            Vector a = points.get(mesh.triangles()[i]);
            Vector b = points.get(mesh.triangles()[i + 1]);
            Vector c = points.get(mesh.triangles()[i + 2]);
            sum += b.minus(a)
                    .cross(c.minus(a))
                    .dot(field.apply(a.plus(b).plus(c).div(3)));
        }
        return sum;
    }
}
