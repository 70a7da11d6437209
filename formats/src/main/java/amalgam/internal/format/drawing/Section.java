package amalgam.internal.format.drawing;

import amalgam.error.AmalgamException;
import amalgam.geometry.BoundingBox;
import amalgam.geometry.Plane;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Point;
import amalgam.internal.hlr.Camera;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.hlr.Profiles;
import amalgam.internal.hlr.VisibleLines;
import amalgam.internal.kernel.Meshing.Tessellation;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.mesh.Mesher;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Splitting;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part cut open, with the cut hatched.
 *
 * @param plane where it is cut; its normal points to the viewer
 * @param rim the outlines of the cut in the view, in short lines of no order
 */
record Section(Plane plane, View view, List<Line> rim) {
    private static final String LETTER = "A";

    /** The distance between the lines of the hatching, on paper. */
    private static final double MAX_PITCH = 2.5;

    private static final double MIN_PITCH = 0.7;

    /** The marks of the cutting plane reach this far past a view. */
    private static final double MARK = 4.4;

    /** None for a part that hides nothing, for a plate whose holes all go straight through, and for a mesh. */
    static Optional<Section> of(
            ShapeValue shape, List<PlacedBody> members, List<View> views, Features features, MeshTolerance tolerance) {
        BoundingBox box = shape.getBoundingBox();
        if (shape.hasMesh() || isPlate(members, box)) {
            return Optional.empty();
        }
        try {
            SectionPlane chooser = chooser(shape, box, tolerance);
            // Upright sections come first, and so win a tie.
            List<Plane> planes =
                    Stream.of(0, 2, 1).map(i -> views.get(i).camera().plane()).toList();
            return chooser.among(planes, features.rounds()).map(plane -> cut(shape, plane, chooser.cutBy(plane)));
        } catch (AmalgamException e) {
            Evaluation.current()
                    .warn("the drawing has no section, since the part cannot be cut (" + e.getMessage() + ")");
            return Optional.empty();
        }
    }

    private static boolean isPlate(List<PlacedBody> members, BoundingBox box) {
        double[] sides = Arrays.stream(box.getSize().toArray()).sorted().toArray();
        return Profiles.planeOf(members)
                .filter(plane -> Math.abs(box.getSize().dot(plane.normal())) < sides[1] / 4)
                .isPresent();
    }

    private static SectionPlane chooser(ShapeValue shape, BoundingBox box, MeshTolerance tolerance) {
        List<Mesh> meshes = new ArrayList<>();
        IntStream.Builder faces = IntStream.builder();
        int face = 0;
        for (ShapeValue leaf : shape.leaves()) {
            for (Topo solid : leaf.base().pieces()) {
                if (solid.type() == TopoType.SOLID) {
                    Tessellation mesh = Mesher.of(solid, tolerance).faces();
                    meshes.add(new Mesh(mesh.points(), mesh.triangles()).moved(leaf.getLocation()));
                    int triangle = 0;
                    for (int end : mesh.faceEnds()) {
                        for (; triangle < end; triangle++) {
                            faces.add(face);
                        }
                        face++;
                    }
                }
            }
        }
        return new SectionPlane(
                new MeshGeometry(Mesh.joined(meshes), false), faces.build().toArray(), box);
    }

    private static Section cut(ShapeValue shape, Plane plane, List<SectionPlane.Stretch> stretches) {
        ShapeValue behind = ShapeValue.of(Splitting.above(shape, List.of(plane.negative())));
        View view = new View(
                "SECTION " + LETTER + "–" + LETTER,
                plane,
                VisibleLines.visible(PlacedBody.of(behind), plane),
                hidden -> hidden);
        Camera camera = view.camera();
        return new Section(
                plane,
                view,
                stretches.stream()
                        .map(stretch -> new Line(camera.point(stretch.from()), camera.point(stretch.to())))
                        .toList());
    }

