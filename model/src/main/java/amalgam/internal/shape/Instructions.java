package amalgam.internal.shape;

import amalgam.geometry.Vector;
import java.util.List;
import java.util.Map;

/**
 * What an assembly says about how it is put together.
 *
 * @param exits by the index of the member, and in that member's own coordinates
 */
public record Instructions(List<Step> steps, Map<Integer, Exit> exits) {
    static final Instructions NONE = new Instructions(List.of(), Map.of());

    /**
     * One step of the guide. It brings the members from its first up to the next step's.
     *
     * @param text empty where there is none
     * @param view the direction towards the viewer; null to suit its members
     */
    public record Step(String name, String text, Vector view, int firstMember) {}

    /**
     * How a member leaves its place in an exploded view.
     *
     * @param way zero for a member that stays on what it is fitted to
     * @param exact whether the way is the whole move, and not only its direction
     */
    public record Exit(Vector way, boolean exact) {}

    /** The index after the last member of a step. */
    public int endOf(int step, int memberCount) {
        return step + 1 < steps.size() ? steps.get(step + 1).firstMember : memberCount;
    }

    /** For members that are made anew, and so get new coordinates. */
    Instructions withoutExits() {
        return new Instructions(steps, Map.of());
    }
}
