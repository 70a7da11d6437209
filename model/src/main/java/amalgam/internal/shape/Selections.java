package amalgam.internal.shape;

import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.ops.topology.SubShapes;
import amalgam.internal.support.Numbers;
import amalgam.shape.Select;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Selects sub-shapes. Each remembers its owner, the shape that it was selected from. */
final class Selections {
    private Selections() {}

    static ShapeList subShapes(ShapeValue shape, TopoType type, Select select) {
        List<Shape> subShapes = shape.leaves().stream()
                .flatMap(leaf -> {
                    // The earlier state comes first, so that only the last step is then left to work out.
                    Predicate<Topo> wanted = leaf.lastStep().test(select, type, leaf.getLocation());
                    return wrap(shape, leaf, SubShapes.of(leaf.topo(), type), type.name())
                            .filter(subShape ->
                                    wanted.test(ShapeValue.of(subShape).topo()));
                })
                .toList();
        return new Selection(
                subShapes,
                Numbers.plural(type.name().toLowerCase(Locale.ROOT))
                        + (select == Select.ALL ? "()" : "(Select." + select + ")"));
    }

    static Shape outerWire(ShapeValue face) {
        Topo wire = Topology.outerWire(Kinds.one("outerWire", face, 2));
        return wrap(face, face, List.of(wire), "outer").findFirst().orElseThrow();
    }

    static ShapeList innerWires(ShapeValue face) {
        return new Selection(
                wrap(face, face, ShapeQueries.holes(Kinds.one("innerWires", face, 2)), "inner")
                        .toList(),
                "innerWires()");
    }

    private static Stream<Shape> wrap(ShapeValue whole, ShapeValue leaf, List<Topo> subShapes, String role) {
        return IntStream.range(0, subShapes.size()).mapToObj(i -> {
            Topo subShape = subShapes.get(i);
            Node node = leaf.node()
                    .piece(
                            subShape,
                            subShape.type().dimension(),
                            role + i + Fingerprint.of(subShape).measures());
            return ShapeValue.subShape(node, leaf.label(), whole.owner().orElse(whole));
        });
    }
}
