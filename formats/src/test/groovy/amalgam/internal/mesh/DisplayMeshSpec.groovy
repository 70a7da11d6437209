package amalgam.internal.mesh

import amalgam.geometry.Vector
import amalgam.internal.format.writing.WriteOptions
import amalgam.internal.shape.ShapeValue
import amalgam.modeling.Curves
import amalgam.modeling.Solids
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification

class DisplayMeshSpec extends ExportSpecification {
    def "faces and edges come in the order of the selectors"() {
        given:
        def shape = Solids.box(2, 3, 5).plus([at(Solids.box(7, 11, 13), -20, 0, 0)])
        def mesh = meshOf(shape)

        expect:
        near(mesh.faces().collect { range ->
            mean((3 * range.first()..<3 * (range.first() + range.count())).collect { mesh.triangles()[it] }.unique(), mesh.points())
        }, shape.faces()*.center*.toArray())
        near(mesh.edges().collect { mean(it.first()..<it.first() + it.count(), mesh.lines()) }, shape.edges()*.center*.toArray())
        mesh.curves() == []
    }

    def "a sphere's normals point away from its centre, at the poles too"() {
        given:
        def mesh = meshOf(Solids.sphere(2))

        expect:
        near(mesh.normals(), mesh.points().collect { it / 2 }, 1e-3)
    }

    def "the wall of a hole faces its axis, and the chords keep to the tolerance"() {
        given:
        def mesh = meshOf(Solids.box(100, 100, 2).minus([Solids.cylinder(40, 4)]))
        def wall = (0..<mesh.points().length / 3).findAll {
            Math.abs(mesh.normals()[3 * it + 2]) < 0.5 && vector(mesh.points(), it).length < 41
        }
        def rim = mesh.polylines().max { it.count() }

        expect:
        near(wall.collect { vector(mesh.normals(), it).dot(vector(mesh.points(), it)) }, [-40] * wall.size())
        40 * (1 - Math.cos(Math.PI / (rim.count() - 1))) <= 0.01
    }

    def "a curve is a polyline on that curve"() {
        given:
        def mesh = meshOf(Curves.helix(2, 4, 5, 0, false))

        expect:
        mesh.triangles().length == 0
        mesh.curves()*.count().sum() > 60
        mesh.lines().toList().collate(3).every { near(Math.hypot(it[0], it[1]), 5, 1e-3) }
    }

    def "moved copies share one meshing"() {
        given:
        def ball = Solids.sphere(1)

        expect:
        meshOf(ball).points().is(meshOf(at(ball, 5, 0, 0)).points())
    }

    private static DisplayMesh meshOf(Shape shape) {
        DisplayMesh.of(ShapeValue.of(shape).base(), WriteOptions.DEFAULTS.mesh())
    }

    private static Vector vector(double[] numbers, int index) {
        new Vector(numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2])
    }

    private static List mean(List<Integer> indices, double[] numbers) {
        (0..2).collect { axis -> indices.sum { numbers[3 * it + axis] } / indices.size() }
    }
}
