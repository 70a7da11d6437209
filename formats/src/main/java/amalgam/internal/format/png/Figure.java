package amalgam.internal.format.png;

import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.assembly.Explosion;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.mesh.MeshGeometry;
import amalgam.internal.shape.Blanks;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.MeshTolerance;
import amalgam.material.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A surface at its place in a picture. */
public record Figure(ShadedMesh surface, Location location, Finish finish) {
    private static final Finish TRAIL = Finish.of(Color.of("#707880")).withInk(0.8);
    private static final Finish BEND = Finish.of(Color.of("#FFA030"));

    /** A mesh where it is. */
    public static Figure of(MeshGeometry mesh, Finish finish) {
        return new Figure(ShadedMesh.of(mesh), Location.ORIGIN, finish);
    }

    /** Each body of a document with its own colour and material, exploded and cut as its options say. */
    public static List<Figure> of(Document document) {
        PictureOptions options = document.options().picture();
        Function<ShapeValue, List<Figure>> figuresOf = painter(document);
        List<Explosion.Move> moves = options.explosion() == 0
                ? List.of()
                : Explosion.of(document.shape(), document.options().mesh());
        List<ShapeValue> leaves = moves.isEmpty()
                ? document.shape().leaves()
                : moves.stream().map(move -> move.moved(options.explosion())).toList();
        if (options.section() != null) {
            return Cutaway.of(leaves, options, figuresOf);
        }
        return Stream.concat(leaves.stream().map(figuresOf), Stream.of(trails(moves, options.explosion())))
                .flatMap(List::stream)
                .toList();
    }

    /** Gives the figures of any shape that is no group, in a document's colours. Copies of a shape share their surfaces. */
    public static Function<ShapeValue, List<Figure>> painter(Document document) {
        Map<String, List<ShadedMesh>> surfacesByKey = new HashMap<>();
        return leaf -> {
            Finish finish = Finish.of(document.colorOf(leaf.label()), leaf.getMaterial());
            List<ShadedMesh> surfaces = surfacesByKey.computeIfAbsent(
                    leaf.baseKey(), key -> surfaces(leaf, document.options().mesh()));
            return Stream.concat(
                            surfaces.stream().map(surface -> new Figure(surface, leaf.getLocation(), finish)),
                            Blanks.stretches(leaf).stream()
                                    .flatMap(List::stream)
                                    .map(bend -> dashed(bend.start(), bend.end(), BEND)))
                    .toList();
        };
    }

    /** Thin lines from exploded bodies back to where they belong. */
    public static List<Figure> trails(List<Explosion.Move> moves, double share) {
        return moves.stream()
                .filter(move -> move.trail().getLength() > 0)
                .map(move -> {
                    Vector start = move.center().plus(move.offset().multiply(share));
                    return dashed(start, start.plus(move.trail().multiply(share)), TRAIL);
                })
                .toList();
    }

    public Figure with(Finish newFinish) {
        return new Figure(surface, location, newFinish);
    }

    Figure with(ShadedMesh newSurface) {
        return new Figure(newSurface, location, finish);
    }

    /** Widens a box to hold it, in the coordinates that a matrix leads to from the world's. */
    void enclose(double[] box, double... fromWorld) {
        double[] matrix = Matrices.product(fromWorld, location.toMatrix());
        Matrices.enclose(box, matrix, surface.triangleCount() > 0 ? surface.points() : surface.sharp());
    }

    private static Figure dashed(Vector from, Vector to, Finish finish) {
        return new Figure(ShadedMesh.dashed(from, to), Location.ORIGIN, finish);
    }

    private static List<ShadedMesh> surfaces(ShapeValue leaf, MeshTolerance tolerance) {
        return leaf.isMesh()
                ? List.of(ShadedMesh.of(leaf.baseMesh(tolerance)))
                : leaf.base().pieces().stream()
                        .map(piece -> ShadedMesh.of(piece, tolerance))
                        .toList();
    }
}
