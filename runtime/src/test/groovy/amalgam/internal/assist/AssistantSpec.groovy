package amalgam.internal.assist

import amalgam.internal.script.Language
import amalgam.testing.Command
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir

/** In each text, § stands for the cursor. */
class AssistantSpec extends Specification {

    @Shared
    @TempDir
    Path folder

    def setupSpec() {
        Command.write(folder, 'amalgam.toml', '')
        Command.write(folder, 'materials.toml', '[Bamboo]\ndensity = 0.7\n')
        Command.write(folder, 'hardware.toml', '[bearing]\nR4 = { bore = 6.35, outside = 15.875, width = 4.978 }\n')
        Command.write(folder, 'parts/lib/nuts.groovy', '''\
            sizes = include('sizes.groovy')
            def hidden = 1
            // A plain nut.
            def hexNut(size, height = 3) { extrude(regularPolygon(size, 6), height) }
            '''.stripIndent())
        Command.write(folder, 'parts/lib/sizes.groovy', "wall = 2\nagain = include('nuts.groovy')")
        Command.write(folder, 'parts/lib/table.csv', '')
    }

    def '#text offers #offered, and not #left'() {
        when:
        def names = ask(text, 'completions').symbols*.name

        then:
        offered - names == []
        names.intersect(left) == []

        where:
        text                                                     | offered                        | left
        'cyl§'                                                   | ['cylinder', 'XY', 'sqrt']     | ['taper', 'volume']
        'part {\n  extrude(5, ta§'                               | ['taper', 'target']            | ['arcSize']
        'extrude(5, taper: 2, §)'                                | ['both']                       | ['taper']
        'extrude(5, taper: §'                                    | ['PI']                         | ['both']
        'cylinder(max(1, 2), [3][0], §'                          | ['arcSize']                    | []
        'cylinder 1, 2, al§'                                     | ['align']                      | []
        'part(mode: ADD) { §'                                    | ['box']                        | ['mode']
        'box(1,\ncylinder(1, 2)\nsphere(3, §'                    | ['arcSize1']                   | []
        'split(XY, keep: §'                                      | ['Keep.TOP']                   | []
        'Keep.§'                                                 | ['TOP']                        | ['volume', 'box']
        'box(1).§\ndef next = 2'                                 | ['volume', 'faces', 'moved']   | ['box', 'plus']
        'def a = pos(1) * box(1) - sphere(1)\na.faces().hi§'     | ['highest', 'findAll']         | ['volume']
        'def a = box(1).faces()\n  .sortBy(Z)\na[0].center.§'    | ['cross']                      | ['area']
        'def a = part { box(1) }.moved([1, 2])\na?.boundingBox.§' | ['size', 'min']               | ['faces']
        'edges().groupBy(Z)[0].§'                                | ['highest']                    | ['radius']
        'faces().each { it.normal.§'                             | ['cross']                      | ['area']
        'for (f in faces()) { f.plane.§ }'                       | ['offset']                     | ['area']
        'def top(Plane p) { p.§ }'                               | ['offset']                     | ['area']
        'def top() { XY.offset(1) }\ntop().§'                    | ['offset']                     | ['area']
        "def w = param('w', 2.0)\nw.§"                           | ['mm', 'inch']                 | ['area']
        'def a = b\ndef b = a\nb = b.§'                          | ['volume']                     | []
        'faces().sortBy(Z, §'                                    | ['reverse']                    | ['tolerance']
        'def a = 1\nb = 2\ndef f(c) { § }\ndef d = 3'            | ['b', 'c', 'f']                | ['a', 'd']
        'part { def a = 1 }\ndef (b, c) = [1, 2]\n[].each { d, e -> §' | ['b', 'c', 'd', 'e']     | ['a']
        'println "it is ${box(1).vol§}"'                         | ['volume']                     | ['box']
        "box(1).withMaterial('§')"                               | ['PLA', 'Bamboo']              | ['box']
        'material(base: "P§'                                     | ['PETG']                       | []
        'box(1).withMaterial(§'                                  | ["'PLA'"]                      | []
        "box(1).colored('§"                                      | ['teal']                       | ['PLA']
        "export(box(1), 'a', view: '§"                           | ['iso', 'bottom']              | ['stl']
        "box(1).waived('§"                                       | ['thin-wall', 'bed']           | ['iso']
        "holeFor(screw('M§"                                      | ['M3', 'M8']                   | ['608', 'cap']
        "screw('M3', 12, head: '§')"                             | ['cap', 'button']              | ['M3']
        "bearing('§')"                                           | ['608', 'R4']                  | ['M3']
        "linearBearing('§')"                                     | ['LM8UU']                      | ['608']
        "threadedRod('§', 20)"                                   | ['M8']                         | []
        "holeFor(nut('M3'), fit: '§')"                           | ['tap', 'coarse']              | ['M3']
        "export(a, formats: ['stl', '§"                          | ['step']                       | []
        "include('§')"                                           | ['lib/']                       | []
        "include('lib/§')"                                       | ['nuts.groovy']                | ['table.csv']
        "readTable('lib/§')"                                     | ['table.csv']                  | ['nuts.groovy']
        "def n = include('lib/nuts.groovy')\nn.§"                | ['hexNut', 'sizes']            | ['hidden', 'volume']
        "n = include 'lib/nuts.groovy'\nn.sizes.§"               | ['wall']                       | ['hexNut']
        "include('lib/nuts.groovy').hexNut(3).faces().§"         | ['highest']                    | ['volume']
    }

