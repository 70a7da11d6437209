package amalgam.internal.page

import org.commonmark.ext.gfm.tables.TablesExtension
import org.commonmark.parser.Parser
import org.commonmark.renderer.html.HtmlRenderer
import spock.lang.Specification

/** What commonmark-java makes of our Markdown. */
class MarkdownWriterSpec extends Specification {

    static final List<String> BITS = '\\`*_{}[]()#+-.!|<>&~^$@=:;"\'/1aé '.toList() +
        ['<b>', '&amp;', '](x)', '---', '1. ', '    ', '\n', '\n\n', '<!--', '```', '[a]: b']

    def 'any text stays text, wherever it stands'() {
        given:
        def random = new Random(1)

        expect:
        (1..1500).each {
            def text = (0..random.nextInt(6)).collect { BITS[random.nextInt(BITS.size())] }.join() + (random.nextBoolean() ? 'z' : '=')
            def shown = text.replaceAll(/\s+/, ' ').strip().replace('&', '&amp;').replace('<', '&lt;').replace('>', '&gt;').replace('"', '&quot;')
            assert html(Block.Paragraph.of(text)) == "<p>$shown</p>"
            assert html(new Block.Heading(2, text)) == "<h2>$shown</h2>"
            assert html(new Block.Bullets([text])) == "<ul><li>$shown</li></ul>"
            assert html(new Block.Table(['a', 'b'], [[text, 'c']])).contains("<td>$shown</td><td>c</td>")
            assert html(Block.Paragraph.of(Inline.file(text, 'parts/x'))).replace('"x"> ', '"x">') == "<p><a href=\"x\">$shown</a></p>"
        }
    }

    def 'a link to #link.target leads to #address'() {
        expect:
        html(Block.Paragraph.of(link)) == (address ? "<p><a href=\"$address\">x</a></p>" : '<p>x</p>')

        where:
        link                                           | address
        Inline.page('x', 'index')                      | '../index.md'
        Inline.page('x', 'parts/a:b (1)#?')            | 'a%3Ab%20%281%29%23%3F.md'
        Inline.file('x', 'files/stl/100% ü.stl')       | '../files/stl/100%25%20%C3%BC.stl'
        Inline.web('x', 'https://example.com/a)?b&c')  | 'https://example.com/a%29?b&amp;c'
        Inline.web('x', 'javascript:alert(1)')         | null
    }

    private static String html(Block block) {
        def tables = [TablesExtension.create()]
        HtmlRenderer.builder().extensions(tables).build()
            .render(Parser.builder().extensions(tables).build().parse(MarkdownWriter.of('parts/page', [block])))
            .replace('\n', '')
    }
}