    /** Whether the axis of something round lies in the plane, or passes squarely through it. */
    boolean cuts(Round round) {
        double from = plane.toLocal(round.from()).z();
        double to = plane.toLocal(round.to()).z();
        return Math.abs(from) + Math.abs(to) < Band.SAME || from * to < 0 && round.isEndOn(view.camera());
    }

    /** Lines at 45°, closer where the walls are thin. */
    void hatch(Sheet sheet, Placed placed) {
        Point along = new Point(1, 1).unit();
        Point across = along.left();
        double perimeter = rim.stream().mapToDouble(Line::length).sum();
        double rough = view.box().width() / 50;
        double area = runs(across, rough).stream().mapToDouble(Line::length).sum() * rough;
        double pitch = Math.max(MIN_PITCH, Math.min(MAX_PITCH, placed.scale() * area / perimeter));
        runs(across, pitch / placed.scale())
                .forEach(run -> sheet.draw(LineType.HATCH, placed.onPaper(run.start()), placed.onPaper(run.end())));
    }

    /** The stretches that parallel lines spend in the cut. */
    private List<Line> runs(Point across, double pitch) {
        Point along = across.left().times(-1);
        Map<Long, List<Double>> crossings = new TreeMap<>();
        for (Line line : rim) {
            // The odd offset keeps the lines off corners at round figures.
            double from = line.start().dot(across) / pitch + 0.371;
            double to = line.end().dot(across) / pitch + 0.371;
            for (long level = (long) Math.ceil(Math.min(from, to)); level < Math.max(from, to); level++) {
                crossings
                        .computeIfAbsent(level, key -> new ArrayList<>())
                        .add(line.at((level - from) / (to - from)).dot(along));
            }
        }
        List<Line> runs = new ArrayList<>();
        crossings.forEach((level, places) -> {
            places.sort(null);
            Point foot = across.times((level - 0.371) * pitch);
            for (int i = 0; i + 1 < places.size(); i += 2) {
                runs.add(new Line(foot.plus(along.times(places.get(i))), foot.plus(along.times(places.get(i + 1)))));
            }
        });
        return runs;
    }

    /** Shows the cutting plane in a view that sees it edge on: the top view, or the front if that is level. */
    void mark(Sheet sheet, List<Placed> views) {
        Placed placed = views.get(Math.abs(plane.normal().z()) > 0.5 ? 0 : 1);
        Point look = placed.view().camera().direction(plane.normal()).unit().times(-1);
        Point through = placed.onPaper(plane.origin());
        List<Point> ends = new ArrayList<>();
        for (Point out : List.of(look.left(), look.left().times(-1))) {
            Point edge = through.plus(out.times(placed.edge(out) - through.dot(out)));
            Point root = edge.plus(out.times(MARK / 2 + 0.3));
            Point tip = root.plus(look.times(Sheet.ARROW + 2.5));
            sheet.draw(LineType.VISIBLE, edge.plus(out.times(0.8)), edge.plus(out.times(MARK)));
            sheet.draw(LineType.THIN, root, tip);
            sheet.arrow(tip, look);
            Point letter = letterPlace(sheet, tip.plus(look.times(2.2)), root.minus(look.times(2.6)));
            sheet.write(LETTER, letter.plus(0, -SheetText.CAPITAL * SheetText.SIZE / 2), 0.5, SheetText.SIZE, false);
            ends.add(edge);
        }
        sheet.draw(LineType.CENTER, ends.get(0), ends.get(1));
    }

    /** The first of two places, unless only that has a line through it. */
    private static Point letterPlace(Sheet sheet, Point first, Point second) {
        return isCrossed(sheet, first) && !isCrossed(sheet, second) ? second : first;
    }

    private static boolean isCrossed(Sheet sheet, Point place) {
        Box letter = Box.around(place).grown(1.6);
        return sheet.lines().get(LineType.THIN).stream()
                .flatMap(outline -> outline.curves().stream())
                .anyMatch(line -> line.bounds().meets(letter));
    }
}
