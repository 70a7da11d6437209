package amalgam.internal.assembly;

import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.shape.Instructions.Exit;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the direction in which each piece leaves its carrier. */
final class Directions {
    private final List<MovingMember> screws;
    private final BodyQueries bodies;

    private record Way(Vector direction, boolean blocked, boolean liftsOff, long travel) {}

    Directions(List<MovingMember> pieces, BodyQueries bodies) {
        this.bodies = bodies;
        screws = pieces.stream()
                .filter(piece -> piece.isFastener() && piece.bought().kind() == Bought.Kind.SCREW)
                .toList();
    }

    /** Of unit length; null for a piece that stays. */
    Vector of(MovingMember piece) {
        Exit exit = piece.member.exit();
        if (piece.fixed || exit != null) {
            return piece.fixed || exit.way().getLength() < Tolerance.ROUNDING
                    ? null
                    : exit.way().normalized();
        }
        if (piece.carrier == null) {
            return null;
        }
        if (piece.isFastener() || piece.isSeated() && piece.parent == null) {
            return piece.bought().axis().direction();
        }
        return easiest(piece, axisOf(piece).map(List::of).orElse(piece.carrier.home.axes()));
    }

    /** The axis of the joint, the shaft or the screw that holds a piece to its carrier. */
    private Optional<Vector> axisOf(MovingMember piece) {
        MovingMember carrier = piece.carrier;
        return Stream.of(
                        piece.parent == null ? null : piece.member.jointAxis(),
                        carrier.parent == piece ? carrier.member.jointAxis() : null,
                        piece.shaft,
                        carrier.shaft)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> screws.stream()
                        .filter(screw -> screw.home.meets(piece.home, 0) && screw.home.meets(carrier.home, 0))
                        .max(Comparator.comparing(screw -> screw.isCarriedBy(piece)))
                        .map(screw -> screw.bought().axis().direction()));
    }

    /** Not through the carrier; then straight off the face that it rests on; then by the shortest way. */
    private Vector easiest(MovingMember piece, List<Vector> axes) {
        return axes.stream()
                .flatMap(axis -> Stream.of(axis, axis.negative()))
                .map(direction -> new Way(
                        direction,
                        Double.isFinite(roomBefore(piece, direction)),
                        roomBefore(piece, direction.negative()) < Carriers.TOUCHING,
                        Math.round((piece.carrier.home.high(direction) - piece.home.low(direction)) / Tolerance.MESH)))
                .min(Comparator.comparing(Way::blocked)
                        .thenComparing(way -> !way.liftsOff)
                        .thenComparingLong(Way::travel))
                .orElseThrow()
                .direction;
    }

    /** From the middle of a side of its box to the first face of its carrier that turns towards it. */
    private double roomBefore(MovingMember piece, Vector direction) {
        Vector start =
                piece.home.middle().plus(direction.multiply(piece.home.reach(direction) - Carriers.TOUCHING / 2));
        double length = piece.carrier.home.high(direction) - start.dot(direction);
        return length <= 0
                ? Double.POSITIVE_INFINITY
                : bodies.firstHit(piece.carrier.member.shape(), start, direction, length);
    }
}
