package amalgam.internal.check;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.hardware.Bought;
import amalgam.internal.hardware.Threaded;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.Rays;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges the length of one screw from what lies on its axis. Positions are measured along that from the screw's tip, and
 * grow away from its head, so a position is also how much longer the screw must be to reach it.
 */
final class Engagement {
    /** The sine of the angle, and the share of its diameter, by which a thread may be off the screw's axis. */
    private static final double ASKEW = 0.05;

    private static final double OFF_AXIS = 0.25;

    /** A screw that has less than this share of the thread that it needs is an error, and otherwise a warning. */
    private static final double TOO_LITTLE = 0.75;

    /** A short insert or tapped hole needs only this share of its length, where that is less than a diameter. */
    private static final double SHORT_THREAD = 0.75;

    private static final double SLACK = Tolerance.MESH;
    private static final int RAYS = 4;

    /** A thread of a member. */
    record Fitted(Member member, Threaded thread) {
        static List<Fitted> of(List<Member> members, boolean inside) {
            return members.stream()
                    .filter(member -> member.bought() != null)
                    .flatMap(member -> member.bought().placedThreads().stream()
                            .filter(thread -> thread.inside() == inside)
                            .map(thread -> new Fitted(member, thread)))
                    .toList();
        }
    }

    /** A threaded hole on the screw's axis, from its mouth to its far end. */
    private record Hole(Fitted fitted, double near, double far) {
        /** Where the tip must get to: right through a nut, and a diameter into anything else. */
        double needed() {
            return fitted.member.bought().kind() == Bought.Kind.NUT
                    ? far
                    : near + Math.min(fitted.thread.diameter(), SHORT_THREAD * (far - near));
        }
    }

    /** What the tip would run into. */
    private record Floor(Member member, double position) {}

    private final Fitted screw;
    private final Bought bought;
    private final Axis axis;
    private final double head;
    private final double reach;
    private final List<CheckedBody> bodies;

    Engagement(Fitted screw, List<CheckedBody> bodies) {
        this.screw = screw;
        this.bodies = bodies;
        bought = screw.member.bought();
        axis = new Axis(screw.thread.end(), screw.thread.end().minus(screw.thread.start()));
        head = -bought.length();
        reach = head + bought.stockLengths().stream().reduce(bought.length(), Math::max);
    }

    /** {@code screws} are all outside threads, since a hole that another is in is not meant for this one. */
    void report(List<Fitted> holes, List<Fitted> screws, BiConsumer<List<Member>, Flaw> findings) {
        List<Hole> onAxis = holes.stream()
                .filter(hole -> isOnAxis(hole.thread))
                .map(this::hole)
                .filter(hole -> hole.far > head + SLACK && hole.near >= head - SLACK)
                .toList();
        Optional<Hole> hole = onAxis.stream()
                .filter(entered -> entered.near < -SLACK)
                .max(Comparator.comparingDouble(Hole::near))
                .or(() -> onAxis.stream()
                        .min(Comparator.comparingDouble(Hole::near))
                        .filter(ahead -> isMeant(ahead, screws)));
        Optional<Floor> floor = floor(hole);
        double least = hole.map(Hole::needed).orElse(head);
        double most = floor.map(Floor::position).orElse(Double.POSITIVE_INFINITY);
        if (hole.isPresent() && !hole.get().fitted.thread.size().equals(screw.thread.size())) {
            Fitted other = hole.get().fitted;
            String message = screw.member.quoted() + " is " + screw.thread.size() + ", but " + other.member.quoted()
                    + " at " + Flaw.place(other.thread.start()) + " is " + other.thread.size()
                    + "; use one size for both";
            findings.accept(
                    List.of(screw.member, other.member),
                    new Flaw(Rule.ENGAGEMENT, true, message, other.thread.start(), Flaw.NO_TRIANGLES));
        } else if (most < -SLACK) {
            String fault = "bottoms out in " + floor.get().member.quoted() + ", and is " + Flaw.mm(-most) + " too long";
            findings.accept(List.of(screw.member, floor.get().member), flaw(true, fault, stock(least, most, false)));
        } else if (least > SLACK) {
            findings.accept(List.of(screw.member, hole.get().fitted.member), tooShort(hole.get(), most));
        } else {
            onAxis.stream()
                    .filter(this::isOnShank)
                    .findFirst()
                    .ifPresent(nut -> findings.accept(
                            List.of(screw.member, nut.fitted.member),
                            flaw(
                                    true,
                                    "has no thread where " + nut.fitted.member.quoted() + " sits",
                                    stock(least, Math.min(most, nut.near - position(screw.thread.start())), false))));
        }
    }

    private boolean isOnShank(Hole hole) {
        return hole.near < position(screw.thread.start()) - screw.thread.pitch()
                && bought.length() - screw.thread.start().distanceTo(screw.thread.end()) > screw.thread.diameter();
    }

