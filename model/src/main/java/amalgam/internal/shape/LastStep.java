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

    /** The test for parts of the step's result, which has since been moved to a location. */
    Predicate<Topo> test(Select select, TopoType type, Location location) {
        if (select == Select.ALL) {
            return part -> true;
        }
        List<Topo> old = parts(before, type, location);
        Set<Fingerprint> unchanged = old.stream().map(Fingerprint::of).collect(Collectors.toSet());
        Predicate<Topo> last = part -> !unchanged.contains(Fingerprint.of(part));
        if (select == Select.LAST) {
            return last;
        }
        List<Topo> former = Stream.concat(old.stream(), parts(tools, type, location).stream())
                .toList();
        return last.and(part -> !SubShapes.liesOn(part, former));
    }

    private static List<Topo> parts(List<Node> shapes, TopoType type, Location location) {
        return shapes.stream()
                .map(shape ->
                        location.equals(Location.ORIGIN) ? shape.topo() : ShapeQueries.moved(shape.topo(), location))
                .flatMap(shape -> SubShapes.of(shape, type).stream())
                .toList();
    }
}
