package amalgam.internal.mesh;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Polyhedra;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.mesh.Bodies.Body;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.support.Evaluation;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Turns triangles into the kernel's faces, with shared edges and so without sewing. */
public final class MeshToSolids {
    /** A face takes the kernel about 0.3 ms to make, and 24 kB in a boolean. */
    public static final int MAX_TRIANGLES = 250_000;

    /** Faceted surfaces that graze each other can keep the kernel busy for minutes beyond so many faces. */
    private static final int MAX_FUSED = 2000;

    private final MeshGeometry geometry;
    private final Facets facets;

    private MeshToSolids(MeshGeometry geometry) {
        requireFewEnough(geometry);
        this.geometry = geometry;
        facets = new Facets(geometry);
    }

    /** Blames the line that is running, which asked for the faces, and not the one that made the mesh. */
    private static void requireFewEnough(MeshGeometry geometry) {
        int triangles = geometry.mesh().triangleCount();
        if (triangles > MAX_TRIANGLES) {
            throw new AmalgamException(String.format(
                            Locale.ROOT,
                            "this needs the faces of a mesh of %,d triangles, and the limit for that is %,d; keep to moves,"
                                    + " measures, booleans with solids and mesh formats, or simplify the mesh in a mesh editor",
                            triangles,
                            MAX_TRIANGLES))
                    .at(Evaluation.current().line());
        }
    }

    /** Solids if it is closed, and else shells. */
    public static Topo faces(MeshGeometry geometry) {
        requireFewEnough(geometry);
        Consumer<String> warnings = Evaluation.current()::warn;
        return Topology.group(
                geometry.isClosed() ? solids(new Bodies(geometry, warnings), warnings) : shells(geometry));
    }

    /** The shells of a mesh that is not closed. */
    public static List<Topo> shells(MeshGeometry geometry) {
        return new MeshToSolids(geometry)
                .built(IntStream.range(0, geometry.shells().count())
                        .mapToObj(List::of)
                        .toList());
    }

    /** The solids of a closed mesh. Those that touch or overlap are fused. */
    public static List<Topo> solids(Bodies bodies, Consumer<String> warnings) {
        MeshToSolids maker = new MeshToSolids(bodies.geometry());
        Iterator<Topo> built = maker.built(bodies.groups().stream()
                        .flatMap(List::stream)
                        .map(Body::shells)
                        .toList())
                .iterator();
        List<Topo> solids = new ArrayList<>();
        for (List<Body> group : bodies.groups()) {
            List<Topo> touching = new ArrayList<>();
            for (Body body : group) {
                touching.add(CheckedBoolean.cut(
                        built.next(),
                        maker.built(body.cutters().stream().map(List::of).toList())));
            }
            solids.addAll(fused(touching, warnings));
        }
        return solids;
    }

    private static List<Topo> fused(List<Topo> touching, Consumer<String> warnings) {
        Topo all = Topology.group(touching);
        if (touching.size() == 1) {
            return all.pieces();
        }
        return Strategies.untraced(() -> Strategies.of("union", Definition.of(union -> !union.isEmpty(), "it is empty"))
                        .then(
                                "boolean",
                                () -> all.count(TopoType.FACE) > MAX_FUSED ? null : CheckedBoolean.union(touching))
                        .result())
                .orElseGet(() -> {
                    warnings.accept(Bodies.unfused(touching.size()));
                    return all;
                })
                .pieces();
    }

    /** Each body is its shells, the outer one first. */
    private List<Topo> built(List<List<Integer>> bodies) {
        Shells shells = geometry.shells();
        IntStream.Builder structure = IntStream.builder();
        for (List<Integer> body : bodies) {
            boolean insideOut = geometry.isClosed() && shells.volume(body.get(0)) < 0;
            structure.add(body.size());
            body.forEach(shell -> facets.write(shells.triangles(shell), insideOut, structure));
        }
        return bodies.isEmpty()
                ? List.of()
                : Polyhedra.of(geometry.mesh().points(), structure.build().toArray(), geometry.isClosed());
    }
}
