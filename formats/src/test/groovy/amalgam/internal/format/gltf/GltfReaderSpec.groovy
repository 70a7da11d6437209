package amalgam.internal.format.gltf

import amalgam.internal.support.Json
import amalgam.modeling.Exports
import amalgam.modeling.Imports
import amalgam.testing.ExportSpecification
import amalgam.testing.ImportSpecification
import java.nio.ByteBuffer
import java.nio.ByteOrder

class GltfReaderSpec extends ImportSpecification {

    static final List<Integer> CORNERS = [0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5]
    static final List<Integer> STRIP = [6, 7, 2, 3, 1, 7, 5, 6, 4, 2, 0, 1, 4, 5]

    /** The corners of a box of 1 x 2 x 3, 16 bytes apart; then its triangles and its strip, as bytes. */
    static byte[] data() {
        def out = ByteBuffer.allocate(128 + 36 + 14).order(ByteOrder.LITTLE_ENDIAN)
        8.times { i -> [i & 1, 2 * (i >> 1 & 1), 3 * (i >> 2), 99].each { out.putFloat(it as float) } }
        out.put((CORNERS + STRIP) as byte[]).array()
    }

    static String scene(Map changes = [:]) {
        Json.write([
            asset: [version: '2.0'],
            scenes: [[nodes: [0]]],
            nodes: [[mesh: 0]],
            meshes: [[name: 'box', primitives: [[attributes: [POSITION: 0], indices: 1]]]],
            materials: [[pbrMetallicRoughness: [baseColorFactor: [0.2158605, 0, 1, 0.5]]], [pbrMetallicRoughness: [:]]],
            accessors: [[bufferView: 0, componentType: 5126, count: 8, type: 'VEC3']] +
                [[0, 36], [36, 14], [0, 6], [6, 30]].collect { start, count -> [bufferView: 1, byteOffset: start, componentType: 5121, count: count, type: 'SCALAR'] },
            bufferViews: [[buffer: 0, byteLength: 128, byteStride: 16], [buffer: 0, byteOffset: 128, byteLength: 50]],
            buffers: [[uri: "data:application/octet-stream;base64,${data().encodeBase64()}".toString()]],
        ] + changes)
    }

    static Map primitives(List<Map> each) {
        [meshes: [[name: 'box', primitives: each.collect { [attributes: [POSITION: 0]] + it }]]]
    }

    def 'metres with Y up become millimetres with Z up: #kind'() {
        when:
        def shape = read('box.gltf', scene(changes))

        then:
        shape.valid && near(corners(shape), box.collect { 1000 * it }, 1e-3)
        near(shape.volume / shape.boundingBox.size.toArray().inject(1) { all, side -> all.multiply(side) }, 1)

        where:
        kind                  | changes                                                                                | box
        'as it is'            | [:]                                                                                    | [0, -3, 0, 1, 0, 2]
        'a strip'             | primitives([[indices: 2, mode: 5]])                                                    | [0, -3, 0, 1, 0, 2]
        'no scene'            | [scenes: [], nodes: [[mesh: 0], [children: [0], translation: [0, 5, 0]]]]              | [0, -3, 5, 1, 0, 7]
        'a turn about Y'      | [nodes: [[mesh: 0, rotation: [0, 0.7071, 0, 0.7071], translation: [10, 0, 0]]]]        | [10, 0, 0, 13, 1, 2]
        'a mirror'            | [nodes: [[mesh: 0, matrix: [-2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1]]]]        | [-2, -4, 0, 0, -1, 2]
        'a scaled parent'     | [nodes: [[children: [1], scale: [2, 2, 2]], [mesh: 0, translation: [1, 0, 0]]]]        | [2, -6, 0, 4, 0, 4]
        'a required material' | [extensionsRequired: ['KHR_materials_unlit', 'KHR_texture_transform']]                 | [0, -3, 0, 1, 0, 2]
    }

    def 'a sparse accessor replaces some points'() {
        given: 'the first index of the strip, 6, takes the first point'
        def changed = Json.parse(scene(), 'scene')
        changed.accessors[0].sparse = [count: 1, indices: [bufferView: 1, byteOffset: 36, componentType: 5121], values: [bufferView: 2]]
        changed.bufferViews << [buffer: 1, byteLength: 12]
        changed.buffers << [uri: 'data:;base64,' + ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN).putFloat(0).putFloat(2).putFloat(4).array().encodeBase64()]

        expect:
        near(corners(read('sparse.gltf', Json.write(changed))), [0, -4000, 0, 1000, 0, 2000])
    }

    def 'primitives that are closed only together are one body, whose colour is not linear and has no alpha unless it blends'() {
        when:
        def shape = read('sides.gltf', scene(primitives([[indices: 3, material: 1], [indices: 4, material: 0], [mode: 1]])))

        then:
        near(shape.volume, 6e9, 1) && shape.name == 'box' && shape.color.toString() == '#8000FF'
        warnings.any { it.contains('only triangles') }
    }

    def 'a buffer may be a file beside it, and a change to that is noticed'() {
        given:
        def file = save('apart.gltf', scene(buffers: [[uri: 'my%20data.bin']]))

        expect:
        save('my data.bin', data()) && near(Imports.gltf(file, 1, false).volume, 6)
        save('my data.bin', data().tap { Arrays.fill(it, 128, 134, 0 as byte) }) && near(Imports.gltf(file, 1, true).area, 20)
    }

    def 'an assembly comes back from .#extension with its names, colours and placements, and copies share their geometry'() {
        given:
        def file = folder.resolve("robot.$extension")

        when:
        Exports.write(ExportSpecification.robot(), file)
        def robot = read(file)

        then:
        robot.name == 'robot' && robot.members*.name == ['left', 'right']
        near(corners(robot.member('right/tip')), [99, 39, 6, 101, 41, 8], 1e-4)
        robot.member('left').members*.color*.toString() == ['#FF0000', '#0000FF']
        robot.member('left/block').baseKey() == robot.member('right/block').baseKey()

        where:
        extension << ['glb', 'gltf']
    }

    def 'a bad file is refused: #message'() {
        expect:
        refusal('bad.glb', content).contains(message)

        where:
        content                                                           | message
        '{"a": 1}'                                                        | 'not glTF'
        scene().take(90)                                                  | 'not well-formed JSON'
        'glTF\1\0\0\0\0\0\0\0'                                            | "version '1'"
        'glTF\2\0\0\0\0\0\0\0\177\0\0\0JSON{}'                            | 'cut short'
        scene(extensionsRequired: ['KHR_draco_mesh_compression'])         | "extension 'KHR_draco_mesh_compression'"
        scene(nodes: [[children: [0]]])                                   | 'holds itself'
        scene(nodes: (1..40).collect { [children: [it, it]] } + [[:]])    | 'placed parts'
        scene(nodes: [[mesh: 3]])                                         | "entry '3' of its meshes"
        scene(nodes: [[mesh: 0, scale: [1]]])                             | 'not 3 numbers'
        scene(buffers: [[uri: 'lost.bin']])                               | "'lost.bin', which is not in its folder"
        scene(buffers: [[uri: '../outside.bin']])                         | 'not in its folder'
        scene(primitives([[indices: 3]]))                                 | "'box' is not closed"
        scene().replaceFirst(/"count": ?8/, '"count": 7')                 | 'vertex 7 of 7'
        scene().replaceFirst(/"count": ?36/, '"count": 15000003')         | 'limit of 5,000,000 triangles'
    }

}
