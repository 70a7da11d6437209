package amalgam.testing

import groovy.transform.CompileStatic
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.nio.file.Path

/** Meshes as lists of triangles, each a list of three points, and their files. */
class Meshes {

    private static final List<List<Integer>> SIDES =
            [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]

    static List cube(Number size, List at = [0, 0, 0]) {
        def corners = (0..7).collect { i -> (0..2).collect { axis -> at[axis] + size * (i >> axis & 1) } }
        SIDES.collectMany { a, b, c, d -> [corners[a, b, c], corners[a, c, d]] }
    }

    /** A cube whose sides are tiled with squares of 1 mm, in 12 n² triangles. */
    @CompileStatic
    static List tiledCube(int size, List<Number> at = [0, 0, 0] as List<Number>) {
        List triangles = []
        for (int square = 0; square < 6 * size * size; square++) {
            int side = square.intdiv(size * size)
            int axis = side % 3
            List<List<Double>> four = []
            for (int corner in side < 3 ? [0, 2, 3, 1] : [0, 1, 3, 2]) {
                double[] point = at as double[]
                point[axis] += side < 3 ? 0 : size
                point[(axis + 1) % 3] += square % size + (corner & 1)
                point[(axis + 2) % 3] += square.intdiv(size) % size + (corner >> 1)
                four << point.toList()
            }
            triangles << [four[0], four[1], four[2]] << [four[0], four[2], four[3]]
        }
        triangles
    }

    static List insideOut(List triangles) {
        triangles*.reverse()
    }

    /** A regular polygon, turned round Z in as many steps. */
    static List torus(int steps) {
        def point = { i, j ->
            def (u, v) = [i, j].collect { 2 * Math.PI * (it % steps) / steps }
            [(30 + 10 * Math.cos(v)) * Math.cos(u), (30 + 10 * Math.cos(v)) * Math.sin(u), 10 * Math.sin(v)]
        }
        [0..<steps, 0..<steps].combinations().collectMany { i, j ->
            [[point(i, j), point(i + 1, j), point(i + 1, j + 1)], [point(i, j), point(i + 1, j + 1), point(i, j + 1)]]
        }
    }

    @CompileStatic
    static byte[] binary(List<List<List<Number>>> triangles, String header = 'solid, though binary') {
        def out = ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN)
        out.put(header.padRight(80).bytes).putInt(triangles.size())
        for (triangle in triangles) {
            out.put(new byte[12])
            for (point in triangle) {
                out.putFloat(point[0].floatValue()).putFloat(point[1].floatValue()).putFloat(point[2].floatValue())
            }
            out.putShort(0 as short)
        }
        out.array()
    }

    static String text(List triangles) {
        def facets = triangles.collect { triangle ->
            "facet normal 0 0 0\nouter loop\n${triangle.collect { "vertex ${it.join(' ')}\n" }.join()}endloop\nendfacet\n"
        }
        "solid one facet or vertex\n${facets.join()}endsolid one facet or vertex\n"
    }

    static String xml(List triangles) {
        def vertices = triangles.sum().collect { x, y, z -> "<vertex x='$x' y='$y' z='$z'/>" }
        def corners = triangles.indices.collect { "<triangle v1='${3 * it}' v2='${3 * it + 1}' v3='${3 * it + 2}'/>" }
        "<mesh><vertices>${vertices.join()}</vertices><triangles>${corners.join()}</triangles></mesh>"
    }

    /** Each as its three corners. */
    @CompileStatic
    static List<List<List<Float>>> facets(Path file) {
        def bytes = ByteBuffer.wrap(file.toFile().bytes).order(ByteOrder.LITTLE_ENDIAN)
        (0..<(bytes.limit() - 84).intdiv(50)).collect { int facet ->
            [1, 2, 3].collect { int corner ->
                int start = 84 + 50 * facet + 12 * corner
                List.of(bytes.getFloat(start), bytes.getFloat(start + 4), bytes.getFloat(start + 8))
            }
        }
    }

    /** Sides, joined by position, that have no length or are not run along exactly once each way. */
    @CompileStatic
    static int unpairedSides(List<List<List<Float>>> facets) {
        Map<List, Integer> counts = [:]
        facets.each { facet -> 3.times { int i -> counts.merge([facet[i], facet[(i + 1) % 3]], 1, Integer::sum) } }
        counts.count { side, count -> count != 1 || side[0] == side[1] || counts[side.reverse()] != 1 } as int
    }

    @CompileStatic
    static double volumeOf(List<List<List<Float>>> facets) {
        double sum = 0
        for (facet in facets) {
            for (int i = 0; i < 3; i++) {
                double cross = (double) facet[1][(i + 1) % 3] * facet[2][(i + 2) % 3] - (double) facet[1][(i + 2) % 3] * facet[2][(i + 1) % 3]
                sum += cross * facet[0][i]
            }
        }
        sum / 6
    }

}
