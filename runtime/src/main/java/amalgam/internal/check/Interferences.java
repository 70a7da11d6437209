package amalgam.internal.check;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.check.Form.Overlap;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the bodies that overlap. It works on meshes, since a boolean for each pair, at each step of each joint, would take
 * many times as long as the build.
 */
final class Interferences {
    /** The overlap's volume takes a boolean, so only so many are measured. */
    private static final int MAX_MEASURED = 8;

    /** Relative locations are the same if they agree to one part in this. */
    private static final double SAME = 1e5;

    /** Two bodies that overlap, with a place and the triangles that are cut, in the export's coordinates. */
    record Clash(CheckedBody one, CheckedBody other, Vector at, Mesh triangles) {
        List<Member> members() {
            return List.of(one.member(), other.member());
        }

        /** Its triangles within the boxes of both bodies, since one may run the length of a bar. */
        Mesh painted() {
            return BoxClip.of(BoxClip.of(triangles, one.box()), other.box());
        }

        String names() {
            return one.member().quoted() + " and " + other.member().quoted();
        }
    }

    private final Map<List<Object>, Optional<Overlap>> known = new HashMap<>();
    private int measured;

    /** In the order of the bodies. */
    List<Clash> among(List<CheckedBody> bodies) {
        List<Integer> alongX = IntStream.range(0, bodies.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> bodies.get(i).box()[0]))
                .toList();
        Map<Long, Clash> clashes = new TreeMap<>();
        for (int i = 0; i < alongX.size(); i++) {
            double end = bodies.get(alongX.get(i)).box()[3];
            for (int j = i + 1; j < alongX.size() && bodies.get(alongX.get(j)).box()[0] < end; j++) {
                int first = Math.min(alongX.get(i), alongX.get(j));
                int second = Math.max(alongX.get(i), alongX.get(j));
                between(bodies.get(first), bodies.get(second))
                        .ifPresent(clash -> clashes.put((long) first * bodies.size() + second, clash));
            }
        }
        return List.copyOf(clashes.values());
    }

    Optional<Clash> between(CheckedBody one, CheckedBody other) {
        return between(one, other, false);
    }

    /** A sparse test is quick even where fine meshes lie on each other, but may miss a small overlap. */
    Optional<Clash> between(CheckedBody one, CheckedBody other, boolean sparse) {
        if (!one.reaches(other.box()) || one.unit().equals(other.unit())) {
            return Optional.empty();
        }
        boolean oneEnters = one.form().rank() == other.form().rank()
                ? one.form().surface.mesh.triangleCount()
                        <= other.form().surface.mesh.triangleCount()
                : one.form().rank() > other.form().rank();
        CheckedBody guest = oneEnters ? one : other;
        CheckedBody host = oneEnters ? other : one;
        Location relative = host.location().inverse().multiply(guest.location());
        List<Long> place = Arrays.stream(relative.toMatrix())
                .mapToObj(number -> Math.round(number * SAME))
                .toList();
        return known.computeIfAbsent(
                        List.of(guest.form(), host.form(), place, sparse),
                        key -> guest.form().entering(host.form(), relative, sparse))
                .map(overlap -> new Clash(
                        one,
                        other,
                        overlap.at().moved(host.location()),
                        host.form()
                                .surface
                                .mesh
                                .only(overlap.triangles())
                                .compacted()
                                .moved(host.location())));
    }

    /** For a clash of the assembly as it stands. */
    Flaw flaw(Clash clash) {
        boolean bought =
                clash.one.unit().bought() != null != (clash.other.unit().bought() != null);
        String remedy = bought
                ? "cut its hole with holeFor at the same place, or move it"
                : "move one, or cut one from the other";
        return new Flaw(
                Rule.INTERFERENCE,
                true,
                clash.names() + " overlap" + volume(clash) + " at " + Flaw.place(clash.at) + "; " + remedy,
                clash.at,
                clash.painted());
    }

    private String volume(Clash clash) {
        measured++;
        try {
            return measured > MAX_MEASURED
                    ? ""
                    : " by "
                            + Numbers.text(
                                    clash.one
                                            .member()
                                            .shape()
                                            .and(List.of(clash.other.member().shape()))
                                            .getVolume(),
                                    2)
                            + " mm³";
        } catch (AmalgamException e) {
            // The meshes have shown the overlap, and the finding stands without its volume.
            return "";
        }
    }
}
