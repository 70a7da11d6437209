package amalgam.internal.viewer;

import amalgam.internal.assembly.Explosion;
import amalgam.internal.graph.Node;
import amalgam.internal.shape.DegreeOfFreedom;
import amalgam.internal.shape.Motion;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Json;
import amalgam.internal.support.MeshTolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How the page may move bodies by itself: about and along their joints, and apart. All is in world coordinates. */
final class Movements {
    private static final double HALF_TURN = 180;

    private Movements() {}

    /** Each freedom of each joint, before all those that it carries. So their motions multiply in this order. */
    static List<Object> joints(List<TreeRow> tree) {
        List<Object> joints = new ArrayList<>();
        TreeRow.all(tree)
                .filter(row -> Motion.hasMovingJoint(row.shape()))
                .forEach(group -> Motion.of(group.shape()).stream()
                        .sorted(Comparator.comparingInt(
                                motion -> -motion.members().size()))
                        .forEach(motion -> joints.add(joint(group, motion))));
        return joints;
    }

    /** Whether there is a group to take apart, and none too large for that. */
    static boolean explodes(List<TreeRow> tree) {
        return tree.stream()
                        .anyMatch(row ->
                                bodies(row).size() > 1 && row.shape().label().bought() == null)
                && tree.stream().allMatch(row -> bodies(row).size() <= Explosion.MAX_MEMBERS);
    }

    /** Where each body goes in an exploded view, by its id. */
    static Map<String, Object> offsets(List<TreeRow> tree, MeshTolerance tolerance) {
        Map<String, Object> offsets = new LinkedHashMap<>();
        for (TreeRow export : tree) {
            List<TreeRow> bodies = bodies(export);
            List<Explosion.Move> moves =
                    Node.attempt("exploding", export.export().line(), () -> Explosion.of(export.shape(), tolerance));
            for (int i = 0; i < bodies.size(); i++) {
                offsets.put(bodies.get(i).id(), Packing.list(moves.get(i).offset()));
            }
        }
        return offsets;
    }

    private static List<TreeRow> bodies(TreeRow row) {
        return TreeRow.all(List.of(row)).filter(one -> !one.shape().isGroup()).toList();
    }

    /** Where it has no limit, it turns half a turn, or slides by the size of its assembly. */
    private static Map<String, Object> joint(TreeRow group, Motion motion) {
        DegreeOfFreedom freedom = motion.freedom();
        double reach = freedom.turns()
                ? HALF_TURN
                : Math.ceil(group.shape().getBoundingBox().getDiagonal());
        List<String> addresses = group.shape().addresses();
        List<String> path = new ArrayList<>(group.path());
        path.add(addresses.get(motion.members().get(0)));
        List<String> moved = motion.members().stream()
                .map(index -> group.idOf(addresses.get(index)))
                .toList();
        return Json.object(
                "member", String.join("/", path),
                "freedom", freedom.name(),
                "turns", freedom.turns(),
                "origin", Packing.list(motion.axis().origin()),
                "direction", Packing.list(motion.axis().direction()),
                "value", freedom.value(),
                "min",
                        freedom.low() > -Checks.LARGEST
                                ? freedom.low()
                                : Math.min(0, Math.floor(freedom.value())) - reach,
                "max",
                        freedom.high() < Checks.LARGEST
                                ? freedom.high()
                                : Math.max(0, Math.ceil(freedom.value())) + reach,
                "moves", moved);
    }
}
