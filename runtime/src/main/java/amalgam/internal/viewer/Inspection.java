package amalgam.internal.viewer;

import amalgam.geometry.Vector;
import amalgam.internal.graph.FaceOrigin;
import amalgam.internal.graph.Node;
import amalgam.internal.kernel.Measures;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.shape.GeomType;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Describes one or two picks, as JSON: the type, measures and selector of each, and what lies between two. */
record Inspection(List<Pick> picks) implements ModelQuery<String> {
    private static final int DECIMALS = 3;
    private static final Set<GeomType> OF_ONE_RADIUS = Set.of(GeomType.CIRCLE, GeomType.CYLINDER, GeomType.SPHERE);
    private static final Set<GeomType> TURNED =
            Set.of(GeomType.CIRCLE, GeomType.ELLIPSE, GeomType.CYLINDER, GeomType.CONE, GeomType.TORUS);

    @Override
    public String answer(ScriptRun run, List<Export> exports) {
        return Node.attempt("measuring", null, () -> {
            List<TreeRow> tree = TreeRow.of(exports);
            List<Shape> shapes = new ArrayList<>();
            List<Object> described = new ArrayList<>();
            for (Pick pick : picks) {
                TreeRow member = TreeRow.find(tree, pick.member());
                Shape picked = pick.in(member.shape(), run.settings().writing().mesh());
                shapes.add(picked);
                described.add(Json.object(
                        "kind",
                        pick.face() ? "Face" : "Edge",
                        "type",
                        picked.getGeomType(),
                        "measures",
                        pick.face() ? ofFace(picked) : ofEdge(picked),
                        "area",
                        pick.face() ? picked.getArea() : null,
                        "lines",
                        pick.face() ? origin(pick, picked, member.shape(), run) : List.of(),
                        "selector",
                        SelectorText.of(member, picked).orElse(null)));
            }
            return Json.write(Json.object(
                    "picks", described, "between", shapes.size() == 2 ? between(shapes.get(0), shapes.get(1)) : null));
        });
    }

    private static List<Map<String, Object>> origin(Pick pick, Shape face, ShapeValue body, ScriptRun run) {
        return FaceOrigin.lines(body.node(), pick.pointOn(ShapeValue.of(face).topo(), body)).stream()
                .map(line -> QuotedLine.toJson(line, run))
                .toList();
    }

    private static Map<String, String> ofFace(Shape face) {
        Map<String, String> measures = radii(face);
        measures.put("Area", Numbers.text(face.getArea(), DECIMALS) + " mm²");
        measures.put("Centre", text(face.getCenter()));
        direction(face)
                .ifPresent(
                        along -> measures.put(face.getGeomType() == GeomType.PLANE ? "Normal" : "Axis", text(along)));
        return measures;
    }

    private static Map<String, String> ofEdge(Shape edge) {
        Map<String, String> measures = radii(edge);
        measures.put("Length", millimetres(edge.getLength()));
        if (TURNED.contains(edge.getGeomType())) {
            measures.put("Centre", text(edge.getArcCenter()));
        }
        if (!edge.isClosed()) {
            measures.put("From", text(edge.getStart()));
            measures.put("To", text(edge.getEnd()));
        }
        return measures;
    }

    private static Map<String, String> radii(Shape picked) {
        Map<String, String> measures = new LinkedHashMap<>();
        if (OF_ONE_RADIUS.contains(picked.getGeomType())) {
            measures.put("Radius", millimetres(picked.getRadius()));
            measures.put("Diameter", millimetres(2 * picked.getRadius()));
        } else if (picked.getGeomType() == GeomType.TORUS) {
            measures.put("Tube radius", millimetres(picked.getRadius()));
        }
        return measures;
    }

    private static Map<String, Object> between(Shape one, Shape other) {
        double[] nearest =
                Measures.nearest(ShapeValue.of(one).topo(), ShapeValue.of(other).topo());
        Map<String, String> measures = new LinkedHashMap<>();
        measures.put("Distance", millimetres(nearest[0]));
        Optional<Vector> first = direction(one);
        Optional<Vector> second = direction(other);
        if (one.getGeomType() == GeomType.CIRCLE && other.getGeomType() == GeomType.CIRCLE) {
            measures.put("Between centres", millimetres(one.getArcCenter().distanceTo(other.getArcCenter())));
        } else if (first.isPresent() && second.isPresent()) {
            if (!first.get().isParallelTo(second.get()) && one.getGeomType() == other.getGeomType()) {
                double angle = Math.toDegrees(Math.acos(Math.abs(first.get().dot(second.get()))));
                measures.put("Angle", Numbers.text(angle, DECIMALS) + "°");
            } else if (first.get().isParallelTo(second.get())
                    && TURNED.containsAll(List.of(one.getGeomType(), other.getGeomType()))) {
                Vector apart = other.getAxis().origin().minus(one.getAxis().origin());
                measures.put(
                        "Between axes", millimetres(apart.cross(first.get()).getLength()));
            }
        }
        return Json.object(
                "measures",
                measures,
                "ends",
                Arrays.stream(nearest, 1, 7).boxed().toList());
    }

    /** The normal of a flat face, or the axis of whatever has one. */
    private static Optional<Vector> direction(Shape picked) {
        GeomType type = picked.getGeomType();
        if (type == GeomType.PLANE) {
            return Optional.of(picked.getNormal());
        }
        return type == GeomType.LINE || TURNED.contains(type)
                ? Optional.of(picked.getAxis().direction())
                : Optional.empty();
    }

    private static String millimetres(double length) {
        return Numbers.text(length, DECIMALS) + " mm";
    }

    private static String text(Vector vector) {
        return SelectorSearch.point(vector, DECIMALS);
    }
}
