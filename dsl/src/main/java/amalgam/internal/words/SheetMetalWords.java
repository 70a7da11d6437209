package amalgam.internal.words;

import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.modeling.SheetMetal;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.List;

@Doc("Sheet metal")
final class SheetMetalWords {
    private SheetMetalWords() {}

    @Word(
            api = "SheetMetal.flange",
            example = "part {\n    box(60, 40, 1.5)\n    flange(faces().highest(Z).edges(), 15, radius: 2)\n}")
    static Shape flange(
            Session session,
            ShapeList edges,
            double length,
            @Option(doc = "The angle of the bend, up to 180 for a hem. A negative one bends the other way.", or = "90")
                    double angle,
            @Option(doc = "The inner radius; otherwise the sheet's thickness.") Double radius,
            @Option(doc = "The length that stays free at the ends of each edge: one for both, or `[start, end]`.")
                    List<Double> margin,
            @Option(doc = "The width of relief slots and of the gap in a mitre; otherwise the sheet's thickness.")
                    Double relief,
            @Option(
                            doc = "Whether its outer corner is where the edge was, so that the part keeps its size."
                                    + " If not, the bend starts at the edge.",
                            or = "true")
                    boolean flush) {
        Shape sheet = session.ownerOf(edges, "edges");
        List<Double> margins = margin == null ? List.of(0.0) : margin;
        return session.deliver(
                SheetMetal.flange(sheet, edges, length, angle, radius, margins, relief, flush), Mode.REPLACE);
    }

    @Word(
            api = "SheetMetal.unfold",
            doc = "With no solid, it takes the part so far. The blank is only returned.",
            example = "def sheet = box(60, 40, 1.5)\nunfold(flange(sheet.faces().highest(Z).edges().filterBy(Y), 15))")
    static Shape unfold(
            Session session,
            @Omittable Shape solid,
            @Option(
                            doc =
                                    "The depth of the layer that keeps its length, from the inside of a bend, as a share of"
                                            + " the thickness.",
                            or = "" + SheetMetal.USUAL_K_FACTOR)
                    double kFactor,
            @Option(doc = "The face that is to face up; otherwise the upper side of the largest flat.") Shape top,
            @Option(
                            doc = "Whether to leave out what is pressed into a flat or stands on it: collars, dimples,"
                                    + " louvres, lances, studs and pockets. A round hole through one stays.",
                            or = "false")
                    boolean skipForms) {
        return SheetMetal.unfold(session.orCurrent(solid), kFactor, top, skipForms);
    }
}
