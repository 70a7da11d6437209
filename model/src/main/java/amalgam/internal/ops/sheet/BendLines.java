package amalgam.internal.ops.sheet;

import amalgam.geometry.Axis;
import amalgam.geometry.Bend;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Topo;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits bend lines to the blank that they lie on. */
public final class BendLines {
    private BendLines() {}

    /** The stretches of a bend's line that lie on a blank, from its start to its end: none cross a hole. */
    public static List<Bend> within(Bend bend, Topo blank) {
        Axis along = axis(bend);
        return Chains.of(CheckedBoolean.common(ShapeQueries.line(bend.start(), bend.end()), blank)).stream()
                .map(chain ->
                        along.positionOf(chain.start()) < along.positionOf(chain.end()) ? chain : chain.reversed())
                .sorted(Comparator.comparingDouble(chain -> along.positionOf(chain.start())))
                .map(chain -> bend.between(chain.start(), chain.end()))
                .toList();
    }

    /** Like bends on one line, with only air between them, are one stroke of the brake. They come from left to right. */
    static List<Bend> joined(List<Bend> bends, Topo blank, double slack) {
        List<Bend> strokes = new ArrayList<>();
        for (Bend bend : sorted(bends.stream().map(BendLines::forwards).toList(), Bend::start)) {
            int earlier = IntStream.range(0, strokes.size())
                    .filter(i -> continues(strokes.get(i), bend, blank, slack))
                    .findFirst()
                    .orElse(-1);
            if (earlier < 0) {
                strokes.add(bend);
            } else {
                strokes.set(earlier, bend.between(strokes.get(earlier).start(), bend.end()));
            }
        }
        return sorted(strokes, bend -> bend.start().plus(bend.end()));
    }

    private static boolean continues(Bend first, Bend next, Topo blank, double slack) {
        Axis line = axis(first);
        return first.isUp() == next.isUp()
                && Math.abs(first.angle() - next.angle()) < Tolerance.SMOOTH_FACES
                && Math.abs(first.radius() - next.radius()) < slack
                && Stream.of(next.start(), next.end())
                        .allMatch(end ->
                                end.minus(line.origin()).cross(line.direction()).getLength() < slack)
                && line.positionOf(next.start()) > line.positionOf(first.end()) + slack
                && within(first.between(first.end(), next.start()), blank).stream()
                        .allMatch(stretch -> stretch.start().distanceTo(stretch.end()) < slack);
    }

    private static Bend forwards(Bend bend) {
        return Fingerprint.of(ShapeQueries.vertex(bend.start()))
                                .compareTo(Fingerprint.of(ShapeQueries.vertex(bend.end())))
                        < 0
                ? bend
                : bend.between(bend.end(), bend.start());
    }

    private static List<Bend> sorted(List<Bend> bends, Function<Bend, Vector> place) {
        return bends.stream()
                .sorted(Comparator.comparing(bend -> Fingerprint.of(ShapeQueries.vertex(place.apply(bend)))))
                .toList();
    }

    private static Axis axis(Bend bend) {
        return new Axis(bend.start(), bend.end().minus(bend.start()));
    }
}