    private Flaw tooShort(Hole hole, double most) {
        double needed = hole.needed() - hole.near;
        String name = hole.fitted.member.quoted();
        String fault = "is too short: "
                + (hole.near >= 0
                        ? "it ends " + Flaw.mm(hole.near) + " before " + name
                        : "it goes " + Flaw.mm(-hole.near) + " into " + name + ", and needs " + Flaw.mm(needed));
        return flaw(-hole.near < TOO_LITTLE * needed, fault, stock(hole.needed(), most, true));
    }

    private Flaw flaw(boolean error, String fault, String remedy) {
        Vector tip = screw.thread.end();
        Mesh painted = bodies.stream()
                .filter(body -> body.member().equals(screw.member))
                .map(body -> body.form().surface.mesh.moved(body.location()))
                .findFirst()
                .orElse(Flaw.NO_TRIANGLES);
        return new Flaw(
                Rule.ENGAGEMENT,
                error,
                "the screw " + screw.member.quoted() + " at " + Flaw.place(tip) + " " + fault + "; " + remedy,
                tip,
                painted);
    }

    /** The stock length nearest to its own whose tip lies between two positions. */
    private String stock(double least, double most, boolean longer) {
        List<Double> fitting = bought.stockLengths().stream()
                .filter(length -> head + length >= least - SLACK && head + length <= most + SLACK)
                .toList();
        if (!fitting.isEmpty()) {
            return "use " + screw.thread.size() + " × " + Numbers.text(fitting.get(longer ? 0 : fitting.size() - 1));
        }
        return "no stock length fits"
                + (least <= most && Double.isFinite(most) && least > head
                        ? " between " + Numbers.text(least - head, 2) + " and " + Flaw.mm(most - head)
                        : "")
                + ", so add washers, or change the depth of the hole or of its counterbore";
    }

    private boolean isOnAxis(Threaded thread) {
        Vector along = thread.end().minus(thread.start());
        return thread.start().minus(axis.origin()).cross(axis.direction()).getLength()
                        < OFF_AXIS * screw.thread.diameter()
                && along.cross(axis.direction()).getLength() < ASKEW * along.getLength();
    }

    private Hole hole(Fitted fitted) {
        double start = position(fitted.thread.start());
        double end = position(fitted.thread.end());
        return new Hole(fitted, Math.min(start, end), Math.max(start, end));
    }

    private double position(Vector point) {
        return axis.positionOf(point);
    }

    /** Whether a longer screw could get to a hole that no other screw is in. */
    private boolean isMeant(Hole ahead, List<Fitted> screws) {
        return ahead.near < reach
                && screws.stream()
                        .filter(other -> isOnAxis(other.thread))
                        .map(this::hole)
                        .noneMatch(other -> other.near < ahead.far && other.far > ahead.near + SLACK)
                && others().allMatch(body ->
                        head + body.entering(at(head), axis.direction(), ahead.near - head) > ahead.near - SLACK);
    }

    /** The first surface that the screw meets, if it is the bottom of a hole. With no hole at all, the screw interferes. */
    private Optional<Floor> floor(Optional<Hole> hole) {
        Plane across = new Plane(at(head), axis.direction());
        double radius = Core.rootRadius(screw.thread) - Core.SKIN;
        List<Vector> ring = IntStream.range(0, RAYS)
                .mapToObj(ray -> across.xDir().rotated(new Axis(Vector.ZERO, axis.direction()), 360.0 * ray / RAYS))
                .toList();
        double[] path = Rays.box(radius, at(head), at(reach));
        return others().filter(body -> body.reaches(path))
                .map(body -> Map.entry(
                        body,
                        head
                                + Stream.concat(Stream.of(Vector.ZERO), ring.stream())
                                        .mapToDouble(side -> body.entering(
                                                at(head).plus(side.multiply(radius)), axis.direction(), reach - head))
                                        .min()
                                        .orElseThrow()))
                .min(Map.Entry.comparingByValue())
                .filter(first -> Double.isFinite(first.getValue()))
                .filter(first -> hole.filter(entered -> entered.near < first.getValue() - SLACK)
                                .isPresent()
                        || surrounds(first.getKey(), first.getValue(), ring))
                .map(first -> new Floor(first.getKey().member(), first.getValue()));
    }

    private boolean surrounds(CheckedBody body, double floor, List<Vector> ring) {
        Vector within = at(floor - screw.thread.pitch());
        return ring.stream().allMatch(side -> Double.isFinite(body.entering(within, side, screw.thread.diameter())))
                && Double.isFinite(body.entering(within, axis.direction(), screw.thread.diameter()));
    }

    private Stream<CheckedBody> others() {
        return bodies.stream().filter(body -> !body.unit().equals(screw.member));
    }

    private Vector at(double position) {
        return axis.origin().plus(axis.direction().multiply(position));
    }
}
