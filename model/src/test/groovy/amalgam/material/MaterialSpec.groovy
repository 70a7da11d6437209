package amalgam.material

import amalgam.error.AmalgamException
import amalgam.error.SourceLine
import amalgam.geometry.Location
import amalgam.internal.support.Evaluation
import amalgam.modeling.Arranging
import amalgam.modeling.Solids
import java.awt.image.BufferedImage
import java.nio.file.Files
import java.nio.file.Path
import java.util.function.Supplier
import javax.imageio.ImageIO
import spock.lang.Specification
import spock.lang.TempDir

class MaterialSpec extends Specification {
    @TempDir
    Path folder

    List<String> warnings = []
    List<String> inputs = []

    def "the molar mass of #formula is #mass"() {
        expect:
        Math.abs(define(formula: formula).molarMass - mass) < 0.01

        where:
        formula      | mass
        'Fe'         | 55.845
        'H₂O'        | 18.015
        'Al2O3'      | 101.96
        'Ca(OH)2'    | 74.09
        'CuSO4·5H2O' | 249.68
        'K4[Fe(CN)6]' | 368.35
        '(C3H4O2)n'  | 72.06
        'Cu0.5Zn0.5' | 64.46
    }

    def "any text is a formula or is refused as one"() {
        given:
        def random = new Random(1)
        def results = (1..500).collect {
            try {
                define(formula: (0..random.nextInt(8)).collect { 'CHO()[]2.n·x'[random.nextInt(12)] }.join()).molarMass > 0
            } catch (AmalgamException e) {
                e.message.contains('formula') ? 'refused' : e
            }
        }

        expect:
        results.toSet() == [true, 'refused'] as Set
    }

    def "#properties is refused"() {
        when:
        define(properties)

        then:
        def failure = thrown(AmalgamException)
        failure.message.contains(hint)

        where:
        properties                     | hint
        [density: 7850]                | 'divide a figure in kg/m³ by 1000'
        [density: 0]                   | 'density is 0'
        [density: Double.NaN]          | 'density is NaN'
        [density: '1,24']              | 'must be a number'
        [youngsModulus: 210_000]       | 'in GPa'
        [roughness: 35]                | 'from 0 to 1'
        [color: 'gren']                | "did you mean 'green'"
        [color: [255, 0, 0]]           | 'each from 0 to 1'
        [densty: 1]                    | "did you mean 'density'"
        [formula: 'Xx2']               | "'Xx'"
        [base: 'PETF']                 | "did you mean 'PETG'"
        [map: 'absent.png']            | 'absent.png'
        [map: 'data:image/png;base64,AAAA'] | 'save it as PNG or JPEG'
        [pbrSource: 5]                 | 'a map, the path of a JSON file'
        [pbrSource: [sheen: 'much']]   | "sheen is 'much'"
    }

    def "every shipped material has a density, and every figure a source"() {
        given:
        def all = evaluated { Catalog.current().names().collect(Material::named).unique() }

        expect:
        all.size() >= 25
        all.every { it.density > 0 && it.sources.keySet() == it.physics().figures().keySet()*.key().toSet() }
        warnings == []
    }

    def "names are found whatever their case, spaces and spelling of aluminium"() {
        expect:
        evaluated { ['pla', 'aluminum-6061', 'STEEL', 'pmma'].collect(Material::named) }*.density == [1.24, 2.7, 7.85, 1.19]
    }

    def "an unknown name is a label with a warning, and gives no mass"() {
        when:
        def shape = evaluated { Solids.box(1, 1, 1).withMaterial('Bras') }
        shape.mass

        then:
        def failure = thrown(AmalgamException)
        failure.message.contains('density is unknown')
        shape.material.name == 'Bras'
        warnings.size() == 1
        warnings[0].contains("did you mean 'Brass'")
    }

    def "members inherit a material, and mass and its centre follow"() {
        given:
        def cube = Solids.box(10, 10, 10)
        def pair = Arranging.compound([cube, cube.moved(Location.at(40, 0, 0)).withMaterial(define(density: 3))])
            .withMaterial(define(density: 1))

        expect:
        Math.abs(pair.mass - 4) < 1e-9
        Math.abs(pair.centerOfMass.x() - 30) < 1e-9
    }

