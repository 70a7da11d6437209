package amalgam.internal.format.reading;

import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Checks what the kernel has translated. */
public final class TranslatedShapes {
    private TranslatedShapes() {}

    /** Real files hold solids and wires with nothing in them. */
    public static boolean hasGeometry(Topo piece) {
        return Stream.of(TopoType.FACE, TopoType.EDGE, TopoType.VERTEX).anyMatch(type -> piece.count(type) > 0);
    }

    /** The piece, the right way out. {@code owner} names it in a warning if it is not valid. */
    public static Topo checked(SourceFile source, Topo piece, String owner) {
        Arrays.stream(Measures.roughBounds(piece)).forEach(SourceFile::requireInRange);
        boolean solid = piece.type() == TopoType.SOLID;
        Topo upright = solid && Measures.size(piece, 3) < 0 ? Topology.reversed(piece) : piece;
        if (!Measures.isValid(upright)) {
            source.warn(
                    owner + " holds a " + piece.type().name().toLowerCase(Locale.ROOT)
                            + " that is not valid, which booleans and exports will refuse; mend it in the program that made it");
        }
        return upright;
    }
}
