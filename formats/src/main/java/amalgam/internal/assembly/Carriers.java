package amalgam.internal.assembly;

import amalgam.geometry.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what each piece is fitted to: its joint's parent, the seat of a bought part, or else a piece that it touches. */
final class Carriers {
    /** Pieces whose boxes are no more millimetres apart than this touch, since fits have clearance. */
    static final double TOUCHING = 0.6;

    /** How far below its mounting surface a bought part's seat is looked for, in mm. */
    private static final double SEAT_DEPTH = 0.1;

    private Carriers() {}

    /** Sets each piece's carrier. They form trees. */
    static void assign(List<MovingMember> pieces) {
        pieces.stream().filter(piece -> !piece.fixed).forEach(piece -> piece.carrier = piece.parent);
        for (MovingMember piece : pieces) {
            if (!piece.fixed && piece.carrier == null && piece.isSeated()) {
                piece.carrier = seatOf(piece, pieces).orElse(null);
            }
        }
        Set<MovingMember> waiting = new LinkedHashSet<>(pieces);
        List<MovingMember> fixed = pieces.stream().filter(piece -> piece.fixed).toList();
        fixed.forEach(waiting::remove);
        spread(fixed, waiting);
        while (!waiting.isEmpty()) {
            MovingMember base = baseOf(waiting);
            waiting.remove(base);
            spread(List.of(base), waiting);
        }
    }

    private static Optional<MovingMember> seatOf(MovingMember part, List<MovingMember> pieces) {
        Vector below = part.bought().frame().getPlane().offset(-SEAT_DEPTH).origin();
        return pieces.stream()
                .filter(other -> other.home.holds(below) && other != part && !other.isCarriedBy(part))
                .filter(other -> other.shaft == null && (!other.isFastener() || isUnder(other, part)))
                .min(Comparator.comparingDouble(other -> other.home.diagonal()));
    }

    /** A washer is under a screw, but a screw is not under the washer or the nut that it passes through. */
    private static boolean isUnder(MovingMember other, MovingMember part) {
        Vector out = part.bought().axis().direction();
        return other.bought().axis().direction().dot(out) > 0
                && other.home.high(out) < part.bought().frame().getPosition().dot(out) + SEAT_DEPTH;
    }

    /** The first piece of some size, since people add the base first. It is made, if any is, and not told to move. */
    private static MovingMember baseOf(Set<MovingMember> pieces) {
        Comparator<MovingMember> unlikely = Comparator.comparing((MovingMember piece) -> piece.member.exit() != null)
                .thenComparing(piece -> piece.bought() != null || piece.shaft != null);
        List<MovingMember> free =
                pieces.stream().filter(piece -> piece.carrier == null).toList();
        MovingMember largest = Collections.min(free, unlikely.thenComparingDouble(piece -> -piece.home.diagonal()));
        return Collections.min(
                free, unlikely.thenComparing(piece -> piece.home.diagonal() < largest.home.diagonal() / 2));
    }

    /** Breadth first, but through a fastener only where there is no other way. */
    private static void spread(List<MovingMember> from, Set<MovingMember> waiting) {
        Deque<MovingMember> parts = new ArrayDeque<>();
        Deque<MovingMember> fasteners = new ArrayDeque<>();
        List<MovingMember> reached = from;
        while (!waiting.isEmpty()) {
            reached.forEach(piece -> (piece.isFastener() ? fasteners : parts).add(piece));
            MovingMember piece = parts.isEmpty() ? fasteners.poll() : parts.poll();
            if (piece == null) {
                return;
            }
            reached = new ArrayList<>();
            for (MovingMember other : waiting) {
                if (other.carrier == null ? other.home.meets(piece.home, TOUCHING) : other.carrier == piece) {
                    other.carrier = piece;
                    reached.add(other);
                }
            }
            reached.forEach(waiting::remove);
        }
    }
}
