package amalgam.internal.ops.offsets;

import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Offsets;
import amalgam.internal.kernel.Offsets.Join;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Validation;
import java.util.function.Supplier;

/** The kernel's own offsets. Once one has run without end on a solid, no other is tried on it. */
final class KernelOffset {
    private boolean endless;

    /** With {@code intersect}, faces that are not neighbours trim each other too. */
    Topo of(Offset offset, Join join, boolean intersect) {
        return guarded(() -> offset.isHollow()
                ? Offsets.hollowed(offset.solid(), offset.openings(), offset.amount(), join, intersect)
                : Offsets.solid(offset.solid(), Offset.CLOSED, offset.amount(), join, intersect));
    }

    /** The solid with its kept faces moved and its openings where they were. */
    Topo withOpeningsFixed(Offset offset) {
        return guarded(
                () -> Offsets.solid(offset.solid(), offset.openings(), offset.amount(), Join.INTERSECTION, false));
    }

    private Topo guarded(Supplier<Topo> offset) {
        if (endless) {
            throw new KernelException("the kernel ran out of time before");
        }
        try {
            return Validation.rightWayOut(offset.get());
        } catch (KernelException e) {
            endless = e.isEndless();
            throw e;
        }
    }
}
