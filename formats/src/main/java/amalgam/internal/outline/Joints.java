package amalgam.internal.outline;

import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.topology.Chain;
import java.util.ArrayList;
import java.util.List;

/** Makes segments that nearly follow on meet exactly. */
final class Joints {
    /** The kernel cannot work with edges much shorter than this, in millimetres. */
    static final double SHORTEST = 1e-5;

    private Joints() {}

    /** Without segments too short to count. Lines and splines give way to arcs, which keep their circles. */
    static List<Segment> mended(List<Segment> course, boolean closed) {
        List<Segment> kept =
                course.stream().filter(segment -> !segment.isWithin(SHORTEST)).toList();
        int count = kept.size();
        List<Segment> mended = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Segment segment = kept.get(i);
            Vector start = i > 0 || closed ? joint(kept.get((i + count - 1) % count), segment) : segment.start();
            Vector end = i < count - 1 || closed ? joint(segment, kept.get((i + 1) % count)) : segment.end();
            segment.stretched(start, end).stream()
                    .filter(piece -> !piece.isWithin(SHORTEST / 2))
                    .forEach(mended::add);
        }
        return mended;
    }

    static Topo wire(List<Segment> segments) {
        return new Chain(segments.stream().map(Segment::edge).toList()).wire();
    }

    private static Vector joint(Segment before, Segment after) {
        return after instanceof Arc ? after.start() : before.end();
    }
}
