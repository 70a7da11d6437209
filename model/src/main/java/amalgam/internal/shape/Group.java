package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.internal.support.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The members of a compound or an assembly, in the group's own coordinates, and the joints between them.
 *
 * @param assembled whether it is an assembly
 */
record Group(
        List<ShapeValue> members,
        List<Joint> joints,
        Instructions instructions,
        int depth,
        long leafCount,
        boolean assembled) {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_LEAVES = 1_000_000;

    static Group of(List<ShapeValue> members, List<Joint> joints) {
        int depth = 1
                + members.stream()
                        .mapToInt(member -> member.isGroup() ? member.group().depth : 0)
                        .max()
                        .orElse(0);
        if (depth > MAX_DEPTH) {
            throw new AmalgamException("compound: groups are nested more than " + MAX_DEPTH
                    + " deep; collect the shapes in a list, and make one compound of that");
        }
        long leafCount = members.stream()
                .mapToLong(member -> member.isGroup() ? Math.max(1, member.group().leafCount) : 1)
                .sum();
        if (leafCount > MAX_LEAVES) {
            throw new AmalgamException(String.format(
                    Locale.ROOT,
                    "this group would hold %,d shapes, counting every copy at every depth, but the limit is %,d;"
                            + " look for a loop that puts a group into another twice, or export it in pieces",
                    leafCount,
                    MAX_LEAVES));
        }
        return new Group(List.copyOf(members), List.copyOf(joints), Instructions.NONE, depth, leafCount, false);
    }

    Group with(Instructions newInstructions) {
        return new Group(members, joints, newInstructions, depth, leafCount, assembled);
    }

    /** What each member is addressed by: its name, with #1, #2 and so on where several share it. */
    List<String> addresses() {
        List<String> names = members.stream()
                .map(member -> Objects.requireNonNullElse(member.getName(), "member"))
                .toList();
        Map<String, Long> totals = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        return names.stream()
                .map(name -> totals.get(name) == 1 ? name : name + "#" + seen.merge(name, 1, Integer::sum))
                .toList();
    }

    int indexOf(String operation, String address) {
        List<String> addresses = addresses();
        if (!addresses.contains(address)) {
            throw new AmalgamException(
                    addresses.contains(address + "#1")
                            ? operation + ": several members are called '" + address + "'; write '" + address
                                    + "#1' for the first"
                            : operation + ": there is no member '" + address + "'"
                                    + Suggestions.hint(address, addresses));
        }
        return addresses.indexOf(address);
    }

    /** The first step of a path. A name may itself hold a slash. */
    String head(String path) {
        return !path.contains("/") || addresses().contains(path) ? path : path.substring(0, path.indexOf('/'));
    }

    Optional<Joint> jointOf(int child) {
        return joints.stream().filter(joint -> joint.child() == child).findFirst();
    }

    /** The member at the top of the tree of joints that a member is in. */
    int rootOf(int member) {
        return rootOf(member, joints.stream().collect(Collectors.toMap(Joint::child, joint -> joint)));
    }

    static int rootOf(int member, Map<Integer, Joint> jointsByChild) {
        int root = member;
        while (jointsByChild.containsKey(root)) {
            root = jointsByChild.get(root).parent();
        }
        return root;
    }

    /** With a joint put in place of the one that its child had. */
    Group with(Joint joint) {
        return jointed(
                        members,
                        joints.stream()
                                .map(old -> old.child() == joint.child() ? joint : old)
                                .toList())
                .with(instructions);
    }

    /** With one member replaced; all that hangs on it follows. */
    Group with(int index, ShapeValue member) {
        List<ShapeValue> changed = new ArrayList<>(members);
        changed.set(index, member);
        return jointed(changed, joints).with(instructions);
    }

    /** Each member that hangs on a joint is put where the joint holds it. */
    static Group jointed(List<ShapeValue> members, List<Joint> joints) {
        List<ShapeValue> placed = new ArrayList<>(members);
        Map<Integer, List<Joint>> byParent = joints.stream().collect(Collectors.groupingBy(Joint::parent));
        Set<Integer> children = joints.stream().map(Joint::child).collect(Collectors.toSet());
        Deque<Joint> waiting = new ArrayDeque<>(joints);
        waiting.removeIf(joint -> children.contains(joint.parent()));
        while (!waiting.isEmpty()) {
            Joint joint = waiting.pop();
            Location location = joint.place(placed.get(joint.parent()).getLocation());
            placed.set(joint.child(), placed.get(joint.child()).at(location));
            waiting.addAll(byParent.getOrDefault(joint.child(), List.of()));
        }
        Group group = of(placed, joints);
        return new Group(group.members, group.joints, group.instructions, group.depth, group.leafCount, true);
    }
}
