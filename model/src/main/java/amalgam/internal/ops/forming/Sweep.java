package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.Gluing;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Transition;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sections carried along a path. Faces give one solid through all of them; a wire gives a shell.
 *
 * @param upright null, or a direction that the sections keep
 */
public record Sweep(List<Topo> sections, Chain path, boolean frenet, Vector upright, Transition transition) {
    /** With mitred corners, and a frame that does not twist. */
    public static Topo of(List<Topo> sections, Topo edge) {
        return new Sweep(sections, new Chain(List.of(edge)), false, null, Transition.RIGHT).build();
    }

    public Topo build() {
        return Strategies.of("sweep", isSolid() ? new SweepDefinition(this) : Validation.sound(2))
                .then("kernel", () -> along(path))
                .then("turns glued", this::withTurnsGlued)
                .orElseThrow(cause -> new AmalgamException("sweep: the result would be no sound solid: " + cause
                        + ". The section must cross the path, as path.locationAt(0) * section does, and be narrower"
                        + " than its tightest bend and than the gap between its turns"));
    }

    private boolean isSolid() {
        return sections.get(0).type() == TopoType.FACE;
    }

    private Topo along(Chain spine) {
        double[] binormal = upright == null ? new double[0] : upright.toArray();
        Function<List<Topo>, Topo> pipe =
                wires -> Sweeps.swept(wires, spine.wire(), frenet, binormal, transition.ordinal(), isSolid());
        return isSolid() ? new Sections("sweep", sections).solid(pipe) : pipe.apply(sections);
    }

    /**
     * Where the turns of a helix lie on each other, the faces between them are dropped. Each turn is an edge, and all
     * are divided where the last one ends, so that these faces match.
     */
    private Topo withTurnsGlued() {
        List<Topo> turns = path.edges();
        if (!isSolid() || turns.size() < 2 || Geometry.type(turns.get(0)).isLineOrCircle()) {
            return null;
        }
        Topo last = turns.get(turns.size() - 1);
        double share = ShapeQueries.length(last) / ShapeQueries.length(turns.get(0));
        boolean whole = share > 1 - Tolerance.GAP;
        double at = whole ? 0.5 : share;
        List<Topo> pieces = turns.stream()
                .flatMap(turn -> turn.equals(last) && !whole
                        ? Stream.of(turn)
                        : Stream.of(Edges.trimmed(turn, 0, at), Edges.trimmed(turn, at, 1)))
                .toList();
        return Gluing.glued(along(new Chain(pieces)).pieces());
    }
}
