package amalgam.internal.format.guide;

import amalgam.error.AmalgamException;
import amalgam.internal.assembly.PartsList;
import amalgam.internal.format.writing.Document;
import amalgam.internal.shape.GroupMember;
import amalgam.internal.shape.Instructions;
import amalgam.internal.shape.ShapeValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The steps of an export in the order in which they are done: those of an assembly come before the step that adds it. */
public final class Guide {
    private static final int MAX_STEPS = 500;

    private final Document document;
    private final List<Planned> planned = new ArrayList<>();

    /** How many are needed of each assembly that has been met. */
    private final List<Needed> needed = new ArrayList<>();

    private record Planned(Needed assembly, int step) {}

    /** Like assemblies, which are built by one set of steps. */
    private static final class Needed {
        final ShapeValue shape;
        int count;

        Needed(ShapeValue shape) {
            this.shape = shape;
        }

        boolean isLike(ShapeValue other) {
            return shape.baseKey().equals(other.baseKey())
                    && Objects.equals(shape.getName(), other.getName())
                    && shape.instructions().steps().equals(other.instructions().steps());
        }
    }

    private Guide(Document document) {
        this.document = document;
    }

    /** Whether a shape, or an assembly within it, has steps. */
    public static boolean has(ShapeValue shape) {
        return PartsList.hasSteps(shape)
                || shape.label().bought() == null && shape.children().stream().anyMatch(Guide::has);
    }

    /** None if it has no steps. The pictures have the document's size, and its view unless a step has its own. */
    public static List<GuideStep> of(Document document) {
        Guide guide = new Guide(document);
        guide.plan(document.shape());
        if (guide.planned.size() > MAX_STEPS) {
            throw new AmalgamException("the guide would have " + guide.planned.size() + " steps, but the limit is "
                    + MAX_STEPS + "; export its assemblies one by one");
        }
        return guide.planned.stream().map(guide::illustrated).toList();
    }

    private void plan(ShapeValue shape) {
        if (!has(shape)) {
            return;
        }
        List<GroupMember> members = GroupMember.allOf(shape);
        Needed assembly =
                needed.stream().filter(known -> known.isLike(shape)).findFirst().orElseGet(() -> new Needed(shape));
        assembly.count++;
        Instructions instructions = shape.instructions();
        if (assembly.count > 1 || instructions.steps().isEmpty()) {
            members.forEach(member -> plan(member.shape()));
            return;
        }
        needed.add(assembly);
        for (int step = 0; step < instructions.steps().size(); step++) {
            added(members, instructions, step).forEach(this::plan);
            planned.add(new Planned(assembly, step));
        }
    }

    private GuideStep illustrated(Planned plan) {
        boolean own = plan.assembly.shape == document.shape();
        // An assembly within is built on the bench, as it was written, and not as it will lie in the whole.
        ShapeValue shape = own
                ? document.shape()
                : plan.assembly.shape.moved(plan.assembly.shape.getLocation().inverse());
        String name = Objects.requireNonNullElse(shape.getName(), own ? document.name() : "assembly");
        Instructions instructions = shape.instructions();
        Instructions.Step step = instructions.steps().get(plan.step);
        List<GroupMember> members = GroupMember.allOf(shape);
        return new GuideStep(
                step.name(),
                step.text(),
                own ? null : name,
                plan.assembly.count,
                PartsList.of(added(members, instructions, plan.step), name, PartsList::hasSteps).stream()
                        .map(row -> new GuideStep.Item(row.name(), row.copies().size(), row.material()))
                        .toList(),
                StepPicture.png(document, members.subList(0, instructions.endOf(plan.step, members.size())), step));
    }

    private static List<ShapeValue> added(List<GroupMember> members, Instructions instructions, int step) {
        return members
                .subList(instructions.steps().get(step).firstMember(), instructions.endOf(step, members.size()))
                .stream()
                .map(GroupMember::shape)
                .toList();
    }
}
