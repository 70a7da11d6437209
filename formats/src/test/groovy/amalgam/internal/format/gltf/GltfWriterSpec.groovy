package amalgam.internal.format.gltf

import static amalgam.modeling.Solids.box

import amalgam.error.AmalgamException
import amalgam.geometry.Vector
import amalgam.internal.format.Format
import amalgam.internal.support.Json
import amalgam.material.Color
import amalgam.material.Material
import amalgam.modeling.Curves
import amalgam.modeling.Faces
import amalgam.modeling.Solids
import amalgam.shape.Shape
import amalgam.testing.ExportSpecification
import de.javagl.jgltf.model.GltfModel
import de.javagl.jgltf.model.io.GltfModelReader
import java.awt.image.BufferedImage
import javax.imageio.ImageIO

class GltfWriterSpec extends ExportSpecification {
    def "the Khronos validator has no errors or warnings"() {
        given:
        def rich = material(pbrSource: [
            values: [color: [1.05, 0.5, 0.2], transmission: 0.5, thickness: 2, attenuationDistance: 50, dispersion: 1, ior: 1.4,
                     clearcoat: 1, sheen: 0.5, anisotropy: 0.3, iridescence: 1, specularIntensity: 0.5, emissive: [0, 4, 0],
                     normalScale: [2, 2], opacity: 0.5, transparent: true],
            textures: [color: picture('c.jpg', 90), normal: picture('n.png', 128), roughness: picture('r.bmp', 10),
                       metalness: picture('m.png', 20, 6), ao: 'n.png', clearcoat_normal: 'n.png']])
        def curved = [Solids.sphere(2), Solids.cone(2, 0, 3, 360), Solids.torus(3, 1, 360), Faces.circle(2)]
        def shapes = [
            robot: robot(), pins: hundredPins(), odd: oddlyNamed(), mixed: mixed(),
            rich: group('rich', curved).withMaterial(rich),
            brushed: box(1, 1, 1).withMaterial(material(pbrSource: [anisotropy: 1, metalness: 1])),
            large: at(Solids.torus(150, 50, 360), 1, 2, 3),
            shipped: group('shipped', ['PLA', 'Brass', 'MDF', 'Acrylic'].collect { box(1, 1, 1).withMaterial(it) })]
        def files = shapes.collect { name, shape -> export(Format.GLTF, shape, name) }
        files << export(Format.GLTF_JSON, shapes.rich, 'text')

        expect:
        report('validate_gltf.mjs', files) == [[]] * files.size()
        Json.read(files.last()).extensionsUsed*.minus('KHR_materials_').toSet() ==
            'transmission volume dispersion ior clearcoat sheen anisotropy iridescence specular emissive_strength'.split() as Set
    }

    def "a box is in metres with Y up, in linear colour, and not metallic"() {
        when:
        def gltf = json(at(box(10, 20, 30), 0, 10, 0).colored(Color.of('#808080')))
        def positions = gltf.accessors[gltf.meshes[0].primitives[0].attributes.POSITION]

        then:
        near([positions.min, positions.max], [[-0.005, -0.015, -0.020], [0.005, 0.015, 0]])
        positions.count == 24
        near(gltf.materials[0].pbrMetallicRoughness.baseColorFactor, [0.216, 0.216, 0.216, 1], 5e-4)
        gltf.materials[0].pbrMetallicRoughness.metallicFactor == 0
        gltf.asset.generator == 'App & Co'
    }

    def "an assembly keeps its tree, names, colours and placements"() {
        when:
        def tips = model(robot()).nodeModels.findAll { it.name == 'tip' }

        then:
        tips.collect { [it.parent.parent.name, it.parent.name] } == [['robot', 'left'], ['robot', 'right']]
        near(tips.collect { it.computeGlobalTransform(null)[12..14] }, [[0.04, 0.007, 0], [0.1, 0.007, -0.04]])
        tips.every { it.meshModels[0].meshPrimitiveModels[0].materialModel.baseColorFactor == [0, 0, 1, 1] as float[] }
        model(oddlyNamed()).nodeModels.tail()*.name == ODD_NAMES
    }

