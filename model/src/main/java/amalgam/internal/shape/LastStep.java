package amalgam.internal.shape;

import amalgam.geometry.Location;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.shape.Select;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the step that made a shape started from: the shape that it changed, if any, and its tools. */
record LastStep(List<Node> before, List<Node> tools) {
    static final LastStep NONE = new LastStep(List.of(), List.of());

    /** Tests whether a sub-shape of the step's result is selected. {@code location} is where that result now is. */
    Predicate<Topo> test(Select select, TopoType type, Location location) {
        if (select == Select.ALL) {
            return subShape -> true;
        }
        List<Topo> old = subShapes(before, type, location);
        Set<Fingerprint> unchanged = old.stream().map(Fingerprint::of).collect(Collectors.toSet());
        Predicate<Topo> last = subShape -> !unchanged.contains(Fingerprint.of(subShape));
        if (select == Select.LAST) {
            return last;
        }
        List<Topo> former = Stream.concat(old.stream(), subShapes(tools, type, location).stream())
                .toList();
        return last.and(subShape -> !SubShapes.liesOn(subShape, former));
    }

    private static List<Topo> subShapes(List<Node> shapes, TopoType type, Location location) {
        return shapes.stream()
                .map(shape ->
                        location.equals(Location.ORIGIN) ? shape.topo() : ShapeQueries.moved(shape.topo(), location))
                .flatMap(shape -> SubShapes.of(shape, type).stream())
                .toList();
    }
}
