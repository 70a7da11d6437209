package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.internal.kernel.Booleans;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Interference;
import amalgam.shape.ShapeList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** Finds, moves and compares the members of groups. */
final class Members {
    private record PlacedSolid(int index, String path, ShapeValue shape, BoundingBox box) {}

    private record CandidatePair(PlacedSolid first, PlacedSolid second) {}

    private Members() {}

    static ShapeList all(ShapeValue shape) {
        return new Selection(shape.children().stream().map(shape::placed).toList(), "members");
    }

    static ShapeValue find(ShapeValue shape, String path) {
        Group group = groupOf("member", shape);
        String head = group.head(path);
        ShapeValue member = shape.placed(group.members().get(group.indexOf("member", head)));
        return head.equals(path) ? member : find(member, path.substring(head.length() + 1));
    }

    static ShapeValue posed(ShapeValue shape, String path, double... values) {
        return change(
                "posed",
                shape,
                path,
                (group, index) -> group.with(group.jointOf(index)
                        .orElseThrow(() -> new AmalgamException(
                                "posed: '" + path + "' hangs on no joint; name the member that the joint moves"))
                        .set(path, values)));
    }

    /** The move is in the coordinates of the group that holds the member. */
    static ShapeValue moved(ShapeValue shape, String path, Location location) {
        return change("withMemberMoved", shape, path, (group, index) -> {
            int root = group.rootOf(index);
            return group.with(root, group.members().get(root).moved(location));
        });
    }

    static List<Interference> interferences(ShapeValue shape) {
        List<PlacedSolid> bodies = new ArrayList<>();
        groupOf("interferences", shape);
        collect(shape, "", bodies);
        // Sweep and prune along X: each need only be compared with those that begin before it ends.
        bodies.sort(Comparator.comparingDouble(body -> body.box.min().x()));
        List<CandidatePair> near = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            PlacedSolid one = bodies.get(i);
            for (int j = i + 1;
                    j < bodies.size()
                            && bodies.get(j).box.min().x() < one.box.max().x();
                    j++) {
                PlacedSolid other = bodies.get(j);
                if (one.box.overlaps(other.box)) {
                    near.add(one.index < other.index ? new CandidatePair(one, other) : new CandidatePair(other, one));
                }
            }
        }
        return near.stream()
                .sorted(Comparator.comparingInt((CandidatePair pair) -> pair.first.index)
                        .thenComparingInt(pair -> pair.second.index))
                .map(pair -> new Interference(pair.first.path, pair.second.path, overlap(pair.first, pair.second)))
                .filter(found -> found.volume() > Tolerance.ROUNDING)
                .toList();
    }

    private static double overlap(PlacedSolid one, PlacedSolid other) {
        return Shapes.combine(Booleans.Operation.COMMON, one.shape, List.of(other.shape))
                .getVolume();
    }

    private static void collect(ShapeValue shape, String path, List<PlacedSolid> bodies) {
        if (shape.isGroup()) {
            List<String> addresses = shape.group().addresses();
            for (int i = 0; i < addresses.size(); i++) {
                collect(
                        shape.placed(shape.children().get(i)),
                        (path.isEmpty() ? "" : path + "/") + addresses.get(i),
                        bodies);
            }
        } else if (Objects.equals(shape.getDimension(), 3)) {
            bodies.add(new PlacedSolid(bodies.size(), path, shape, shape.getBoundingBox()));
        }
    }

    private static ShapeValue change(
            String operation, ShapeValue shape, String path, BiFunction<Group, Integer, Group> change) {
        Group group = groupOf(operation, shape);
        String head = group.head(path);
        int index = group.indexOf(operation, head);
        Group changed = head.equals(path)
                ? change.apply(group, index)
                : group.with(
                        index,
                        change(operation, group.members().get(index), path.substring(head.length() + 1), change));
        return ShapeValue.of(changed, Label.NONE).moved(shape.getLocation()).with(shape.label());
    }

    private static Group groupOf(String operation, ShapeValue shape) {
        if (!shape.isGroup()) {
            throw new AmalgamException(operation + ": this is " + Kinds.describe(shape)
                    + ", which has no members; group shapes with assembly or compound");
        }
        return shape.group();
    }
}
