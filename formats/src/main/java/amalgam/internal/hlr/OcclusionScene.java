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
final class OcclusionScene {
    private final Map<PlacedBody, Instance> instances = new IdentityHashMap<>();
    private final List<Instance> all;
    private final BoxTree tree;

    private record Instance(Projection projection, Point shift) {
        double top() {
            return projection.occluders().top() + shift.height();
        }
    }

    /** A member that stands exactly behind a copy of itself adds no line, and is left out. */
    OcclusionScene(List<PlacedBody> members, Camera camera) {
        Map<Object, Projection> projections = new HashMap<>();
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
            Projection projection = projections.computeIfAbsent(
                    member.attitude(),
                    key -> new Projection(
                            member.body(), new Camera(new Plane(Vector.ZERO, local.normal(), local.xDir()))));
            all.add(new Instance(projection, shift.apply(member)));
            instances.put(member, all.get(all.size() - 1));
        }
        tree = new BoxTree(all.stream()
                .map(instance -> instance.projection.box().placed(1, instance.shift))
                .toList());
    }

    VisibleLines linesOf(PlacedBody member, boolean hiddenToo) {
        VisibleLines lines = new VisibleLines(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Instance instance = instances.get(member);
        if (instance == null) {
            return lines;
        }
        for (ProjectedEdge edge : instance.projection.seen()) {
            VisibilitySplit split = amongOthers(edge.curve().placed(1, instance.shift), instance);
            split.seen()
                    .forEach(piece -> (edge.tangent() ? lines.tangent() : lines.sharp()).addAll(Fits.simplest(piece)));
            if (hiddenToo && !edge.tangent()) {
                split.unseen().forEach(piece -> lines.hidden().addAll(Fits.simplest(piece)));
            }
        }
        if (hiddenToo) {
            instance.projection.hidden().forEach(curve -> lines.hidden().add(curve.placed(1, instance.shift)));
        }
        return lines;
    }

    /** The nearest members come first, since they leave least for the others to be asked about. */
    private VisibilitySplit amongOthers(Curve curve, Instance owner) {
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
        List<Instance> others = tree.meeting(curve.box()).stream()
                .map(all::get)
                .filter(other -> other != owner && other.top() > lowest)
                .sorted(Comparator.comparingDouble(other -> -other.top()))
                .toList();
        for (Instance other : others) {
            List<Curve> seen = new ArrayList<>();
            for (Curve piece : left.seen()) {
                VisibilitySplit split = new VisibilitySplit(List.of(piece), List.of());
                if (other.projection.box().placed(1, other.shift).meets(piece.box())) {
                    List<Double> passes = other.projection.outline().along(piece.placed(1, other.shift.times(-1)));
                    split = VisibilitySplit.of(
                            piece, passes, point -> other.projection.occluders().lead(point.minus(other.shift)), true);
                }
                seen.addAll(split.seen());
                left.unseen().addAll(split.unseen());
            }
            left = new VisibilitySplit(seen, left.unseen());
        }
        return left;
    }
}
