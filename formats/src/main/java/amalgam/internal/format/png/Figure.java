package amalgam.internal.format.png;

import amalgam.geometry.Location;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.MeshTolerance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A surface at its place in a picture. */
public record Figure(Surface surface, Location location, Finish finish) {
    /** A mesh where it is. */
    public static Figure of(MeshGeometry mesh, Finish finish) {
        return new Figure(Surface.of(mesh), Location.ORIGIN, finish);
    }

    /** Each body of a document with its own colour and material, exploded and cut as its options say. */
    public static List<Figure> of(Document document) {
        MeshTolerance tolerance = document.options().mesh();
        PictureOptions options = document.options().picture();
        Map<String, List<Surface>> surfacesByKey = new HashMap<>();
        Function<ShapeValue, List<Figure>> figuresOf = leaf -> {
            Finish finish = Finish.of(document.colorOf(leaf.label()), leaf.getMaterial());
            return surfacesByKey.computeIfAbsent(leaf.baseKey(), key -> surfaces(leaf, tolerance)).stream()
                    .map(surface -> new Figure(surface, leaf.getLocation(), finish))
                    .toList();
        };
        List<ShapeValue> leaves = document.shape().leaves();
        return options.section() == null
                ? leaves.stream().map(figuresOf).flatMap(List::stream).toList()
                : Cutaway.of(leaves, options, figuresOf);
    }

    public Figure with(Finish newFinish) {
        return new Figure(surface, location, newFinish);
    }

    Figure with(Surface newSurface) {
        return new Figure(newSurface, location, finish);
    }

    /** Widens a box to hold it, in the coordinates that a matrix leads to from the world's. */
    void enclose(double[] box, double... fromWorld) {
        double[] matrix = Matrices.product(fromWorld, location.toMatrix());
        Matrices.enclose(box, matrix, surface.triangleCount() > 0 ? surface.points() : surface.sharp());
    }

    private static List<Surface> surfaces(ShapeValue leaf, MeshTolerance tolerance) {
        return leaf.isMesh()
                ? List.of(Surface.of(leaf.baseMesh(tolerance)))
                : leaf.base().pieces().stream()
                        .map(piece -> Surface.of(piece, tolerance))
                        .toList();
    }
}
