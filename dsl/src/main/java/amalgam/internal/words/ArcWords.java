package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.support.Doc;
import amalgam.modeling.ArcCurves;
import amalgam.shape.Keep;
import amalgam.shape.Shape;

@Doc("Arcs")
final class ArcWords {
    private ArcWords() {}

    @Word(api = "ArcCurves.centerArc", example = "centerArc([0, 0], 10, 0, 135)")
    static Shape centerArc(
            Session session, Vector center, double radius, double startAngle, double arcSize, Combining options) {
        return session.place(ArcCurves.centerArc(center, radius, startAngle, arcSize), options.mode());
    }

    @Word(api = "ArcCurves.threePointArc", example = "threePointArc([0, 0], [5, 3], [10, 0])")
    static Shape threePointArc(Session session, Vector from, Vector through, Vector to, Combining options) {
        return session.place(ArcCurves.threePointArc(from, through, to), options.mode());
    }

    @Word(api = "ArcCurves.radiusArc", example = "radiusArc([0, 0], [10, 0], 8)")
    static Shape radiusArc(
            Session session,
            Vector from,
            Vector to,
            double radius,
            @Option(doc = "Whether it takes the short way round; if not, it is the rest of that circle.", or = "true")
                    boolean shortSagitta,
            Combining options) {
        return session.place(ArcCurves.radiusArc(from, to, radius, shortSagitta), options.mode());
    }

    @Word(api = "ArcCurves.sagittaArc", example = "sagittaArc([0, 0], [10, 0], 2)")
    static Shape sagittaArc(Session session, Vector from, Vector to, double sagitta, Combining options) {
        return session.place(ArcCurves.sagittaArc(from, to, sagitta), options.mode());
    }

    @Word(api = "ArcCurves.tangentArc", example = "tangentArc([0, 0], [10, 10], tangent: [1, 0])")
    static Shape tangentArc(
            Session session,
            Vector from,
            Vector to,
            Vector tangent,
            @Option(doc = "Whether it leaves `from` along the tangent; if not, it leaves `to`.", or = "true")
                    boolean tangentFromFirst,
            Combining options) {
        return session.place(
                tangentFromFirst ? ArcCurves.tangentArc(from, to, tangent) : ArcCurves.tangentArc(to, from, tangent),
                options.mode());
    }

    @Word(api = "ArcCurves.jernArc", example = "jernArc([0, 0], [1, 0], 10, 90)")
    static Shape jernArc(
            Session session, Vector start, Vector tangent, double radius, double arcSize, Combining options) {
        return session.place(ArcCurves.jernArc(start, tangent, radius, arcSize), options.mode());
    }

    @Word(api = "ArcCurves.doubleTangentArc", example = "doubleTangentArc([0, 0], [1, 0], line([10, -20], [10, 20]))")
    static Shape doubleTangentArc(
            Session session,
            Vector start,
            Vector tangent,
            Shape other,
            @Option(doc = "Where there is a choice, `Keep.TOP` turns left and `Keep.BOTTOM` right.", or = "TOP")
                    Keep keep,
            Combining options) {
        if (keep == Keep.BOTH) {
            throw new AmalgamException(
                    "doubleTangentArc: keep is BOTH, but it gives one arc; use Keep.TOP or Keep.BOTTOM");
        }
        return session.place(ArcCurves.doubleTangentArc(start, tangent, other, keep == Keep.TOP), options.mode());
    }

    @Word(api = "ArcCurves.ellipticalCenterArc", example = "ellipticalCenterArc([0, 0], 20, 10, arcSize: 180)")
    static Shape ellipticalCenterArc(
            Session session,
            Vector center,
            double xRadius,
            double yRadius,
            @Omittable Double startAngle,
            @Omittable Double arcSize,
            @Option(doc = "The angle by which it is turned about its centre.", or = "0") double rotation,
            Combining options) {
        Shape arc = ArcCurves.ellipticalCenterArc(
                center, xRadius, yRadius, startAngle == null ? 0 : startAngle, arcSize == null ? 90 : arcSize);
        return session.place(arc.rotated(new Axis(center, Axis.Z.direction()), rotation), options.mode());
    }
}
