package amalgam.internal.check;

import amalgam.internal.hardware.Bought;
import amalgam.internal.shape.Rule;
import amalgam.internal.shape.ShapeValue;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An export, or a member of one at any depth, where it is in the export.
 *
 * @param parent null for the export itself
 */
record Member(Member parent, String address, ShapeValue shape) {
    static Member root(ShapeValue export) {
        return new Member(null, "", export);
    }

    /** Itself and all within it, each group before its members. */
    List<Member> all() {
        List<Member> all = new ArrayList<>(List.of(this));
        children().forEach(child -> all.addAll(child.all()));
        return all;
    }

    private List<Member> children() {
        if (!shape.isGroup()) {
            return List.of();
        }
        List<String> addresses = shape.addresses();
        List<Shape> placed = shape.getMembers();
        return IntStream.range(0, addresses.size())
                .mapToObj(i -> new Member(this, addresses.get(i), ShapeValue.of(placed.get(i))))
                .toList();
    }

    /** Itself, then each group round it. */
    Stream<Member> outwards() {
        return Stream.iterate(this, member -> member != null, Member::parent);
    }

    /** As {@code member(path)} takes it; empty for the export. */
    String path() {
        return parent == null || parent.parent == null ? address : parent.path() + "/" + address;
    }

    String quoted() {
        return "'" + path() + "'";
    }

    Bought bought() {
        return shape.label().bought();
    }

    /** The reason that it, a group round it or a member within it gives for waiving a rule. */
    Optional<String> waiver(Rule rule) {
        return Stream.concat(outwards(), all().stream())
                .map(member -> member.shape.label().waivers().get(rule))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Members are places in one tree, and comparing their shapes would be slow. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
