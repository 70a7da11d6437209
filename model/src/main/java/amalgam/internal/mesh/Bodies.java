package amalgam.internal.mesh;

import amalgam.geometry.Vector;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What the shells of a closed mesh stand for: a shell within another that faces the other way is a void in it. */
public final class Bodies {
    /** The remedy for most flaws of a mesh. */
    public static final String REPAIR = "repair the mesh in a slicer or a mesh editor";

    /**
     * A solid, by the numbers of its shells.
     *
     * @param shells the outer one, then the voids that touch nothing
     * @param cutters the voids that touch something, and so may cross it, which no shell of a solid may do
     */
    public record Body(List<Integer> shells, List<Integer> cutters) {}

    private final MeshGeometry geometry;
    private final Shells shells;
    private final Contacts contacts;
    private final Map<Integer, List<Body>> groups = new LinkedHashMap<>();

    public Bodies(MeshGeometry geometry, Consumer<String> warnings) {
        this.geometry = geometry;
        shells = geometry.shells();
        contacts = new Contacts(geometry);
        if (crossesItself()) {
            warnings.accept("the mesh passes through itself at " + contacts.crossing
                    + ", so its volume and booleans there may be wrong; " + REPAIR);
        }
        nested(warnings)
                .forEach((outer, body) -> groups.computeIfAbsent(
                                contacts.touching.find(outer), group -> new ArrayList<>())
                        .add(body));
    }

    /** The warning for bodies that could not be fused. */
    public static String unfused(int count) {
        return count + " bodies that touch or overlap are too intricate to fuse, and stay separate solids;"
                + " where they overlap, their volume counts twice";
    }

    public MeshGeometry geometry() {
        return geometry;
    }

    public boolean crossesItself() {
        return contacts.crossing != null;
    }

    /** The bodies, in groups that touch or overlap. */
    public Collection<List<Body>> groups() {
        return groups.values();
    }

    /** Each body by its outer shell. A body that lies in another's material joins its group. */
    private Map<Integer, Body> nested(Consumer<String> warnings) {
        Comparator<Integer> bySize = Comparator.comparingDouble(shell -> Math.abs(shells.volume(shell)));
        Map<Integer, Body> bodies = new TreeMap<>();
        for (int shell : IntStream.range(0, shells.count())
                .boxed()
                .sorted(bySize.reversed())
                .toList()) {
            if (Math.abs(shells.volume(shell)) < Tolerance.ZERO) {
                warnings.accept("left out triangles that enclose no volume, at "
                        + geometry.mesh().at(3 * shells.triangles(shell)[0]));
                continue;
            }
            Optional<Integer> holder = around(shell).stream()
                    .filter(other -> bySize.compare(other, shell) > 0)
                    .min(bySize)
                    .filter(bodies::containsKey);
            if (holder.isPresent() && shells.volume(holder.get()) * shells.volume(shell) < 0) {
                Body body = bodies.get(holder.get());
                (contacts.touched.get(shell) ? body.cutters : body.shells).add(shell);
                continue;
            }
            bodies.put(shell, new Body(new ArrayList<>(List.of(shell)), new ArrayList<>()));
            if (holder.isPresent() && contacts.touching.find(holder.get()) != contacts.touching.find(shell)) {
                contacts.touching.join(holder.get(), shell);
                warnings.accept("a body lies wholly within another, and faces the same way; if it is meant as a void,"
                        + " turn its triangles over");
            }
        }
        return bodies;
    }

    /** The other shells that go round a point of this one. */
    private Set<Integer> around(int shell) {
        Vector point = geometry.mesh().pointOn(shells.triangles(shell)[0]);
        Set<Integer> around = new TreeSet<>();
        geometry.rightOf(point, triangle -> {
            if (shells.of(triangle) != shell && !around.remove(shells.of(triangle))) {
                around.add(shells.of(triangle));
            }
        });
        return around;
    }
}
