package amalgam.internal.words;

import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.support.Tolerance;
import amalgam.shape.PrintSettings;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Map;

/** What Groovy adds to {@code printed}: named options, and anything that can tell which side lies on the bed. */
public final class PrintMethods {
    private static final String METHOD = "printed";

    private PrintMethods() {}

    public static Shape printed(Shape self) {
        return printed(self, Map.of());
    }

    public static Shape printed(Shape self, Map<?, ?> named) {
        NamedOptions options = new NamedOptions(METHOD, named);
        Double infill = options.value("infill", Double.class);
        PrintSettings settings = new PrintSettings(
                infill != null && infill > 0 && infill < 1 ? Double.valueOf(100 * infill) : infill,
                options.value("perimeters", Integer.class),
                options.value("supports", Boolean.class));
        Object on = named.containsKey("on") ? named.get("on") : Axis.Z.negative();
        if (on instanceof Shape || on instanceof List && !Conversions.isPoint(on)) {
            return self.printed(options.value("on", Shape.class), settings);
        }
        return self.printed(
                on instanceof Plane plane ? downTo(plane, self) : Conversions.to(Vector.class, METHOD, "on", on),
                settings);
    }

    /** A plane is the bed, whichever way its normal points: the part lies on the side that has most of it. */
    private static Vector downTo(Plane plane, Shape part) {
        boolean behind = plane.toLocal(part.getBoundingBox().getCenter()).z() < -Tolerance.ON;
        return behind ? plane.normal() : plane.normal().negative();
    }
}
