package amalgam.internal.format.flat;

import amalgam.geometry.Bend;
import amalgam.geometry.Plane;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Camera;
import amalgam.internal.shape.Blanks;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Tolerance;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The bend lines of blanks, each with a note for the brake. They have a layer of their own, since they are not cut. */
public final class BendLayer {
    /** Cutters tell layers apart by colour, and commonly score blue. */
    public static final Color COLOR = Color.of("#0000FF");

    private static final String NAME = "BEND";
    private static final double MAX_TEXT_HEIGHT = 2.5;

    /** The share of its line that a note may take, with letters taken to be as wide as they are high. */
    private static final double TEXT_SHARE = 0.9;

    /**
     * Text that stands on a line.
     *
     * @param middle of its baseline
     * @param angle of its baseline, in degrees counter-clockwise; it is never upside down
     */
    public record Note(String text, Point middle, double angle, double height) {}

    private BendLayer() {}

    /** As seen against a plane's normal; empty if no blank lies that way. */
    static Optional<Layer> of(ShapeValue shape, Plane view) {
        Camera camera = new Camera(view);
        List<Outline> lines = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (List<Bend> stretches : Blanks.stretches(shape)) {
            Bend longest = Collections.max(
                    stretches, Comparator.comparingDouble(bend -> bend.start().distanceTo(bend.end())));
            if (longest.toward().isParallelTo(view.normal())) {
                stretches.forEach(
                        bend -> lines.add(Outline.through(camera.point(bend.start()), camera.point(bend.end()))));
                notes.add(note(longest, camera));
            }
        }
        return notes.isEmpty() ? Optional.empty() : Optional.of(new Layer(NAME, null, lines, notes));
    }

    private static Note note(Bend bend, Camera camera) {
        String text = (bend.toward().dot(camera.plane().normal()) > 0 ? "UP " : "DOWN ") + Numbers.text(bend.angle(), 2)
                + "° R" + Numbers.text(bend.radius(), 3);
        Point start = camera.point(bend.start());
        Point run = camera.point(bend.end()).minus(start);
        Point along = run.unit()
                .times(run.unit().x() + Tolerance.PARALLEL * run.unit().y() < 0 ? -1 : 1);
        double height = Math.min(MAX_TEXT_HEIGHT, TEXT_SHARE * run.length() / text.length());
        return new Note(
                text,
                start.plus(run.times(0.5)).plus(along.left().times(height / 4)),
                Math.toDegrees(along.angle()),
                height);
    }
}
