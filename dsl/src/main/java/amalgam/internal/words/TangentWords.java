package amalgam.internal.words;

import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.modeling.Tangents;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import java.util.List;

@Doc("Curves that touch others")
final class TangentWords {
    private static final String ONLY_RETURNED = "They are only returned; in a builder, `add` those that you want.";

    private TangentWords() {}

    @Word(api = "Tangents.tangentLines", doc = ONLY_RETURNED, example = """
                    def (large, small) = [circle(10), pos(40, 0) * circle(4)]
                    def lines = tangentLines(large, small)
                    def (left, right) = [lines[0], lines[-1]]
                    left + right + large.outerWire().trimmed(left.start, right.start) +
                        small.outerWire().trimmed(right.end, left.end)""")
    static ShapeList tangentLines(Object first, Object second) {
        return Tangents.tangentLines(shape("tangentLines", "first", first), shape("tangentLines", "second", second));
    }

    @Word(
            api = "Tangents.tangentArcs",
            doc = ONLY_RETURNED,
            example = "tangentArcs(circle(10), pos(24, 0) * circle(6), 8)[0]")
    static ShapeList tangentArcs(Object first, Object second, double radius) {
        return Tangents.tangentArcs(
                shape("tangentArcs", "first", first), shape("tangentArcs", "second", second), radius);
    }

    @Word(api = "Tangents.blendCurve", example = "blendCurve(line([0, 0], [10, 0]), centerArc([30, 0], 10, 90, -90))")
    static Shape blendCurve(
            Session session,
            Shape first,
            Shape second,
            @Option(doc = "A point near the end of `first` at which it starts.") Vector from,
            @Option(doc = "A point near the end of `second` at which it arrives.") Vector to,
            @Option(doc = "Whether it matches their curvature as well as their direction.", or = "true")
                    boolean curvature,
            @Option(doc = "How long it holds the direction of each end, from 0.1 to 10; otherwise 1.")
                    List<Double> tangentScalars,
            Combining options) {
        List<Double> scalars = tangentScalars == null ? List.of(1.0) : tangentScalars;
        return session.deliver(Tangents.blendCurve(first, second, from, to, curvature, scalars), options.mode());
    }

    private static Shape shape(String word, String name, Object given) {
        return given instanceof Vector || Conversions.isPoint(given)
                ? Tangents.point(Conversions.to(Vector.class, word, name, given))
                : Conversions.to(Shape.class, word, name, given);
    }
}
