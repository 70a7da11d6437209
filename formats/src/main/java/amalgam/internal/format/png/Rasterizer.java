package amalgam.internal.format.png;

/**
 * Scan conversion with several sample rows to a pixel, each shifted sideways by its own amount. Triangles that share a
 * side leave no gap and do not overlap.
 */
abstract class Rasterizer {
    private final int width;
    private final int rows;
    private final double[] shifts;
    private double[] nodes = new double[0];

    /** @param shifts where the sample of each row of a pixel lies, from 0 to 1 */
    Rasterizer(int width, int height, double... shifts) {
        this.width = width;
        this.shifts = shifts.clone();
        rows = height * shifts.length;
    }

    /**
     * Takes the samples from one index up to another, in which rows follow each other.
     *
     * @param z the depth at the first, which grows by {@code slope} with each
     * @param front whether the triangle faces the viewer
     */
    abstract void span(int from, int to, float z, float slope, int triangle, boolean front);

    /**
     * Draws a surface, whose triangles are numbered from {@code first}.
     *
     * @param matrix to pixels; like view space, it must be left-handed
     */
    final void draw(ShadedMesh surface, double[] matrix, int first, boolean withBacks) {
        project(surface.points(), matrix);
        double[] at = nodes;
        int[] corners = surface.triangles();
        for (int corner = 0; corner < corners.length; corner += 3) {
            int a = 4 * corners[corner];
            int b = 4 * corners[corner + 1];
            int c = 4 * corners[corner + 2];
            if (at[a + 3] != at[b + 3] || at[a + 3] != at[c + 3]) {
                boolean front = (at[b] - at[a]) * (at[c + 1] - at[a + 1]) < (at[c] - at[a]) * (at[b + 1] - at[a + 1]);
                if (front || withBacks) {
                    triangle(a, b, c, first + corner / 3, front);
                }
            }
        }
    }

    /** Gives each node its x, its y in rows, its depth, and the first row that is not above it. */
    private void project(double[] points, double... m) {
        if (nodes.length < points.length / 3 * 4) {
            nodes = new double[points.length / 3 * 4];
        }
        double[] at = nodes;
        int perPixel = shifts.length;
        for (int from = 0; from < points.length; from += 3) {
            int to = from / 3 * 4;
            double x = points[from];
            double y = points[from + 1];
            double z = points[from + 2];
            double row = (m[4] * x + m[5] * y + m[6] * z + m[7]) * perPixel - 0.5;
            at[to] = m[0] * x + m[1] * y + m[2] * z + m[3];
            at[to + 1] = row;
            at[to + 2] = m[8] * x + m[9] * y + m[10] * z + m[11];
            at[to + 3] = ceiling(row, rows);
        }
    }

    private void triangle(int a, int b, int c, int triangle, boolean front) {
        double[] at = nodes;
        int upper = at[a + 1] <= at[b + 1] ? a : b;
        int lower = a + b - upper;
        int top = at[c + 1] < at[upper + 1] ? c : upper;
        int bottom = at[c + 1] >= at[lower + 1] ? c : lower;
        int middle = a + b + c - top - bottom;
        half(top, bottom, top, middle, triangle, front);
        half(top, bottom, middle, bottom, triangle, front);
    }

    /** The rows between the long side, from top to bottom, and a short one. */
    private void half(int top, int bottom, int from, int to, int triangle, boolean front) {
        double[] at = nodes;
        int last = (int) at[to + 3];
        int first = (int) at[from + 3];
        if (first >= last) {
            return;
        }
        double longRate = 1 / (at[bottom + 1] - at[top + 1]);
        double shortRate = 1 / (at[to + 1] - at[from + 1]);
        for (int row = first; row < last; row++) {
            double alongLong = (row - at[top + 1]) * longRate;
            double alongShort = (row - at[from + 1]) * shortRate;
            double shift = shifts[row & shifts.length - 1];
            double one = at[top] + alongLong * (at[bottom] - at[top]) - shift;
            double other = at[from] + alongShort * (at[to] - at[from]) - shift;
            int left = ceiling(one < other ? one : other, width);
            int right = ceiling(one < other ? other : one, width);
            if (left < right) {
                double z = at[top + 2] + alongLong * (at[bottom + 2] - at[top + 2]);
                double slope = (at[from + 2] + alongShort * (at[to + 2] - at[from + 2]) - z) / (other - one);
                int start = row * width;
                span(start + left, start + right, (float) (z + slope * (left - one)), (float) slope, triangle, front);
            }
        }
    }

    /** Rounded up, and kept from 0 to a limit. The quick compiler has no instruction for {@link Math#ceil}. */
    private static int ceiling(double value, int limit) {
        int whole = (int) value;
        int above = whole < value ? whole + 1 : whole;
        return above < 0 ? 0 : above > limit ? limit : above;
    }
}
