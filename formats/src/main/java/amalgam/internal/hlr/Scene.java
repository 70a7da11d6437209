package amalgam.internal.hlr;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.BoxTree;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Fits;
import amalgam.internal.curve2d.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Members that may hide each other. */
final class Scene {
    private final Map<PlacedBody, Actor> actors = new IdentityHashMap<>();
    private final List<Actor> all;
    private final BoxTree tree;

    private record Actor(Projection pose, Point shift) {
        double top() {
            return pose.screen().top() + shift.height();
        }
    }

    /** A member that stands exactly behind a copy of itself adds no line, and is left out. */
    Scene(List<PlacedBody> members, Camera camera) {
        Map<Object, Projection> poses = new HashMap<>();
        Map<Object, PlacedBody> foremost = new LinkedHashMap<>();
        Function<PlacedBody, Point> shift =
                member -> camera.point(member.location().getPosition());
        for (PlacedBody member : members) {
            Point at = shift.apply(member);
            foremost.merge(
                    List.of(member.attitude(), Math.round(at.x() * 1e6), Math.round(at.y() * 1e6)),
                    member,
                    (a, b) -> shift.apply(b).height() > shift.apply(a).height() ? b : a);
        }
        all = new ArrayList<>();
        for (PlacedBody member : foremost.values()) {
            Plane local = camera.within(member.location()).plane();
            Projection pose = poses.computeIfAbsent(
                    member.attitude(),
                    key -> new Projection(
                            member.body(), new Camera(new Plane(Vector.ZERO, local.normal(), local.xDir()))));
            all.add(new Actor(pose, shift.apply(member)));
            actors.put(member, all.get(all.size() - 1));
        }
        tree = new BoxTree(all.stream()
                .map(actor -> actor.pose.box().placed(1, actor.shift))
                .toList());
    }

    VisibleLines sightOf(PlacedBody member, boolean hiddenToo) {
        VisibleLines sight = new VisibleLines(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Actor actor = actors.get(member);
        if (actor == null) {
            return sight;
        }
        for (ProjectedEdge track : actor.pose.seen()) {
            VisibilitySplit parting = amongOthers(track.curve().placed(1, actor.shift), actor);
            parting.seen()
                    .forEach(piece -> (track.tangent() ? sight.tangent() : sight.sharp()).addAll(Fits.simplest(piece)));
            if (hiddenToo && !track.tangent()) {
                parting.unseen().forEach(piece -> sight.hidden().addAll(Fits.simplest(piece)));
            }
        }
        if (hiddenToo) {
            actor.pose.hidden().forEach(curve -> sight.hidden().add(curve.placed(1, actor.shift)));
        }
        return sight;
    }

    /** The nearest members come first, since they leave least for the others to be asked about. */
    private VisibilitySplit amongOthers(Curve curve, Actor owner) {
        VisibilitySplit left = new VisibilitySplit(List.of(curve), new ArrayList<>());
        if (all.size() == 1) {
            return left;
        }
        double lowest = curve.chords().stream()
                .mapToDouble(
                        chord -> Math.min(chord.start().height(), chord.end().height())
                                - chord.start().spaceTo(chord.end()) / 2)
                .min()
                .orElseThrow();
        List<Actor> others = tree.meeting(curve.box()).stream()
                .map(all::get)
                .filter(other -> other != owner && other.top() > lowest)
                .sorted(Comparator.comparingDouble(other -> -other.top()))
                .toList();
        for (Actor other : others) {
            List<Curve> seen = new ArrayList<>();
            for (Curve piece : left.seen()) {
                VisibilitySplit parting = new VisibilitySplit(List.of(piece), List.of());
                if (other.pose.box().placed(1, other.shift).meets(piece.box())) {
                    List<Double> passes = other.pose.outline().along(piece.placed(1, other.shift.times(-1)));
                    parting = VisibilitySplit.of(
                            piece, passes, point -> other.pose.screen().lead(point.minus(other.shift)), true);
                }
                seen.addAll(parting.seen());
                left.unseen().addAll(parting.unseen());
            }
            left = new VisibilitySplit(seen, left.unseen());
        }
        return left;
    }
}
