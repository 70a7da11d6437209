package amalgam.internal.importing.mesh;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.kernel.Polyhedra;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns triangles into solids: a shell within another that faces the other way is a void, and overlaps are fused. */
public final class MeshToSolids {
    private static final String REPAIR = "repair the mesh in a slicer or a mesh editor";

    /** Faceted surfaces that graze each other can keep the kernel busy for minutes beyond so many faces. */
    private static final int MAX_FUSED = 2000;

    private final SourceFile source;
    private final Mesh mesh;
    private final Facets facets;
    private final List<List<Integer>> shells;
    private final double[] volumes;

    private MeshToSolids(SourceFile source, Mesh mesh) {
        this.source = source;
        this.mesh = mesh;
        facets = new Facets(mesh);
        shells = List.copyOf(mesh.patches());
        volumes = shells.stream()
                .mapToDouble(shell -> mesh.volume(shell.stream().mapToInt(Integer::intValue)))
                .toArray();
    }

    /** From three points a triangle. A mesh that is not closed becomes shells if that is allowed. */
    public static List<Topo> of(SourceFile source, List<Vector> soup, boolean allowOpen) {
        Mesh mesh = new Mesh(soup);
        MeshRepair.mend(mesh);
        int[] open = mesh.openSides();
        if (open.length > 0 && !allowOpen) {
            throw new AmalgamException(
                    "the mesh is not closed, so it has no inside: " + Numbers.count(open.length, "triangle side")
                            + " cannot be paired with a neighbour, the first from " + mesh.point(open[0]) + " to "
                            + mesh.point(Mesh.next(open[0]))
                            + "; " + REPAIR + ", or pass open: true to get its faces");
        }
        if (mesh.size() == 0) {
            return List.of();
        }
        MeshToSolids bodies = new MeshToSolids(source, mesh);
        return open.length > 0
                ? bodies.built(
                        IntStream.range(0, bodies.shells.size())
                                .mapToObj(List::of)
                                .toList(),
                        false)
                : bodies.solids();
    }

    private List<Topo> solids() {
        Contacts contacts = new Contacts(mesh, shells);
        if (contacts.crossing != null) {
            source.warn("the mesh passes through itself at " + contacts.crossing
                    + ", so its volume and booleans there may be wrong; " + REPAIR);
        }
        Map<Integer, List<Integer>> bodies = nested(contacts);
        Map<Integer, List<Topo>> groups = new LinkedHashMap<>();
        // A void that touches something may cross it, which no shell of a solid may do.
        Iterator<Topo> built = built(
                        bodies.values().stream()
                                .map(body -> body.stream()
                                        .filter(shell -> shell.equals(body.get(0)) || !contacts.touched.get(shell))
                                        .toList())
                                .toList(),
                        true)
                .iterator();
        bodies.forEach((outer, body) -> {
            List<List<Integer>> cutters = body.stream()
                    .skip(1)
                    .filter(contacts.touched::get)
                    .map(List::of)
                    .toList();
            groups.computeIfAbsent(contacts.touching.find(outer), group -> new ArrayList<>())
                    .add(CheckedBoolean.cut(built.next(), built(cutters, true)));
        });
        return groups.values().stream().flatMap(group -> fused(group).stream()).toList();
    }

    private List<Topo> fused(List<Topo> touching) {
        Topo all = Topology.group(touching);
        if (touching.size() == 1) {
            return all.pieces();
        }
        return Validation.attempt(
                        () -> all.count(TopoType.FACE) > MAX_FUSED ? null : CheckedBoolean.union(touching),
                        union -> true)
                .orElseGet(() -> {
                    source.warn(touching.size()
                            + " bodies that touch or overlap are too intricate to fuse, and stay separate solids;"
                            + " where they overlap, their volume counts twice");
                    return all;
                })
                .pieces();
    }

    /** Each body's shells by its outer one, which comes first. A body that lies in another's material joins its group. */
    private Map<Integer, List<Integer>> nested(Contacts contacts) {
        Comparator<Integer> bySize = Comparator.comparingDouble(shell -> Math.abs(volumes[shell]));
        Map<Integer, List<Integer>> bodies = new TreeMap<>();
        for (int shell : IntStream.range(0, shells.size())
                .boxed()
                .sorted(bySize.reversed())
                .toList()) {
            if (Math.abs(volumes[shell]) < 1e-12) {
                source.warn("left out triangles that enclose no volume, at "
                        + mesh.point(3 * shells.get(shell).get(0)));
                continue;
            }
            Optional<Integer> holder = contacts.around(shells.get(shell).get(0)).stream()
                    .filter(other -> bySize.compare(other, shell) > 0)
                    .min(bySize)
                    .filter(bodies::containsKey);
            if (holder.isPresent() && volumes[holder.get()] * volumes[shell] < 0) {
                bodies.get(holder.get()).add(shell);
                continue;
            }
            bodies.put(shell, new ArrayList<>(List.of(shell)));
            if (holder.isPresent() && contacts.touching.find(holder.get()) != contacts.touching.find(shell)) {
                contacts.touching.join(holder.get(), shell);
                source.warn(
                        "a body lies wholly within another, and faces the same way; if it is meant as a void, turn its triangles over");
            }
        }
        return bodies;
    }

    private List<Topo> built(List<List<Integer>> bodies, boolean closed) {
        IntStream.Builder structure = IntStream.builder();
        for (List<Integer> body : bodies) {
            structure.add(body.size());
            body.forEach(shell -> facets.write(shells.get(shell), closed && volumes[body.get(0)] < 0, structure));
        }
        return bodies.isEmpty()
                ? List.of()
                : Polyhedra.of(
                        ShapeQueries.numbers(mesh.points), structure.build().toArray(), closed);
    }
}
