package amalgam.internal.ops.offsets;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.SolidChanges;
import amalgam.internal.ops.checking.LargestSize;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Numbers;
import amalgam.shape.Kind;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;

/** Solids grown, shrunk or hollowed, with a diagnosis when that fails. */
public final class SolidOffset {
    private SolidOffset() {}

    public static Topo offset(Topo solid, double amount, Kind kind) {
        return build(new Offset(solid, Offset.CLOSED, amount, kind));
    }

    /** The walls lie inside the solids for a negative amount, else outside. */
    public static Topo hollow(Topo shape, List<Topo> openings, double amount, Kind kind) {
        return SolidChanges.applied(
                "offset", shape, openings, (solid, indices) -> build(new Offset(solid, indices, amount, kind)));
    }

    private static Topo build(Offset offset) {
        if (offset.keptFaces().isEmpty()) {
            throw new AmalgamException(
                    "offset: all faces are openings, which leaves no wall; select fewer, as with faces().highest(Z)");
        }
        return Strategies.rememberingHangs(() -> OffsetStrategies.of(offset, true)
                .orElseThrow(cause -> Checks.refuse("offset", "amount", offset.amount(), remedy(offset, cause))));
    }

    private static String remedy(Offset offset, String cause) {
        BiPredicate<Double, Kind> works = (size, kind) -> OffsetStrategies.of(
                        new Offset(offset.solid(), offset.openings(), Math.copySign(size, offset.amount()), kind),
                        false)
                .result()
                .isPresent();
        if (offset.kind() == Kind.ARC && Strategies.untraced(() -> works.test(offset.thickness(), Kind.INTERSECTION))) {
            return "the corners cannot be rounded (" + cause
                    + "); kind: Kind.INTERSECTION works, and leaves them sharp";
        }
        OptionalDouble largest = LargestSize.below(
                Math.min(
                        offset.thickness(),
                        ShapeQueries.roughBox(offset.solid()).getDiagonal()),
                LargestSize.USEFUL_LENGTH,
                offset.solid(),
                size -> works.test(size, offset.kind()));
        return largest.isPresent()
                ? "at that distance faces vanish or run into each other (" + cause + "); the largest that works is "
                        + Numbers.text(Math.copySign(largest.getAsDouble(), offset.amount()))
                : "no smaller amount of any use works either (" + cause + "); offset the solid before it gets its"
                        + " fillets and small features, or cut out a smaller copy of it";
    }
}
