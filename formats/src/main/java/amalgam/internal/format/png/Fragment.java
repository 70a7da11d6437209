package amalgam.internal.format.png;

/** A point of a triangle in view space. It is a cursor, which is cheap to move within one triangle. */
final class Fragment {
    int figure;
    double x;
    double y;
    double z;

    /** The smooth normal, of unit length and towards the viewer's side. */
    double nx;

    double ny;
    double nz;

    private final Scene scene;
    private final double[] corners = new double[9];
    private final double[] normals = new double[9];
    private int triangle = VisibilityBuffer.NOTHING;

    /** How the weights of the second and third corners grow with x and y. */
    private double bx;

    private double by;
    private double cx;
    private double cy;
    private boolean front;

    Fragment(Scene scene) {
        this.scene = scene;
    }

    /** The depth of a triangle's plane at a place, which may lie outside the triangle. */
    double depthOf(int wanted, double atX, double atY) {
        load(wanted);
        double dx = atX - corners[0];
        double dy = atY - corners[1];
        return corners[2]
                + (bx * dx + by * dy) * (corners[5] - corners[2])
                + (cx * dx + cy * dy) * (corners[8] - corners[2]);
    }

    void moveTo(int wanted, double atX, double atY) {
        load(wanted);
        double b = bx * (atX - corners[0]) + by * (atY - corners[1]);
        double c = cx * (atX - corners[0]) + cy * (atY - corners[1]);
        double a = 1 - b - c;
        x = atX;
        y = atY;
        z = a * corners[2] + b * corners[5] + c * corners[8];
        nx = a * normals[0] + b * normals[3] + c * normals[6];
        ny = a * normals[1] + b * normals[4] + c * normals[7];
        nz = a * normals[2] + b * normals[5] + c * normals[8];
        double factor = (front ? 1 : -1) / Math.sqrt(nx * nx + ny * ny + nz * nz + Double.MIN_NORMAL);
        nx *= factor;
        ny *= factor;
        nz *= factor;
    }

    private void load(int wanted) {
        if (wanted != triangle) {
            triangle = wanted;
            if (wanted < scene.firstTriangle(figure) || wanted >= scene.firstTriangle(figure + 1)) {
                figure = scene.figureOf(wanted);
            }
            project(scene.figures.get(figure).surface(), scene.matrix(figure), wanted - scene.firstTriangle(figure));
        }
    }

    private void project(ShadedMesh surface, double[] matrix, int own) {
        for (int corner = 0; corner < 3; corner++) {
            int node = 3 * surface.triangles()[3 * own + corner];
            for (int axis = 0; axis < 3; axis++) {
                corners[3 * corner + axis] = Matrices.point(matrix, axis, surface.points(), node);
                normals[3 * corner + axis] = Matrices.direction(matrix, axis, surface.normals(), node);
            }
        }
        double ux = corners[3] - corners[0];
        double uy = corners[4] - corners[1];
        double vx = corners[6] - corners[0];
        double vy = corners[7] - corners[1];
        double area = ux * vy - vx * uy;
        double rate = area == 0 ? 0 : 1 / area;
        front = area < 0;
        bx = vy * rate;
        by = -vx * rate;
        cx = -uy * rate;
        cy = ux * rate;
    }
}
