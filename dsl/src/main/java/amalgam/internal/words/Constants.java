package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.material.Color;
import amalgam.material.Material;
import amalgam.shape.Align;
import amalgam.shape.Convexity;
import amalgam.shape.FontStyle;
import amalgam.shape.GeomType;
import amalgam.shape.Keep;
import amalgam.shape.Kind;
import amalgam.shape.Mode;
import amalgam.shape.Select;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import amalgam.shape.Side;
import amalgam.shape.SortBy;
import amalgam.shape.TextAlign;
import amalgam.shape.Transition;
import amalgam.shape.Until;
import java.util.List;

/** The names that scripts use bare. */
public final class Constants {
    public static final Axis X = Axis.X;
    public static final Axis Y = Axis.Y;
    public static final Axis Z = Axis.Z;
    public static final Plane XY = Plane.XY;
    public static final Plane XZ = Plane.XZ;
    public static final Plane YZ = Plane.YZ;
    public static final Plane YX = Plane.YX;
    public static final Plane ZX = Plane.ZX;
    public static final Plane ZY = Plane.ZY;
    public static final Mode ADD = Mode.ADD;
    public static final Mode SUBTRACT = Mode.SUBTRACT;
    public static final Mode INTERSECT = Mode.INTERSECT;
    public static final Mode REPLACE = Mode.REPLACE;
    public static final Mode PRIVATE = Mode.PRIVATE;
    public static final Align MIN = Align.MIN;
    public static final Align CENTER = Align.CENTER;
    public static final Align MAX = Align.MAX;

    /** The types that scripts name without importing them. */
    private static final List<Class<?>> TYPES = List.of(
            Vector.class,
            Axis.class,
            Plane.class,
            Location.class,
            BoundingBox.class,
            Shape.class,
            ShapeList.class,
            Material.class,
            Color.class,
            AmalgamException.class,
            Mode.class,
            Align.class,
            Select.class,
            GeomType.class,
            Convexity.class,
            SortBy.class,
            Keep.class,
            Kind.class,
            Side.class,
            Until.class,
            Transition.class,
            FontStyle.class,
            TextAlign.class);

    private Constants() {}

    public static List<Class<?>> importedTypes() {
        return TYPES;
    }
}
