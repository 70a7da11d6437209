package amalgam.internal.diff;

import amalgam.internal.compare.Change;
import amalgam.internal.compare.ComparedBody;
import amalgam.internal.compare.Difference;
import amalgam.internal.compare.MaterialChange;
import amalgam.internal.format.png.Figure;
import amalgam.internal.format.png.Finish;
import amalgam.internal.format.png.Renderer;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Shows the material that came and went within a ghost of the part. The colour-blind can tell its green from its red. */
final class DifferencePicture {
    static final String LEGEND = "Green material came, and red went. Members that only moved are blue.";

    private static final Finish ADDED = Finish.of(new Color(0, 170, 115, 255));
    private static final Finish REMOVED = Finish.of(new Color(230, 70, 20, 255));
    private static final Finish MOVED = Finish.of(new Color(70, 140, 230, 90)).withInk(0.4);
    private static final Finish GHOST = Finish.of(new Color(190, 195, 200, 50)).withInk(0.4);
    private static final PictureOptions OPTIONS = PictureOptions.DEFAULTS.sized(800, 600);

    private DifferencePicture() {}

    static byte[] png(Difference difference, MaterialChange material) {
        List<Figure> figures = new ArrayList<>();
        Predicate<ComparedBody> moved = member -> member.change() == Change.MOVED && difference.motion() == null;
        figures.addAll(figures(
                shapes(difference, moved.negate().and(member -> member.change() != Change.REMOVED)), GHOST));
        figures.addAll(figures(shapes(difference, moved), MOVED));
        figures.addAll(figures(material.removed(), REMOVED));
        figures.addAll(figures(material.added(), ADDED));
        return Renderer.png(figures, OPTIONS);
    }

    private static List<ShapeValue> shapes(Difference difference, Predicate<ComparedBody> wanted) {
        return difference.members().stream()
                .filter(wanted)
                .map(ComparedBody::shape)
                .toList();
    }

    private static List<Figure> figures(List<ShapeValue> shapes, Finish finish) {
        return shapes.isEmpty()
                ? List.of()
                : Figure.of(new Document("difference", ShapeValue.of(Shapes.compound(shapes)), WriteOptions.DEFAULTS))
                        .stream()
                        .map(figure -> figure.with(finish))
                        .toList();
    }
}
