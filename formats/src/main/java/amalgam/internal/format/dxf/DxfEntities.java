package amalgam.internal.format.dxf;

import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import amalgam.internal.curve2d.Spline;
import amalgam.internal.format.flat.BendLayer;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Writes the outlines of one layer. Runs of lines and circular arcs become polylines. */
record DxfEntities(DxfTags tags, String owner, String layer) {
    void add(Outline outline) {
        List<Curve> curves = new ArrayList<>(outline.curves());
        if (outline.isClosed() && curves.size() > 1 && curves.stream().allMatch(DxfEntities::bulges)) {
            polyline(curves, true);
            return;
        }
        while (outline.isClosed() && curves.size() > 1 && bulges(curves.get(0))) {
            Collections.rotate(curves, -1);
        }
        for (int from = 0, to = 1; from < curves.size(); from = to++) {
            while (to < curves.size() && bulges(curves.get(from)) && bulges(curves.get(to))) {
                to++;
            }
            if (to - from > 1) {
                polyline(curves.subList(from, to), false);
            } else if (curves.get(from) instanceof Conic conic) {
                conic(conic.sweep() > 0 ? conic : conic.piece(1, 0));
            } else if (curves.get(from) instanceof Spline spline) {
                spline(spline.piece(0, 1));
            } else {
                begin("LINE", "AcDbLine")
                        .add(10, curves.get(from).start(), 11, curves.get(from).end());
            }
        }
    }

    /** Centred text has its place twice, and its subclass too. R2000 writes a degree sign as %%d. */
    void text(BendLayer.Note note) {
        begin("TEXT", "AcDbText")
                .add(10, note.middle(), 40, note.height(), 1, note.text().replace("°", "%%d"), 50, note.angle())
                .add(72, 1, 11, note.middle(), 100, "AcDbText");
    }

    private static boolean bulges(Curve curve) {
        return curve instanceof Line || curve instanceof Conic conic && conic.isCircular();
    }

    private DxfTags begin(String type, String subclass) {
        return tags.add(0, type, 5, tags.newHandle(), 330, owner, 100, "AcDbEntity", 8, layer, 100, subclass);
    }

    private void polyline(List<Curve> curves, boolean closed) {
        begin("LWPOLYLINE", "AcDbPolyline").add(90, curves.size() + (closed ? 0 : 1), 70, closed ? 1 : 0);
        for (Curve curve : curves) {
            tags.add(10, curve.start().x(), 20, curve.start().y());
            if (curve instanceof Conic arc) {
                tags.add(42, Math.tan(arc.sweep() / 4));
            }
        }
        if (!closed) {
            Point end = curves.get(curves.size() - 1).end();
            tags.add(10, end.x(), 20, end.y());
        }
    }

    private void conic(Conic arc) {
        if (!arc.isCircular()) {
            double first = arc.isWhole() ? 0 : wrapped(arc.first());
            begin("ELLIPSE", "AcDbEllipse")
                    .add(10, arc.center(), 11, arc.major(), 210, 0.0, 220, 0.0, 230, 1.0)
                    .add(40, arc.minorRadius() / arc.majorRadius(), 41, first)
                    .add(42, arc.isWhole() ? Conic.TURN : wrapped(first + arc.sweep()));
        } else if (arc.isWhole()) {
            begin("CIRCLE", "AcDbCircle").add(10, arc.center(), 40, arc.majorRadius());
        } else {
            double first = arc.first() + arc.major().angle();
            begin("ARC", "AcDbCircle")
                    .add(10, arc.center(), 40, arc.majorRadius(), 100, "AcDbArc")
                    .add(50, Math.toDegrees(wrapped(first)), 51, Math.toDegrees(wrapped(first + arc.sweep())));
        }
    }

    private static double wrapped(double angle) {
        return Math.max(0, angle - Conic.TURN * Math.floor(angle / Conic.TURN + Tolerance.ZERO));
    }

    private void spline(Spline spline) {
        double[] weights = spline.weights();
        boolean rational =
                Arrays.stream(weights).anyMatch(weight -> Math.abs(weight / weights[0] - 1) > Tolerance.ZERO);
        begin("SPLINE", "AcDbSpline")
                .add(210, 0.0, 220, 0.0, 230, 1.0, 70, rational ? 12 : 8, 71, spline.degree())
                .add(72, spline.knots().length, 73, weights.length, 74, 0);
        for (double knot : spline.knots()) {
            tags.add(40, knot);
        }
        for (int i = 0; rational && i < weights.length; i++) {
            tags.add(41, weights[i]);
        }
        spline.poles().forEach(pole -> tags.add(10, pole));
    }
}
