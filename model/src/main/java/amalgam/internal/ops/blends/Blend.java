package amalgam.internal.ops.blends;

import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.Crease;
import java.util.Optional;

/** A fillet or a chamfer of one size, apart from the edges that it goes on. */
sealed interface Blend permits Fillet, Chamfer {
    /** Enough for Newton's method, where it converges at all. */
    int MAX_STEPS = 20;

    String operation();

    /** What scripts call the size. */
    String sizeName();

    double size();

    Blend withSize(double size);

    /** By the kernel, on the edges with these indices. */
    Topo byKernel(Topo solid, int[] edges);

    /** Empty where the faces run smoothly into each other, or their surfaces have no room for it. */
    Optional<BlendSection> sectionAt(Crease crease, double fraction);
}
