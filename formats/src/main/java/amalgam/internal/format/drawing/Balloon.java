package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.BoxTree;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.hlr.VisibleLines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * The points of a view at which the balloon of an item in the list of parts may point.
 *
 * @param clear whether they are visible, and well apart from the lines of other items
 */
record Balloon(View view, List<Point> targets, boolean clear) {
    /** Of an item's lines, only this many of the longest are pointed at. */
    private static final int MAX_LINES = 200;

    /** A point that is nearer to another item's line than this share of the view's size could mean either. */
    private static final double AMBIGUOUS = 0.002;

    /** One that is farther than this is plain at a glance. */
    private static final double CLEAR = 0.012;

    private record Owned(String item, Curve curve) {}

    /** For each item that has visible lines, or else hidden ones, in a view. Each member's name is the number of its item. */
    static Map<String, Balloon> in(View view, List<PlacedBody> members, List<VisibleLines> sights, boolean hidden) {
        Map<String, List<Curve>> byItem = new HashMap<>();
        List<Owned> seen = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            String item = members.get(i).label().name();
            (hidden ? sights.get(i).hidden() : sights.get(i).sharp())
                    .forEach(curve -> byItem.computeIfAbsent(item, key -> new ArrayList<>())
                            .add(curve));
            sights.get(i).sharp().forEach(curve -> seen.add(new Owned(item, curve)));
        }
        BoxTree tree = new BoxTree(seen.stream().map(owned -> owned.curve.box()).toList());
        double size = Math.max(view.box().width(), view.box().height());
        Map<String, Balloon> balloons = new HashMap<>();
        byItem.forEach((item, curves) -> {
            DoubleFunction<List<Point>> apart = near -> pointsOn(curves).stream()
                    .filter(point -> tree.first(
                                    Box.around(point).grown(near),
                                    i -> !seen.get(i).item.equals(item)
                                            && !seen.get(i)
                                                    .curve
                                                    .passages(point, near)
                                                    .isEmpty())
                            < 0)
                    .toList();
            List<Point> clear = apart.apply(CLEAR * size);
            List<Point> own = clear.isEmpty() ? apart.apply(AMBIGUOUS * size) : clear;
            if (!own.isEmpty()) {
                balloons.put(item, new Balloon(view, own, !hidden && !clear.isEmpty()));
            }
        });
        return balloons;
    }

    /** Points along the longer ones, away from their corners. */
    private static List<Point> pointsOn(List<Curve> curves) {
        double longest = Collections.max(curves, Comparator.comparingDouble(Curve::length))
                .length();
        return curves.stream()
                .filter(curve -> curve.length() >= longest / 4)
                .sorted(Comparator.comparingDouble(curve -> -curve.length()))
                .limit(MAX_LINES)
                .flatMap(curve -> List.of(curve.at(0.25), curve.at(0.5), curve.at(0.75)).stream())
                .toList();
    }
}
