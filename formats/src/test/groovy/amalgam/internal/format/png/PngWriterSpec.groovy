package amalgam.internal.format.png

import static amalgam.modeling.Solids.box
import static amalgam.modeling.Solids.cylinder
import static amalgam.modeling.Solids.sphere

import amalgam.error.AmalgamException
import amalgam.geometry.Plane
import amalgam.geometry.Vector
import amalgam.material.Color
import amalgam.modeling.Exports
import amalgam.modeling.Imports
import amalgam.modeling.Picture
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification
import java.awt.image.BufferedImage
import javax.imageio.ImageIO

/** Pictures are 200 pixels square, so a shape fills the 180 in the middle. Java's own PNG reader decodes them. */
class PngWriterSpec extends ExportSpecification {
    static final Picture SMALL = Picture.DEFAULT.size(200, 200)
    static final Picture FRONT = SMALL.view(new Vector(0, -1, 0))
    static final Picture TOP = SMALL.view(new Vector(0, 0, 1))

    BufferedImage rendered(Shape shape, Picture picture) {
        def file = folder.resolve('picture.png')
        Exports.write(shape, file, picture)
        ImageIO.read(file.toFile())
    }

    static java.awt.Color pixel(BufferedImage image, int x, int y) {
        new java.awt.Color(image.getRGB(x, y), true)
    }

    static List<Integer> alphas(BufferedImage image) {
        image.alphaRaster.getPixels(0, 0, image.width, image.height, (int[]) null) as List
    }

    /** The greatest difference in green between neighbours in a row. */
    static int roughness(BufferedImage image, int y, IntRange columns) {
        columns.collect { Math.abs(pixel(image, it, y).green - pixel(image, it + 1, y).green) }.max()
    }

    def "a ball covers the area of its disc, with a soft rim on a clear background"() {
        when:
        def alpha = alphas(rendered(sphere(7), SMALL))

        then: 'its outline adds up to half a pixel'
        near(alpha.sum() / 255, Math.PI * 90.25 ** 2, Math.PI * 90)
        alpha.first() == 0
        alpha.count { it > 0 && it < 255 } > 2 * Math.PI * 90
    }

    def "each view shows the side that faces it, the right way up"() {
        given: 'a green cube, with a red one on its +X side and a blue one on top'
        def cubes = group('cubes', [
            box(10, 10, 10).colored('lime'),
            at(box(10, 10, 10), 10, 0, 0).colored('red'),
            at(box(10, 10, 10), 0, 0, 10).colored('blue')
        ])
        def image = rendered(cubes, SMALL.view(Vector.of(view as double[])))

        expect:
        places.collect { x, y -> pixel(image, x, y).with { alpha == 0 ? '-' : [r: red, g: green, b: blue].max { it.value }.key } }
        .join() == seen

        where:
        view       | places                                       || seen
        [0, -1, 0] | [[55, 55], [145, 55], [55, 145], [145, 145]] || 'b-gr'
        [0, 1, 0]  | [[55, 55], [145, 55], [55, 145], [145, 145]] || '-brg'
        [0, 0, 1]  | [[55, 100], [145, 100]]                      || 'br'
        [0, 0, -1] | [[55, 100], [145, 100]]                      || 'gr'
    }

    def "a cylinder shows neither its seam nor its facets, as a solid or as a mesh, but a step shows its edge"() {
        given:
        def fromSeam = SMALL.view(new Vector(1, 0, 0))
        Exports.write(cylinder(5, 10), folder.resolve('mesh.stl'))

        expect:
        roughness(rendered(cylinder(5, 10), fromSeam), 100, 40..160) <= 3
        roughness(rendered(Imports.read(folder.resolve('mesh.stl')), fromSeam), 100, 40..160) <= 3
        roughness(rendered(box(10, 10, 10) + at(box(5, 1, 10), 2.5, -5, 0), FRONT), 100, 40..160) > 20
    }

    def "a hidden edge does not show"() {
        expect:
        roughness(rendered(box(10, 10, 10) + at(box(5, 1, 10), 2.5, 5, 0), FRONT), 100, 40..160) <= 3
    }

    def "a floor darkens towards the wall that stands on it"() {
        when:
        def image = rendered(box(40, 40, 2) + at(box(2, 40, 12), -19, 0, 6), TOP)
        def levels = [25, 60, 170].collect { pixel(image, it, 100).green }

        then:
        levels == levels.toSorted()
        levels.last() - levels.first() > 20
    }

    def "glass lets the background and what is behind it through"() {
        given:
        def pane = box(20, 1, 20).colored(new Color(255, 255, 255, 64))
        def image = rendered(group('window', [pane, at(box(4, 4, 4), 0, 10, 0).colored('red')]), FRONT)

        expect:
        near(pixel(image, 40, 40).alpha, 64, 2)
        pixel(image, 100, 100).with { alpha == 255 && red > green + 60 }
    }

    def "a section opens a cavity, and hatches only the cut"() {
        when:
        def image = rendered(box(20, 20, 20) - box(10, 10, 10), FRONT.section(Plane.XZ))

        then:
        roughness(image, 30, 20..180) > 20
        roughness(image, 100, 65..135) <= 3
    }

    def "an explosion leaves the background between members"() {
        given:
        def stack = group('stack', [box(10, 10, 5), at(box(10, 10, 5), 0, 0, 5)])

        expect:
        pixel(rendered(stack, FRONT), 100, 100).alpha == 255
        pixel(rendered(stack, FRONT.explode(1)), 100, 100).alpha == 0
    }

    def "it refuses: #message"() {
        when:
        rendered(box(10, 10, 10), picture())

        then:
        def error = thrown(AmalgamException)
        error.message.contains(message)

        where:
        picture                                  | message
        ({ SMALL.size(4097, 100) })              | 'from 16 to 4096 pixels'
        ({ SMALL.size(100, 0) })                 | 'from 16 to 4096 pixels'
        ({ SMALL.view(Vector.ZERO) })            | 'view has no length'
        ({ SMALL.explode(-1) })                  | 'from 0 to 10'
        ({ SMALL.section(Plane.XY.offset(-6)) }) | 'leaves nothing to show'
    }
}