    def "a project overrides, adds and derives materials, saved as #charset"() {
        given:
        folder.resolve('materials.toml').bytes = (mark + '''
            ["Grünes PLA"]
            base = "PLA"
            color = "green"
            [PLA]
            density = 1.3
            [Steel]
            yield_strength = 250
            source = "Mill certificate"
            '''.stripIndent().replace('\n', '\r\n')).getBytes(charset)

        when:
        def (green, steel) = evaluated { ['Grünes PLA', 'S235'].collect(Material::named) }

        then:
        [green.name, green.density, green.color, green.formula] == ['Grünes PLA', 1.3, Color.of('green'), '(C3H4O2)n']
        !green.sources.containsKey('density')
        [steel.density, steel.yieldStrength, steel.sources.yieldStrength] == [7.85, 250, 'Mill certificate']

        where:
        charset        | mark
        'UTF-8'        | '\uFEFF'
        'UTF-16LE'     | '\uFEFF'
        'windows-1252' | ''
    }

    def "a fault in materials.toml names that file: #hint"() {
        given:
        folder.resolve('materials.toml').text = text

        when:
        evaluated { Material.named('A') }

        then:
        def failure = thrown(AmalgamException)
        failure.message.contains(hint)
        failure.sourceLine().get().toString().contains('materials.toml')

        where:
        text                               | hint
        '[A]\nbase = "B"\n[B]\nbase = "A"' | 'chain of bases is circular'
        '[A]\ncolour = "red"'              | "did you mean 'color'"
        'density = 1'                      | 'outside any material'
        '[A]\ndensity = 1,2'               | 'not valid TOML'
    }

    def "the project's file is an input even when it is absent"() {
        when:
        evaluated { Material.named('PLA') }

        then:
        inputs == ['materials.toml']
    }

    def "toThreeJs leaves out the defaults"() {
        expect:
        define(density: 1, color: 'white', metalness: 0, roughness: 1, ior: 1.5, transparent: false, emissive: '#000').toThreeJs() == [:]
        define(color: 0xFF8000, metalness: 1, roughness: 0.35).toThreeJs() == [color: '#FF8000', metalness: 1, roughness: 0.35]
        define(color: '#FF000033').toThreeJs() == [color: '#FF0000', opacity: 0.2, transparent: true]
    }

    def "opacity without transparent draws a warning"() {
        expect:
        define(color: 'red', opacity: 0.5).color.alpha() == 255
        warnings[0].contains('transparent')
    }

    def "a source wins over the plain fields, fills them in and keeps its other keys"() {
        when:
        def material = define(roughness: 0.9, metalness: 0.1, pbrSource: source)

        then:
        material.toThreeJs() == [roughness: 0.2, metalness: 0.1, sheen: 0.5]
        material.roughness == 0.2d

        where:
        source << [
            [roughness: 0.2, sheen: 0.5],
            [name: 'Velvet', values: [roughness: 0.2, sheen: 0.5]],
            { -> [roughness: 0.2, sheen: 0.5] },
            { -> [roughness: 0.2, sheen: 0.5] } as PbrSource,
            { -> [roughness: 0.2, sheen: 0.5] } as Supplier,
            Material.of(name: 'Velvet', pbrSource: [roughness: 0.2, sheen: 0.5]),
        ]
    }

    def "wood from a JSON file is as brown as its colour map"() {
        given:
        def library = Files.createDirectory(folder.resolve('library'))
        def image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB)
        image.setRGB(0, 0, 2, 2, [0x8B5A2B] * 4 as int[], 0, 2)
        ImageIO.write(image, 'png', library.resolve('oak.png').toFile())
        library.resolve('oak.json').text = '\uFEFF{"values": {"color": [1, 1, 1]}, "textures": {"color": "oak.png", "ao": "oak.png"}}'

        when:
        def oak = define(base: 'Plywood', pbrSource: 'library/oak.json')

        then:
        [oak.map, oak.aoMap, oak.density] == ['oak.png', 'oak.png', 0.68]
        oak.color == Color.of('#8B5A2B')
        define(base: 'Plywood', map: 'library/oak.png').color == Color.of('#8B5A2B')
        inputs.containsAll(['library/oak.json', 'library/oak.png'])
        oak == define(base: 'Plywood', pbrSource: 'library/oak.json')
    }

    private Material define(Map properties) {
        evaluated { Material.of([name: 'Test'] + properties) }
    }

    private <T> T evaluated(Closure<T> work) {
        def (root, heard, read) = [folder, warnings, inputs]
        new Evaluation() {
            void warn(String message, SourceLine line) {
                heard << message
            }

            void dependsOn(Path file) {
                read << root.relativize(file).toString()
            }

            Path resolve(String path) {
                root.resolve(path)
            }

            Path projectRoot() {
                root
            }
        }.run(work)
    }
}