    def '#text offers nothing'() {
        expect:
        ask(text, 'completions').symbols == []

        where:
        text << ['// box.§', '/* §', "println 'a §'", 'def bo§', 'box(1§']
    }

    def 'the constants of an option come first'() {
        expect:
        ask('box(1, align: [MIN, §', 'completions').symbols*.name.take(3) as Set == ['MIN', 'CENTER', 'MAX'] as Set
    }

    def 'each bought part that has a size offers that of its example'() {
        given:
        def words = Language.WORDS.all().findAll { word -> word.slots().any { it.name() == 'size' && it.type() == String } }

        expect:
        words.size() > 10
        words.findAll { word ->
            def size = (word.word().example() =~ /\b${word.name()}\('?(\w+)/)[0][1]
            !ask("${word.name()}('§", 'completions').symbols.any { it.name.endsWith(size) }
        }*.name() == []
    }

    def 'in #text the argument is #argument'() {
        expect:
        ask(text, 'overloads').first().argument?.name == argument

        where:
        text                                          | argument
        'cylinder(§'                                  | 'radius'
        'cylinder(max(1, 2), §)'                      | 'height'
        'cylinder(max(1, 2)§, 3)'                     | 'radius'
        'cylinder(align: MIN, 1, §'                   | 'height'
        'cylinder(radius: 1, §'                       | 'height'
        'cylinder(1, 2, align: [MIN, §'               | 'align'
        'cylinder(1, 2, §'                            | null
        'extrude(5§'                                  | 'amount'
        'extrude(circle(1)§, 5)'                      | 'faces'
        'filletPolyline([0, 0], [1, 1], [2, 0]§'      | 'points'
        'filletPolyline([0, 0], [1, 1], 2§'           | 'radius'
        'box(1).rotated(Z, §'                         | 'angle'
        "include('lib/nuts.groovy').hexNut(1, §"      | 'height = 3'
    }

    def '#text is defined in #file at "#line"'() {
        when:
        def place = ask(text, 'symbolsAt').first().place

        then:
        place.file.fileName.toString() == file
        place.text.substring(place.start).startsWith(line)

        where:
        text                                                   | file           | line
        'def a = 1\npart { def a = 2; box(§a) }'               | 'part.groovy'  | 'a = 2'
        'def a = 1\npart { def a = 2 }\na = 3\nbox(a§)'        | 'part.groovy'  | 'a = 1'
        'l§eg(2)\nShape leg(double h) { box(h) }'              | 'part.groovy'  | 'leg(double'
        'def box = { a -> a }\nb§ox(1)'                        | 'part.groovy'  | 'box = {'
        "def n = include('lib/nuts.groovy')\nn.hex§Nut(3)"     | 'nuts.groovy'  | 'hexNut(size'
        "def n = include('lib/nuts.groovy')\nn.sizes.w§all"    | 'sizes.groovy' | 'wall = 2'
        "include('lib/si§zes.groovy')"                         | 'sizes.groovy' | 'wall'
    }

    def '#text is explained with "#said"'() {
        expect:
        ask(text, 'symbolsAt').first().doc.contains(said)

        where:
        text                                        | said
        'def cone = co§ne(2, 1, 3)'                 | Language.WORDS.find('cone').get().word().example()
        'sweep(fre§net: true)'                      | 'The default is `false`.'
        'box(1).vol§ume'                            | 'mm³'
        "include('lib/nuts.groovy').he§xNut(1)"     | 'A plain nut.'
        '/**\n * In mm.\n */\ndef w = 2\nbox(§w)'   | 'In mm.'
    }

    def 'includes are followed through others, and round a circle'() {
        expect:
        assistant("include('lib/nuts.groovy'); include('none.groovy')").includes()*.fileName*.toString().sort() ==
            ['nuts.groovy', 'sizes.groovy']
    }

    def 'any piece of a script can be asked about anywhere'() {
        given:
        def random = new Random(1)
        def pieces = Language.WORDS.all().collectMany { Tokens.of(it.word().example())*.text() } +
            ['def ', '\n', '"${', "'", '->', 'for (', ' in ', '=', '}', ']', '/*', '\r', 'it', 'include', '😀'] * 60

        expect:
        1000.times {
            String text = (0..random.nextInt(20)).collect { pieces[random.nextInt(pieces.size())] }.join('')
            int offset = random.nextInt(text.length() + 1)
            assistant(text).with {
                assert completions(offset).start() in 0..offset
                overloads(offset)
                symbolsAt(offset)
            }
        }
    }

    def 'brackets and variables nested thousands deep are answered'() {
        expect:
        'volume' in ask('(' * 5000 + 'box(1)' + ')' * 5000 + '.§', 'completions').symbols*.name
        'volume' in ask((1..5000).collect { "a$it = a${it - 1} + a${it - 1}\n" }.join('') + 'a5000.§', 'completions').symbols*.name
    }

    private ask(String text, String question) {
        assistant(text - '§')."$question"(text.indexOf('§'))
    }

    private Assistant assistant(String text) {
        new Assistant(new Source(folder.resolve('parts/part.groovy'), text),
            { Path file -> Optional.ofNullable(Files.isRegularFile(file) ? new Source(file, file.text) : null) }, [:])
    }

}
