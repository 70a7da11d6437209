package amalgam.internal.ops.offsets;

import amalgam.internal.kernel.Offsets;
import amalgam.internal.kernel.Offsets.Join;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.checking.Validation;
import java.util.function.Supplier;

/** The kernel's own offsets on one solid. */
final class KernelOffset {
    private KernelOffset() {}

    /** With {@code intersect}, faces that are not neighbours trim each other too. */
    static Topo of(Offset offset, Join join, boolean intersect) {
        return guarded(() -> offset.isHollow()
                ? Offsets.hollowed(offset.solid(), offset.openings(), offset.amount(), join, intersect)
                : Offsets.solid(offset.solid(), Offset.CLOSED, offset.amount(), join, intersect));
    }

    /** The solid with its kept faces moved and its openings where they were. */
    static Topo withOpeningsFixed(Offset offset) {
        return guarded(
                () -> Offsets.solid(offset.solid(), offset.openings(), offset.amount(), Join.INTERSECTION, false));
    }

    private static Topo guarded(Supplier<Topo> offset) {
        return Validation.rightWayOut(Strategies.unlessHung(offset));
    }
}
