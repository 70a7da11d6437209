package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Camera;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The note on a set of like holes.
 *
 * @param circle the pitch circle that they are spread round, or null
 */
record Callout(View view, List<String> lines, List<Round> rounds, Conic circle) {
    /** Like holes are counted in the view that looks along them; if some of them are askew, all count together. */
    static List<Callout> of(Features features, List<View> views) {
        Map<List<String>, List<Hole>> alike = features.holes().stream()
                .collect(Collectors.groupingBy(Hole::lines, LinkedHashMap::new, Collectors.toList()));
        List<Callout> callouts = new ArrayList<>();
        for (List<Hole> holes : alike.values()) {
            Hole straightest = Collections.max(holes, Comparator.comparingDouble(hole -> alignment(hole, views)));
            boolean askew = holes.stream()
                    .anyMatch(hole -> !hole.round().isEndOn(best(hole, views).camera()));
            for (View view : views) {
                List<Hole> seen = holes.stream()
                        .filter(hole -> best(askew ? straightest : hole, views) == view)
                        .toList();
                if (!seen.isEmpty()) {
                    callouts.add(of(view, seen, features));
                }
            }
        }
        callouts.sort(Comparator.comparingInt(callout -> callout.rounds.size()));
        return callouts;
    }

    private static View best(Hole hole, List<View> views) {
        return Collections.max(
                views, Comparator.comparingLong(view -> Math.round(hole.round().alignment(view.camera()) * 1e6)));
    }

    private static double alignment(Hole hole, List<View> views) {
        return hole.round().alignment(best(hole, views).camera());
    }

    private static Callout of(View view, List<Hole> holes, Features features) {
        Camera camera = view.camera();
        List<String> lines = new ArrayList<>(holes.get(0).lines());
        if (holes.size() > 1) {
            lines.set(0, holes.size() + "× " + lines.get(0));
        }
        List<Hole> near = holes.stream()
                .filter(hole -> camera.direction(hole.mouth()).height() > -0.5)
                .toList();
        if (near.isEmpty()) {
            lines.add("FROM FAR SIDE");
        } else if (near.size() < holes.size()
                && holes.stream().allMatch(hole -> hole.round().isEndOn(camera))) {
            lines.add(holes.size() - near.size() + " FROM FAR SIDE");
        } else if (holes.stream().allMatch(hole -> isBehindAnother(hole, camera, features))) {
            lines.add("FAR SIDE ONLY");
        }
        List<Round> rounds = holes.stream().map(Hole::round).toList();
        Conic circle = pitchCircle(rounds, camera, features);
        if (circle != null) {
            lines.add("EQUALLY SPACED ON " + Bores.diameter(circle.majorRadius()));
        }
        return new Callout(view, lines, rounds, circle);
    }

    /** Two notes then point at one circle, and must say which hole each means. */
    private static boolean isBehindAnother(Hole hole, Camera camera, Features features) {
        Point middle = camera.point(hole.round().middle());
        return hole.round().isEndOn(camera)
                && features.holes().stream()
                        .filter(other ->
                                Math.abs(other.round().radius() - hole.round().radius()) < Band.SAME)
                        .filter(other -> !other.lines().equals(hole.lines())
                                && other.round().isEndOn(camera))
                        .map(other -> camera.point(other.round().middle()).minus(middle))
                        .anyMatch(offset -> offset.length() < Band.SAME && offset.height() > 0);
    }

    /** The four corners of a square plate are not meant as one, so four holes need something round about them. */
    private static Conic pitchCircle(List<Round> rounds, Camera camera, Features features) {
        int count = rounds.size();
        List<Point> centers =
                rounds.stream().map(round -> camera.point(round.from())).toList();
        Point middle = centers.stream().reduce(Point.ZERO, Point::plus).times(1.0 / count);
        Point first = centers.get(0).minus(middle);
        if (count < 3
                || first.length() < Band.SAME
                || !rounds.stream()
                        .allMatch(round -> round.isEndOn(camera) && round.side().equals(Vector.ZERO))) {
            return null;
        }
        Set<Long> places = new HashSet<>();
        for (Point center : centers) {
            long place = Math.round(first.angleTo(center.minus(middle)) / Conic.TURN * count);
            Point expected = middle.plus(
                    Point.polar(first.angle() + Conic.TURN * place / count).times(first.length()));
            if (center.distanceTo(expected) > Band.SAME || !places.add((place + count) % count)) {
                return null;
            }
        }
        boolean meant = count != 4
                || features.rounds().stream()
                        .anyMatch(round -> round.isEndOn(camera)
                                && round.radius() > first.length()
                                && camera.point(round.from()).distanceTo(middle) < Band.SAME);
        return meant ? Conic.arc(middle, first.length(), first.angle(), Conic.TURN) : null;
    }

    /** The centres whose positions the note does not give. */
    List<Point> centers() {
        if (circle != null) {
            return List.of(circle.center());
        }
        return rounds.stream()
                .filter(round -> round.isEndOn(view.camera()))
                .map(round -> view.camera().point(round.from()))
                .toList();
    }
}
