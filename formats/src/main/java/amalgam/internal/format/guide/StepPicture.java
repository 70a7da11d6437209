package amalgam.internal.format.guide;

import amalgam.geometry.Vector;
import amalgam.internal.assembly.Explosion;
import amalgam.internal.format.png.Figure;
import amalgam.internal.format.png.Finish;
import amalgam.internal.format.png.Renderer;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.shape.GroupMember;
import amalgam.internal.shape.Instructions;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Tolerance;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shows what is built so far in white, and a step's new members in colour on their way in. */
final class StepPicture {
    private static final Finish BUILT =
            new Finish(Color.of("#D8D8D8"), 0, 1, Color.of("#909090"), 0.6, Finish.Hatch.NONE);

    /** In its place where a new member comes in from the far side, and would be hidden. */
    private static final Finish GHOST = Finish.of(new Color(225, 225, 225, 70)).withInk(0.6);

    /** For new members that are grey themselves: those that are made, and those that are bought. */
    private static final Finish MADE = Finish.of(Color.of("#3F86D6"));

    private static final Finish BOUGHT = Finish.of(Color.of("#F5A020"));

    /** A colour whose channels differ by less than this is grey. */
    private static final int MIN_CHROMA = 60;

    private StepPicture() {}

    /** {@code members} end with the step's own. A step that has none shows the others as they are. */
    static byte[] png(Document document, List<GroupMember> members, Instructions.Step step) {
        Function<ShapeValue, List<Figure>> figuresOf = Figure.painter(document);
        List<Explosion.Move> moves =
                Explosion.ofStep(members, step.firstMember(), document.options().mesh());
        PictureOptions options = document.options().picture();
        Vector chosen = step.view() == null ? options.view() : step.view();
        Vector view = chosen == null ? viewOf(moves) : chosen;
        boolean behind =
                ways(moves).anyMatch(way -> way.dot(view == null ? PictureOptions.USUAL_VIEW : view) < -Tolerance.GAP);
        List<Figure> figures = new ArrayList<>();
        members.subList(0, step.firstMember()).stream()
                .flatMap(member -> member.shape().leaves().stream())
                .filter(leaf -> !leaf.isEmpty())
                .flatMap(leaf -> figuresOf.apply(leaf).stream())
                .forEach(figure -> figures.add(moves.isEmpty() ? figure : figure.with(behind ? GHOST : BUILT)));
        for (Explosion.Move move : moves) {
            Finish highlight = move.leaf().label().bought() == null ? MADE : BOUGHT;
            figuresOf
                    .apply(move.moved(1))
                    .forEach(figure -> figures.add(isGrey(figure.finish().color()) ? figure.with(highlight) : figure));
        }
        figures.addAll(Figure.trails(moves, 1));
        return Renderer.png(figures, options.seenFrom(view));
    }

    private static Stream<Vector> ways(List<Explosion.Move> moves) {
        return moves.stream()
                .map(Explosion.Move::offset)
                .filter(offset -> offset.getLength() > Tolerance.GAP)
                .map(Vector::normalized);
    }

    private static boolean isGrey(Color color) {
        return Math.max(color.red(), Math.max(color.green(), color.blue()))
                        - Math.min(color.red(), Math.min(color.green(), color.blue()))
                < MIN_CHROMA;
    }

    /** The usual view, turned round each axis along which all that comes in does so from the far side. */
    private static Vector viewOf(List<Explosion.Move> moves) {
        double[] view = PictureOptions.USUAL_VIEW.toArray();
        List<Vector> ways = ways(moves).toList();
        if (ways.isEmpty() || ways.stream().anyMatch(way -> way.dot(PictureOptions.USUAL_VIEW) > 0)) {
            return null;
        }
        double[] sum = ways.stream().reduce(Vector.ZERO, Vector::plus).toArray();
        for (int axis = 0; axis < 3; axis++) {
            view[axis] = sum[axis] * view[axis] < -Tolerance.GAP ? -view[axis] : view[axis];
        }
        return Vector.of(view);
    }
}