    def "a shape is stored once, however it is named or coloured"() {
        given:
        def cube = box(1, 1, 1)

        expect:
        json(hundredPins()).with { meshes.size() == 1 && nodes.size() == 101 }
        json(group('two', [cube.colored(Color.of('red')), cube])).with { meshes.size() == 2 && accessors.size() == 3 }
    }

    def "curves are lines, vertices points, and faces have two sides"() {
        when:
        def gltf = json(mixed())
        def primitives = gltf.meshes*.primitives*.first()

        then:
        primitives*.mode == [null, null, 1, 0]
        primitives.take(2).collect { gltf.materials[it.material].doubleSided } == [null, true]
        near(gltf.accessors[primitives[2].attributes.POSITION].max, [0.05, 0, 0])
    }

    def "textures lie at true scale on flat and on round faces"() {
        given:
        def wood = material(map: picture('wood.png', 99), textureSize: 20)
        def primitive = model(Solids.cylinder(10, 30).withMaterial(wood)).meshModels[0].meshPrimitiveModels[0]
        def (points, coordinates, indices) = [primitive.attributes.POSITION, primitive.attributes.TEXCOORD_0, primitive.indices]*.accessorData
        def distance = { data, a, b -> Math.sqrt((0..<data.numComponentsPerElement).sum { (data.get(a, it) - data.get(b, it)) ** 2 }) }

        expect:
        (0..<indices.numElements).step(3).every {
            def (a, b) = [indices.getInt(it), indices.getInt(it + 1)]
            near(20 * distance(coordinates, a, b) / (1000 * distance(points, a, b)), 1, 0.002)
        }
        primitive.materialModel.baseColorFactor == [1, 1, 1, 1] as float[]
        primitive.materialModel.baseColorTexture != null
    }

    def "roughness and metalness maps become the green and blue of one picture"() {
        given:
        def worn = material(roughnessMap: picture('r.png', 100), metalnessMap: picture('m.png', 200, 8))
        def look = model(box(1, 1, 1).withMaterial(worn)).materialModels[0]
        def data = look.metallicRoughnessTexture.imageModel.imageData
        def image = ImageIO.read(new ByteArrayInputStream(new byte[data.remaining()].tap { data.get(it) }))

        expect:
        image.raster.getPixel(7, 7, new int[3]) == [255, 100, 200] as int[]
        [look.roughnessFactor, look.metallicFactor] == [1, 1]
    }

    def "a picture in CMYK, which the validator would reject, is refused"() {
        given:
        output([TOOLS.resolve('venv/bin/python'), '-c', "import sys, PIL.Image; PIL.Image.new('CMYK', (2, 2)).save(sys.argv[1])", folder.resolve('ink.jpg')])

        when:
        material(map: 'ink.jpg')

        then:
        def error = thrown(AmalgamException)
        error.message.contains('save it as RGB')
    }

    def "glass is opaque with transmission, and a see-through colour blends"() {
        when:
        def (glass, tinted) = json(group('two', [box(1, 1, 1).withMaterial('Glass'), box(1, 1, 1).colored(Color.of('#FF000033'))])).materials

        then:
        glass.alphaMode == null
        glass.extensions == [KHR_materials_ior: [ior: 1.52], KHR_materials_transmission: [transmissionFactor: 0.95]]
        tinted.alphaMode == 'BLEND'
        near(tinted.pbrMetallicRoughness.baseColorFactor, [1, 0, 0, 0.2])
    }

    private static Shape mixed() {
        group('mixed', [box(1, 1, 1), Faces.circle(3), Curves.line(Vector.ZERO, new Vector(50, 0, 0)), box(1, 1, 1).vertices()[0]])
    }

    private Material material(Map properties) {
        evaluated { Material.of([name: 'Test'] + properties) }
    }

    private String picture(String name, int grey, int side = 4) {
        def image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY)
        image.raster.setPixels(0, 0, side, side, [grey] * (side * side) as int[])
        assert ImageIO.write(image, name.takeAfter('.'), folder.resolve(name).toFile())
        name
    }

    private Map json(Shape shape) {
        Json.read(export(Format.GLTF_JSON, shape))
    }

    private GltfModel model(Shape shape) {
        new GltfModelReader().read(export(Format.GLTF, shape))
    }
}
