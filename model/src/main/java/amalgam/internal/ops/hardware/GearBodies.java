package amalgam.internal.ops.hardware;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Strategies;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.forming.Extrusions;
import amalgam.internal.ops.surfaces.Twist;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gears and racks between {@code -width / 2} and {@code width / 2} on Z. Their section on XY is not turned. */
public record GearBodies(ToothForm form, double width, boolean herringbone) {
    public Topo gear(String word) {
        return body(word, PlanarFaces.face(form.outside(word), Plane.XY));
    }

    /** {@code rim} is the ring's thickness behind its teeth. */
    public Topo ring(String word, double rim) {
        double radius = form.pitchRadius() + form.module() * (ToothForm.DEDENDUM + form.shift()) + rim;
        Topo circle = Arcs.about(Vector.ZERO, Vector.of(radius, 0), Axis.Z.direction(), 360);
        Topo teeth = ShapeQueries.moved(form.inside(word).wire(), Location.rotation(Axis.Z, 180.0 / form.teeth()));
        return body(
                word,
                Edges.planarFace(ShapeQueries.frame(Plane.XY), new Chain(List.of(circle)).wire(), List.of(teeth)));
    }

    /** Along Y and centred, with its teeth towards +X. It ends in the middle of a gap. */
    public Topo rack(double height) {
        double pitch = Math.PI * form.module() / Math.cos(form.helixAngle());
        double slope = Math.tan(form.transverseAngle());
        double tip = pitch / 4 - form.backlash() / 2 - form.module() * slope;
        double foot = tip + (1 + ToothForm.DEDENDUM) * form.module() * slope;
        double root = height / 2 - (1 + ToothForm.DEDENDUM) * form.module();
        Checks.within("rack", "backlash", form.backlash(), 0, 0.9 * (2 * tip + form.backlash()));
        double lean = width / 2 * Math.tan(form.helixAngle());
        int spare = (int) Math.ceil(Math.abs(lean) / pitch);
        double end = (form.teeth() / 2.0 + spare) * pitch;
        List<Vector> corners = new ArrayList<>(List.of(
                Vector.of(root, end),
                Vector.of(-height / 2, end),
                Vector.of(-height / 2, -end),
                Vector.of(root, -end)));
        for (int i = 0; i < form.teeth() + 2 * spare; i++) {
            double middle = (i + 0.5) * pitch - end;
            corners.addAll(List.of(
                    Vector.of(root, middle - foot),
                    Vector.of(height / 2, middle - tip),
                    Vector.of(height / 2, middle + tip),
                    Vector.of(root, middle + foot)));
        }
        Topo section = PlanarFaces.face(Chain.through(corners, true), Plane.XY);
        if (lean == 0) {
            return Stock.prism(section, -width / 2, width / 2);
        }
        Vector up = new Vector(0, lean, width / 2);
        Topo leaning = herringbone
                ? CheckedBoolean.union(List.of(
                        Extrusions.straight(section, up),
                        Extrusions.straight(section, new Vector(0, lean, -width / 2))))
                : Extrusions.straight(ShapeQueries.moved(section, Location.at(up.negative())), up.multiply(2));
        return CheckedBoolean.common(leaning, Stock.block(2 * height, form.teeth() * pitch, -width, width));
    }

    private Topo body(String word, Topo section) {
        if (form.helixAngle() == 0) {
            return Stock.prism(section, -width / 2, width / 2);
        }
        double volume = Measures.size(section, 2) * width;
        // A section that screws along its axis cannot cross itself, and that test would take ten times the rest.
        Definition definition = Definition.of(
                        solid -> solid.type() == TopoType.SOLID && Measures.isValid(solid), "it is no valid solid")
                .and(Definition.of(
                        solid -> Math.abs(ShapeQueries.volume(solid) / volume - 1) < 100 * Tolerance.MEASURE,
                        "its volume is not its section times its width"));
        return Strategies.of(word, definition)
                .then("twisted", () -> helical(section))
                .orElseThrow(cause -> new AmalgamException(word + ": the kernel cannot wind these teeth (" + cause
                        + "); change the helix angle or the width a little"));
    }

    private Topo helical(Topo section) {
        double half = Math.toDegrees(width / 2 * Math.tan(form.helixAngle()) / form.pitchRadius());
        Vector up = new Vector(0, 0, width / 2);
        Vector same = new Vector(1, 1, 1);
        if (!herringbone) {
            return new Twist(Plane.XY, up, true, 2 * half, same).of(section);
        }
        Topo upper = new Twist(Plane.XY, up, false, half, same).of(section);
        Topo lower = Topology.transformed(upper, new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0});
        return Edges.sewn(
                Stream.of(upper, lower)
                        .flatMap(solid -> solid.subShapes(TopoType.FACE).stream())
                        .filter(face -> Math.abs(ShapeQueries.pointOn(face).z()) > Tolerance.ON)
                        .toList(),
                Tolerance.ON);
    }
}
