package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds contours that touch or cross, themselves or each other. */
public final class Tangles {
    /** How far beside a contour, in millimetres, its winding is counted. */
    private static final double BESIDE = 1e-4;

    private Tangles() {}

    /** A place where one of the outlines crosses itself, another of them, or one of the others. Touching is no crossing. */
    public static Optional<Point> crossing(Set<Contour> outlines, List<Contour> others) {
        Set<List<Contour>> tried = new HashSet<>();
        List<Point> found = new ArrayList<>();
        anyContact(
                Stream.concat(outlines.stream(), others.stream()).toList(),
                (one, other) -> outlines.contains(one)
                        && tried.add(List.of(one, other))
                        && crossing(one, other).map(found::add).isPresent());
        return found.stream().findFirst();
    }

    /** Offers each two contours that touch or cross, in their order and perhaps many times, until a pair is accepted. */
    static boolean anyContact(List<Contour> contours, BiPredicate<Contour, Contour> accepts) {
        List<Chord> chords = new ArrayList<>();
        List<Contour> owners = new ArrayList<>();
        for (Contour contour : contours) {
            chords.addAll(contour.chords());
            owners.addAll(Collections.nCopies(contour.chords().size(), contour));
        }
        return BoxTree.anyPair(chords.stream().map(Chord::box).toList(), (i, j) -> {
            Contour owner = owners.get(i);
            boolean neighbours = owner == owners.get(j)
                    && (j - i == 1 || j - i == owner.chords().size() - 1);
            return !neighbours && chords.get(i).meets(chords.get(j)) && accepts.test(owner, owners.get(j));
        });
    }

    /** Where a walk round one contour passes from one side of the other to the other side. */
    private static Optional<Point> crossing(Contour one, Contour other) {
        Crossings crossings = new Crossings(other.curves());
        Integer before = null;
        for (Curve curve : one.curves()) {
            List<Double> cuts = curve.cutAt(crossings.along(curve));
            for (int i = 1; i < cuts.size(); i++) {
                double t = cuts.get(i - 1) + 0.43 * (cuts.get(i) - cuts.get(i - 1));
                Point aside = Point.polar(curve.velocity(t).angle()).left().times(one == other ? BESIDE : 0);
                Point point = curve.at(t).plus(aside);
                int winding = other.winding(point);
                boolean clear =
                        one == other ? winding != other.winding(curve.at(t).minus(aside)) : !other.passes(point);
                if (clear && before != null && before != winding) {
                    return Optional.of(curve.at(cuts.get(i - 1)));
                }
                before = clear ? Integer.valueOf(winding) : before;
            }
        }
        return Optional.empty();
    }
}
