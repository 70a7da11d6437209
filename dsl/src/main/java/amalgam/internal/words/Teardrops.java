package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.builder.Session;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Tolerance;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The option {@code teardrop:}. Which way is up differs from one workplane to the next, and so does the tool. */
final class Teardrops {
    static final String DOC =
            "Gives it a pointed roof, to print on its side: the direction that is up on the printer, or `true` for"
                    + " `Z`. With `true` on a level workplane, it points along that plane's y.";

    private Teardrops() {}

    /** {@code tool} takes the way up in its own coordinates, or null for a round hole. */
    static Shape place(Session session, Object teardrop, Function<Vector, Shape> tool, Mode mode) {
        if (teardrop == null || Boolean.FALSE.equals(teardrop)) {
            return session.place(tool.apply(null), mode);
        }
        Vector up = teardrop instanceof Boolean
                ? Axis.Z.direction()
                : Conversions.to(Vector.class, session.word(), "teardrop", teardrop);
        if (up.getLength() < Tolerance.ZERO) {
            throw new AmalgamException(
                    session.word() + ": teardrop is " + up + ", which is no direction; give true, or one such as Z");
        }
        List<Shape> tools = new ArrayList<>();
        for (Location at : session.scope().locations()) {
            Vector local = at.inverse().turn(up);
            Shape pointed = tool.apply(local);
            // A bought part may itself be turned, so only the tool can tell that it runs straight up.
            boolean stayedRound = teardrop instanceof Boolean && pointed.equals(tool.apply(null));
            tools.add((stayedRound ? tool.apply(Axis.Y.direction()) : pointed).moved(at));
        }
        return session.deliver(Shapes.group(tools), mode);
    }
}
