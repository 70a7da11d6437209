package amalgam.internal.ops.forming;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.Sweeps;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.checking.Strategies;
import java.util.List;

/** Solids through sections. */
public final class Lofts {
    private Lofts() {}

    /** Sections are faces with equally many holes; the first and the last may be vertices. */
    public static Topo loft(List<Topo> faces, boolean ruled) {
        Sections sections = new Sections("loft", faces);
        return Strategies.of("loft", sections.definition())
                .then("kernel", () -> sections.solid(wires -> Sweeps.lofted(wires, ruled, true)))
                .orElseThrow(cause -> new AmalgamException("loft: the surface through these " + faces.size()
                        + " sections would be no sound solid: " + cause
                        + ". Put them in order on different planes"
                        + (ruled || faces.size() == 2 ? "" : ", or try ruled: true")));
    }
}
