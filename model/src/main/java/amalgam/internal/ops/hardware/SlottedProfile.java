package amalgam.internal.ops.hardware;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.hardware.Row;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.booleans.CheckedBoolean;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.ArrayList;
import java.util.List;

/** An aluminium extrusion: square cells in a row along Y, with a slot in each free side. */
public final class SlottedProfile {
    private final Row row;
    private final double half;
    private final int cells;

    /** How far a diagonal web's face is from the diagonal, along X or Y. */
    private final double web;

    public SlottedProfile(Row row) {
        this.row = row;
        half = row.number("width") / 2;
        cells = (int) row.number("cells", 1);
        web = row.number("web") / Math.sqrt(2);
    }

    public double width() {
        return 2 * half;
    }

    public double breadth() {
        return 2 * half * cells;
    }

    /** Along Z, and centred. */
    public Topo body(double length) {
        row.requireLess("opening", "inside", "width");
        row.requireLess("bore", "core");
        row.requireLess("web", row.number("web"), "0.7 of core", 0.7 * row.number("core"));
        row.requireLess("core", row.number("core"), "inside and the webs", row.number("inside") + 2 * web);
        row.requireLess(
                "inside and the webs",
                row.number("inside") + 2 * web,
                "the width within the lips",
                2 * (half - row.number("lip")));
        Topo slot = slot();
        List<Topo> voids = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            Vector middle = Vector.of(0, (2 * cell + 1 - cells) * half);
            voids.add(disc(middle, row.number("bore")));
            for (int angle = 0; angle < 360; angle += 90) {
                if (angle % 180 == 0 || cell == (angle == 90 ? cells - 1 : 0)) {
                    voids.add(ShapeQueries.moved(slot, Location.at(middle).multiply(Location.rotation(Axis.Z, angle))));
                }
            }
            if (cell > 0) {
                voids.add(ShapeQueries.moved(cavity(), Location.at(0, middle.y() - half, 0)));
            }
        }
        if (row.has("corner_bore")) {
            double in = (width() - row.number("inside")) / 4;
            quadrants(Vector.of(half - in, cells * half - in))
                    .forEach(corner -> voids.add(disc(corner, row.number("corner_bore"))));
        }
        List<Topo> section = CheckedBoolean.cut(outline(), voids).subShapes(TopoType.FACE);
        if (section.size() != 1) {
            throw row.fault("its slots and bores cut it into pieces; check its figures");
        }
        return Stock.prism(section.get(0), -length / 2, length / 2);
    }

    private Topo outline() {
        double radius = row.number("radius", 0);
        row.requireLess("radius", radius, "the corner beside a slot", half - row.number("inside") / 2);
        List<Vector> centers = quadrants(Vector.of(half - radius, cells * half - radius));
        if (radius == 0) {
            return face(centers);
        }
        List<Topo> edges = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Vector from = Vector.of(radius, 0).rotated(Axis.Z, 90 * i);
            Vector to = from.rotated(Axis.Z, 90);
            edges.add(Arcs.about(centers.get(i), centers.get(i).plus(from), Axis.Z.direction(), 90));
            edges.add(ShapeQueries.line(
                    centers.get(i).plus(to), centers.get((i + 1) % 4).plus(to)));
        }
        return PlanarFaces.face(new Chain(edges), Plane.XY);
    }

    /** The slot that opens to +X. A V-slot has a chamfer at its mouth, and a notch in its floor. */
    private Topo slot() {
        double floor = row.number("core") / 2;
        double inside = row.number("inside") / 2;
        double opening = row.number("opening") / 2;
        double underLip = half - row.number("lip");
        double chamfer = row.number("chamfer", 0);
        double notch = row.number("notch", 0);
        row.requireLess("chamfer", chamfer, "lip", row.number("lip"));
        List<Vector> side = new ArrayList<>();
        if (notch > 0) {
            side.addAll(List.of(Vector.of(floor - notch, 0), Vector.of(floor, notch)));
        }
        side.addAll(List.of(
                Vector.of(floor, floor - web),
                Vector.of(inside + web, inside),
                Vector.of(underLip, inside),
                Vector.of(underLip, opening),
                Vector.of(half - chamfer, opening),
                Vector.of(half, opening + chamfer)));
        List<Vector> corners = new ArrayList<>(side);
        for (int i = side.size() - 1; i >= 0; i--) {
            corners.add(Vector.of(side.get(i).x(), -side.get(i).y()));
        }
        return face(corners);
    }

    /** The hollow between two cells. */
    private Topo cavity() {
        double floor = row.number("core") / 2;
        double wall = half - Math.max(row.number("lip"), 1.25 * web);
        List<Vector> atWall = quadrants(Vector.of(wall, half - wall - web));
        List<Vector> atFloor = quadrants(Vector.of(floor - web, half - floor));
        return face(List.of(
                atWall.get(0),
                atFloor.get(0),
                atFloor.get(1),
                atWall.get(1),
                atWall.get(2),
                atFloor.get(2),
                atFloor.get(3),
                atWall.get(3)));
    }

    /** A point and its mirror images, counter-clockwise. */
    private static List<Vector> quadrants(Vector point) {
        return List.of(point, Vector.of(-point.x(), point.y()), point.negative(), Vector.of(point.x(), -point.y()));
    }

    private static Topo face(List<Vector> corners) {
        return PlanarFaces.face(Chain.through(corners, true), Plane.XY);
    }

    private static Topo disc(Vector center, double diameter) {
        Topo circle = Arcs.about(center, center.plus(Vector.of(diameter / 2, 0)), Axis.Z.direction(), 360);
        return PlanarFaces.face(new Chain(List.of(circle)), Plane.XY);
    }
}
