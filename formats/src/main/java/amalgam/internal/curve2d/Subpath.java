package amalgam.internal.curve2d;

import amalgam.internal.math.Affine;
import java.util.List;

/** Curves that follow on. A stroke joins the ends of a closed one, and caps those of another even where they meet. */
public record Subpath(List<Curve> curves, boolean closed) {
    public Subpath mapped(Affine map) {
        return new Subpath(curves.stream().map(curve -> curve.mapped(map)).toList(), closed);
    }
}
