package amalgam.internal.assembly;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.shape.GroupMember;
import amalgam.internal.shape.Instructions.Exit;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Moves the members of an assembly apart. Each goes with the member that it is fitted to, and then on along its own
 * axis until its box is clear of all that was behind it. So a stack keeps its order.
 */
public final class Explosion {
    public static final int MAX_MEMBERS = 10_000;

    /** The room that is left before a member, as a share of the diagonal of its carrier; and before a fastener. */
    private static final double GAP = 0.2;

    private static final double FASTENER_GAP = 0.08;

    private final BodyQueries bodies;
    private final Predicate<ShapeValue> staysWhole;

    /**
     * Where a body goes.
     *
     * @param leaf where it is in the assembly
     * @param center of its box, there
     * @param trail from its new place back along the axis that it came off by; zero if that is not worth showing
     */
    public record Move(ShapeValue leaf, Vector center, Vector offset, Vector trail) {
        public ShapeValue moved(double share) {
            return leaf.moved(Location.at(offset.multiply(share)));
        }
    }

    private Explosion(MeshTolerance tolerance, Predicate<ShapeValue> staysWhole) {
        bodies = new BodyQueries(tolerance);
        this.staysWhole = staysWhole;
    }

    /** All the bodies of a shape. Groups within it come apart too, unless they are bought. */
    public static List<Move> of(ShapeValue shape, MeshTolerance tolerance) {
        return new Explosion(tolerance, group -> false).apart(shape);
    }

    /** The bodies of members that are about to join others, which come first in the list and stay in place. */
    public static List<Move> ofStep(List<GroupMember> members, int firstNew, MeshTolerance tolerance) {
        return new Explosion(tolerance, PartsList::hasSteps).apart(members, firstNew);
    }

    private List<Move> apart(ShapeValue shape) {
        return shape.isGroup() && shape.label().bought() == null && !staysWhole.test(shape)
                ? apart(GroupMember.allOf(shape), 0)
                : whole(shape);
    }

    private List<Move> whole(ShapeValue shape) {
        return shape.leaves().stream()
                .filter(leaf -> !leaf.isEmpty())
                .map(leaf -> new Move(leaf, bodies.extentOf(leaf).middle(), Vector.ZERO, Vector.ZERO))
                .toList();
    }

    private List<Move> apart(List<GroupMember> members, int firstNew) {
        List<MovingMember> pieces = pieces(members, firstNew);
        if (pieces.size() > MAX_MEMBERS) {
            throw new AmalgamException(String.format(
                    Locale.ROOT,
                    "an exploded view takes %,d members in one assembly, but this has %,d; group them into smaller"
                            + " assemblies",
                    MAX_MEMBERS,
                    pieces.size()));
        }
        Carriers.assign(pieces);
        Directions directions = new Directions(pieces, bodies);
        pieces.forEach(piece -> piece.direction = directions.of(piece));
        place(pieces);
        return pieces.stream()
                .filter(piece -> !piece.fixed)
                .flatMap(piece -> piece.contents.stream().map(move -> carried(move, piece)))
                .toList();
    }

    private List<MovingMember> pieces(List<GroupMember> members, int firstNew) {
        List<List<MovingMember>> byMember = new ArrayList<>();
        for (GroupMember member : members) {
            boolean fixed = byMember.size() < firstNew;
            byMember.add(opened(member).map(one -> piece(one, fixed)).toList());
        }
        for (int i = 0; i < members.size(); i++) {
            int parent = members.get(i).parent();
            if (parent != GroupMember.NO_PARENT
                    && parent < members.size()
                    && !byMember.get(parent).isEmpty()) {
                byMember.get(i)
                        .forEach(piece -> piece.parent = byMember.get(parent).get(0));
            }
        }
        return byMember.stream().flatMap(List::stream).toList();
    }

    /** A group of nothing but bought parts, such as a rod with its nuts, is threaded through the others, and so is opened. */
    private Stream<GroupMember> opened(GroupMember member) {
        ShapeValue shape = member.shape();
        boolean set = shape.isGroup()
                && shape.label().bought() == null
                && member.exit() == null
                && member.parent() == GroupMember.NO_PARENT
                && !staysWhole.test(shape)
                && isAllBought(shape);
        return set
                ? GroupMember.allOf(shape).stream().flatMap(this::opened)
                : Stream.of(member).filter(one -> !shape.isEmpty());
    }

    private static boolean isAllBought(ShapeValue shape) {
        return shape.label().bought() != null
                || shape.isGroup() && shape.children().stream().allMatch(Explosion::isAllBought);
    }

    private MovingMember piece(GroupMember member, boolean fixed) {
        ShapeValue shape = member.shape();
        boolean held = member.exit() != null && member.exit().way().equals(Vector.ZERO);
        List<Move> contents = fixed || held ? whole(shape) : apart(shape);
        MovingMember piece = new MovingMember(
                member, extent(contents, shape, 0), contents, extent(contents, shape, 1), bodies.shaftOf(shape));
        piece.fixed = fixed;
        return piece;
    }

    private Extent extent(List<Move> moves, ShapeValue shape, double share) {
        return Extent.around(
                moves.stream()
                        .map(move -> bodies.extentOf(move.leaf).moved(move.offset.multiply(share)))
                        .toList(),
                shape.getLocation());
    }

