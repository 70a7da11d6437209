package amalgam.internal.words;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.builder.Session;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.modeling.FreeForm;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;

/** The options of an extrusion that turns or changes size. */
record Twisting(
        @Option(doc = "The angle through which it turns over the whole height, as a right-handed screw does.", or = "0")
        double twist,

        @Option(doc = "The size of the far end: one factor, or `[x, y]`. With 0 it ends in a point.")
        List<Double> scale,

        @Option(
                doc =
                        "The point that it turns and scales about; otherwise the origin of a `sketch`'s plane, or for other faces the world's.")
        Vector about)
        implements Options {
    boolean isAsked() {
        return twist != 0 || scale != null && scale.stream().anyMatch(factor -> factor != 1);
    }

    /** Sketches at several locations each turn about their own. */
    Shape extrude(Session session, Shape profiles, double amount, Vector direction, boolean both) {
        List<Double> factors = scale == null ? List.of(1.0) : scale;
        Checks.within("extrude", "the number of factors in scale", factors.size(), 1, 2);
        Vector size = Vector.of(factors.get(0), factors.get(factors.size() - 1));
        List<Shape> solids = new ArrayList<>();
        session.sketchesIn(profiles)
                .forEach((sketch, plane) -> solids.add(FreeForm.twisted(
                        sketch,
                        amount,
                        direction,
                        both,
                        twist,
                        size,
                        about == null ? plane : new Plane(about, plane.normal(), plane.xDir()))));
        return Shapes.union(solids);
    }
}
