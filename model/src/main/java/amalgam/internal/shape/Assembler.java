package amalgam.internal.shape;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the members, joints and steps of an assembly. Frames are given in the place where their member was added. */
public final class Assembler {
    private static final Pattern NUMBERED = Pattern.compile("(.*)#([1-9]\\d{0,8})");

    private final List<ShapeValue> added = new ArrayList<>();
    private final Map<String, List<Integer>> indicesByName = new HashMap<>();
    private final Map<Integer, Joint> jointsByChild = new LinkedHashMap<>();
    private final Set<Integer> parents = new HashSet<>();
    private final List<Instructions.Step> steps = new ArrayList<>();
    private final Map<Integer, Instructions.Exit> exits = new HashMap<>();

    /** The first step also takes the members that came before it. */
    public void step(String name, String text, Vector view) {
        steps.add(new Instructions.Step(name, text, view, steps.isEmpty() ? 0 : added.size()));
    }

    /** The way is given in the place where the member is added. */
    public void add(Shape member, Vector way, boolean exact) {
        exits.put(
                added.size(),
                new Instructions.Exit(member.getLocation().inverse().turn(way), exact));
        add(member);
    }

    public void add(Shape member) {
        indicesByName
                .computeIfAbsent(member.getName(), name -> new ArrayList<>())
                .add(added.size());
        added.add(ShapeValue.of(member));
    }

    public void join(
            String operation, String parent, String child, Location on, Location at, List<DegreeOfFreedom> freedoms) {
        int from = indexOf(operation, parent);
        int to = indexOf(operation, child);
        if (jointsByChild.containsKey(to)) {
            throw new AmalgamException(
                    operation + ": '" + child + "' already hangs on a joint, and a member can hang on"
                            + " only one; swap the two names, or remove a joint");
        }
        if (from == to || parents.contains(to) && Group.rootOf(from, jointsByChild) == to) {
            throw new AmalgamException(operation + ": '" + parent + "' hangs on '" + child
                    + "' or is that member, so this joint would close a loop; leave it out");
        }
        parents.add(from);
        jointsByChild.put(
                to,
                new Joint(
                        from,
                        to,
                        added.get(from).getLocation().inverse().multiply(on),
                        added.get(to).getLocation().inverse().multiply(at),
                        freedoms));
    }

    public Shape build(String name) {
        return ShapeValue.of(
                Group.jointed(added, List.copyOf(jointsByChild.values()))
                        .with(new Instructions(List.copyOf(steps), Map.copyOf(exits))),
                new Label(name, null, null));
    }

    /** The common addresses are found without listing them all, which would make many joints slow. */
    private int indexOf(String operation, String address) {
        List<Integer> named = indicesByName.getOrDefault(address, List.of());
        if (named.size() == 1) {
            return named.get(0);
        }
        Matcher numbered = NUMBERED.matcher(address);
        List<Integer> sharing =
                numbered.matches() ? indicesByName.getOrDefault(numbered.group(1), List.of()) : List.of();
        return sharing.size() > 1 && Integer.parseInt(numbered.group(2)) <= sharing.size()
                ? sharing.get(Integer.parseInt(numbered.group(2)) - 1)
                : Group.of(added, List.of()).indexOf(operation, address);
    }
}
