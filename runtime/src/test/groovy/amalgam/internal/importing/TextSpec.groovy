package amalgam.internal.importing

import amalgam.modeling.Text
import amalgam.testing.ImportSpecification
import amalgam.testing.Scripts
import java.nio.file.Files
import spock.util.environment.RestoreSystemProperties

class TextSpec extends ImportSpecification {

    def setupSpec() {
        python('write_fonts.py')
    }

    def 'the bundled font gives what build123d 0.13 makes of the same file: #string'() {
        when:
        def text = Scripts.shape("text('$string', 20)")

        then:
        text.valid && text.faces().size() == faces
        near(text.area, area, area * 1e-4)
        near(corners(text), [-width / 2, -height / 2, 0, width / 2, height / 2, 0], 0.01)

        where:
        string                | faces | area     | width   | height
        'B8i'                 | 4     | 157.5165 | 25.918  | 14.6875
        'AVATAR To'           | 8     | 416.5712 | 99.5215 | 13.9551
        'H\\nHH'              | 3     | 188.8727 | 25.6152 | 36.7578
        'He\u0301llo, wörld'  | 14    | 437.5300 | 101.553 | 17.2852
    }

    def 'outlines, kerning and lines follow the font: #call in #file'() {
        when:
        def text = Scripts.shape("text($call, 10, fontPath: '$file', textAlign: TextAlign.LEFT, align: Align.NONE)", folder)

        then:
        text.valid && text.faces().size() == faces
        near(text.area, area) && near(corners(text), box)

        where:
        file       | call                              | faces | area | box
        'bars.ttf' | "'T'"                             | 1     | 12   | [0, 0, 0, 5, 8, 0]
        'bars.otf' | "'TT'"                            | 1     | 23.5 | [0, 0, 0, 9.5, 8, 0]
        'bars.ttf' | "'DI'"                            | 2     | 20   | [0, 0, 0, 7, 8, 0]
        'bars.otf' | "'D'"                             | 1     | 12   | [0, 0, 0, 6, 3, 0]
        'bars.ttc' | "'I\\r\\nI', lineSpacing: 2"      | 2     | 16   | [0, -24, 0, 1, 8, 0]
        'bars.ttc' | "'I', fontStyle: FontStyle.BOLD"  | 1     | 16   | [0, 0, 0, 2, 8, 0]
    }

    def 'engraving takes whole letters where their outlines overlap'() {
        expect:
        near(Scripts.shape('''part {
            box(20, 20, 4)
            sketch(faces().highest(Z)) { text('TT', 10, fontPath: 'bars.ttf') }
            extrude(-1, mode: SUBTRACT)
        }''', folder).volume, 1600 - 23.5)
    }

    @RestoreSystemProperties
    def 'an installed font is found by its name, and a misspelt one is suggested'() {
        given:
        Files.copy(folder.resolve('bars.ttc'), Files.createDirectories(folder.resolve('.fonts/own')).resolve('BARS.TTC'))
        System.setProperty('user.home', folder.toString())

        expect:
        near(Scripts.shape("text('I', 10, font: 'bars')").area, 8)
        near(Scripts.shape("text('I', 10, font: 'Bars Bold')").area, 16)
        Scripts.problem("text('I', 10, font: 'Barz')").message().contains("did you mean 'Bars'")
        Scripts.problem("text('I', 10, font: 'Bars', fontStyle: FontStyle.ITALIC)").message().contains('style ITALIC')
    }

    def 'letters stand on a path, and turn with it'() {
        when:
        def up = Scripts.shape("text('II', 10, fontPath: 'bars.ttf', path: line([3, 2], [3, 50]))", folder)
        def round = Scripts.shape("""text('I', 10, fontPath: 'bars.ttf', path: XZ * centerArc([0, 0], 20, 180, -180),
                positionOnPath: 0.5, align: [CENTER, MIN])""", folder)

        then:
        near(corners(up), [-5, 2, 0, 3, 9, 0])
        near(corners(round), [-0.5, 0, 20, 0.5, 0, 28])
        Scripts.run("text('Amalgam', 10, path: line([0, 0], [5, 0]))").warnings[0].message().contains('past the end')
    }

    def 'accents and strokes that overlap give valid faces, at any size'() {
        expect:
        [0.2, 300].every { size ->
            def text = Text.of('ÇçĄęØŁđħ₤₧Ų╬__ffj', size).flat()
            text.valid && near(text.area / size ** 2, Text.of('ÇçĄęØŁđħ₤₧Ų╬__ffj', 1).flat().area, 1e-5)
        }
    }

    def 'there is no silent substitute: #call'() {
        given:
        save('cut.ttf', folder.resolve('bars.ttf').bytes[0..200] as byte[])
        save('web.woff', 'wOFF')

        expect:
        Scripts.problem(call, folder).message() =~ message

        where:
        call                                  | message
        "text('A', 10, font: 'No Such Face')" | "no font called 'No Such Face'"
        "text('A漢', 10)"                     | /no glyph for '漢' \(U\+6F22\)/
        "text(' ', 10)"                       | 'empty or blank'
        "text('A', -1)"                       | 'size is -1'
        "text('I', 10, fontPath: 'bar.ttf')"  | "did you mean 'bars.ttf'"
        "text('I', 10, fontPath: 'cut.ttf')"  | 'not a usable font'
        "text('I', 10, fontPath: 'web.woff')" | 'WOFF'
        "text('I', 10, path: circle(5))"      | 'path'
    }

}
