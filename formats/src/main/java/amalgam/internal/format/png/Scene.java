package amalgam.internal.format.png;

import amalgam.error.AmalgamException;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.format.writing.PictureOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Figures in a parallel projection that fits them into the picture. Their triangles are numbered through. */
final class Scene {
    private static final long MAX_TRIANGLES = 20_000_000;

    /** The margin on each side, as a share of the shorter side of the picture. */
    private static final double MARGIN = 0.05;

    final List<Figure> figures;
    final int width;
    final int height;

    /** The least x, y and z of all figures in view space, then the greatest. */
    final double[] box;

    /** From the world to view space: 3 x 4, by rows. */
    final double[] camera;

    private final double[][] matrices;
    private final int[] firstTriangles;

    Scene(List<Figure> figures, PictureOptions options) {
        this.figures = figures;
        width = options.width();
        height = options.height();
        firstTriangles = numbered(figures);
        double[] turn = turn(options.view() == null ? usualView(figures) : options.view());
        box = box(figures, turn);
        double margin = 2 * MARGIN * Math.min(width, height);
        double extent = Math.max((box[3] - box[0]) / (width - margin), (box[4] - box[1]) / (height - margin));
        double scale = extent > 1e-12 ? 1 / extent : 1;
        double[] middle = {width / 2.0, height / 2.0, 0};
        camera = new double[12];
        for (int row = 0; row < 3; row++) {
            double shift = middle[row] - scale * (box[row] + box[row + 3]) / 2;
            for (int column = 0; column < 3; column++) {
                camera[4 * row + column] = scale * turn[4 * row + column];
            }
            camera[4 * row + 3] = shift;
            box[row] = scale * box[row] + shift;
            box[row + 3] = scale * box[row + 3] + shift;
        }
        matrices = figures.stream()
                .map(figure -> Matrices.product(camera, figure.location().toMatrix()))
                .toArray(double[][]::new);
    }

    /** From a figure's own coordinates to view space. */
    double[] matrix(int figure) {
        return matrices[figure];
    }

    int firstTriangle(int figure) {
        return firstTriangles[figure];
    }

    int triangleCount() {
        return firstTriangles[figures.size()];
    }

    int figureOf(int triangle) {
        int found = Arrays.binarySearch(firstTriangles, triangle);
        int figure = found >= 0 ? found : -found - 2;
        while (firstTriangles[figure + 1] <= triangle) {
            figure++;
        }
        return figure;
    }

    /** The indices of the figures with such a finish. */
    int[] indicesOf(Predicate<Finish> wanted) {
        return IntStream.range(0, figures.size())
                .filter(i -> wanted.test(figures.get(i).finish()))
                .toArray();
    }

    /** The longer side of the picture, in pixels. */
    int size() {
        return Math.max(width, height);
    }

    private static int[] numbered(List<Figure> figures) {
        long total = figures.stream()
                .mapToLong(figure -> figure.surface().triangleCount())
                .sum();
        if (total > MAX_TRIANGLES) {
            throw new AmalgamException(String.format(
                    Locale.ROOT,
                    "the picture would have %,d triangles, counting every copy, but the limit is %,d; set a coarser"
                            + " mesh tolerance in amalgam.toml, or export it in pieces",
                    total,
                    MAX_TRIANGLES));
        }
        int[] firsts = new int[figures.size() + 1];
        for (int i = 0; i < figures.size(); i++) {
            firsts[i + 1] = firsts[i] + figures.get(i).surface().triangleCount();
        }
        return firsts;
    }

    /** What is flat along an axis is seen along it. */
    private static Vector usualView(List<Figure> figures) {
        double[] box = box(figures, Plane.XY.getLocation().toMatrix());
        Vector size = new Vector(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
        return List.of(new Vector(0, 0, 1), new Vector(0, -1, 0), new Vector(1, 0, 0)).stream()
                .filter(view -> Math.abs(size.dot(view)) <= 1e-5 * size.getLength())
                .findFirst()
                .orElse(PictureOptions.USUAL_VIEW);
    }

    /** Z is up, or Y in a view along Z. */
    private static double[] turn(Vector view) {
        Vector out = view.normalized();
        Vector level = new Vector(-out.y(), out.x(), 0);
        Vector right = level.getLength() < 1e-6 ? new Vector(1, 0, 0) : level.normalized();
        return Matrices.ofRows(right, right.cross(out), out);
    }

    private static double[] box(List<Figure> figures, double... turn) {
        double[] box = Matrices.emptyBox();
        figures.forEach(figure -> figure.enclose(box, turn));
        return box[0] <= box[3] ? box : new double[6];
    }
}