    /** Each after its carrier, and of those that are ready the one that reaches least far in its own direction. */
    private static void place(List<MovingMember> pieces) {
        Map<MovingMember, List<MovingMember>> loads = pieces.stream()
                .filter(piece -> piece.carrier != null)
                .collect(Collectors.groupingBy(piece -> piece.carrier));
        Queue<MovingMember> ready = new PriorityQueue<>(Comparator.comparingDouble(piece -> piece.direction == null
                ? Double.NEGATIVE_INFINITY
                : piece.home.high(piece.direction) - pieces.get(0).home.middle().dot(piece.direction)));
        pieces.stream().filter(piece -> piece.carrier == null).forEach(ready::add);
        List<MovingMember> placed = new ArrayList<>();
        List<Extent> rooms = new ArrayList<>();
        while (!ready.isEmpty()) {
            MovingMember piece = ready.poll();
            Exit exit = piece.member.exit();
            piece.offset = piece.carrier == null ? Vector.ZERO : piece.carrier.offset;
            if (piece.direction != null) {
                piece.offset = exit != null && exit.exact()
                        ? exit.way()
                        : piece.offset.plus(piece.direction.multiply(travel(piece, placed, rooms)));
            }
            placed.add(piece);
            rooms.add(piece.room.moved(piece.offset));
            ready.addAll(loads.getOrDefault(piece, List.of()));
        }
    }

    /** How far a piece must go from its carrier to be clear of those in its way, whose rooms are given. */
    private static double travel(MovingMember piece, List<MovingMember> placed, List<Extent> rooms) {
        Vector along = piece.direction;
        Plane across = piece.room.axes().stream()
                .filter(axis -> Math.abs(axis.dot(along)) < Tolerance.PARALLEL)
                .findFirst()
                .map(axis -> new Plane(Vector.ZERO, along, axis))
                .orElseGet(() -> new Plane(Vector.ZERO, along));
        Vector sideways = across.getYDir();
        Extent start = piece.room.moved(piece.offset);
        double gap = gap(piece);
        double low = start.low(along) + gap;
        List<Extent> ahead = new ArrayList<>();
        for (int i = 0; i < placed.size(); i++) {
            Extent room = rooms.get(i);
            if (room.gapTo(start, across.xDir()) < -Tolerance.GAP
                    && room.gapTo(start, sideways) < -Tolerance.GAP
                    && !isStrungOn(piece, placed.get(i))
                    && !isStrungOn(placed.get(i), piece)) {
                if (placed.get(i).home.low(along) < piece.home.middle().dot(along)) {
                    low = Math.max(low, room.high(along) + gap);
                } else {
                    ahead.add(room);
                }
            }
        }
        ahead.sort(Comparator.comparingDouble(room -> room.low(along)));
        for (Extent room : ahead) {
            low = room.low(along) < low + 2 * start.reach(along) ? Math.max(low, room.high(along) + gap) : low;
        }
        return low - start.low(along);
    }

    /** A small piece needs less room, to be seen as apart, than one that covers its carrier. */
    private static double gap(MovingMember piece) {
        double own = piece.home.diagonal();
        MovingMember carrier = piece;
        while (carrier.carrier != null && (carrier == piece || carrier.isFastener())) {
            carrier = carrier.carrier;
        }
        double size = carrier.home.diagonal();
        return piece.isFastener()
                ? Math.max(own / 3, Math.min(FASTENER_GAP * size, 2 * own))
                : GAP * Math.sqrt(size * Math.min(size, own));
    }

    /** A nut, a washer, or a piece that is far from both ends stays on its rod, which may be far longer than any gap. */
    private static boolean isStrungOn(MovingMember piece, MovingMember rod) {
        if (rod.shaft == null || piece.shaft != null && !piece.shaft.isParallelTo(rod.shaft)) {
            return false;
        }
        double length = 2 * piece.home.reach(rod.shaft);
        return piece.isFastener()
                ? piece.bought().kind() != Bought.Kind.SCREW
                : piece.home.low(rod.shaft) - rod.home.low(rod.shaft) > length
                        && rod.home.high(rod.shaft) - piece.home.high(rod.shaft) > length;
    }

    private static Move carried(Move move, MovingMember piece) {
        boolean traced =
                piece.direction != null && piece.contents.size() == 1 && (piece.isSeated() || piece.shaft != null);
        return new Move(move.leaf, move.center, move.offset.plus(piece.offset), traced ? trail(piece) : move.trail);
    }

    /** Back to its carrier, and on through all that has come off the same way. */
    private static Vector trail(MovingMember piece) {
        MovingMember last = piece;
        while (last.carrier != null
                && last.direction != null
                && last.direction.dot(piece.direction) > 1 - Tolerance.PARALLEL) {
            last = last.carrier;
        }
        double behind = last == piece ? 0 : last.offset.dot(piece.direction);
        double own = piece.offset.dot(piece.direction);
        // It ends at the piece's own place, at the latest.
        return piece.direction.multiply((own > 0 ? Math.max(0, behind) : behind) - own);
    }
}
