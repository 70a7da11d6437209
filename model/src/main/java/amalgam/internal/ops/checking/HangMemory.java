package amalgam.internal.ops.checking;

import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import java.util.function.Supplier;

/** Runs the kernel's attempts on one solid. Once one has run without end, no other is made, as it would hang too. */
public final class HangMemory {
    private boolean hung;

    public Topo attempt(Supplier<Topo> algorithm) {
        if (hung) {
            throw new KernelException("the kernel ran out of time before");
        }
        try {
            return algorithm.get();
        } catch (KernelException e) {
            hung = e.isEndless();
            throw e;
        }
    }

    public boolean hasHung() {
        return hung;
    }
}
