package amalgam.internal.script

import amalgam.error.SourceLine
import amalgam.internal.support.Evaluation
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class ScriptCacheSpec extends Specification {

    static final String TEXT = 'class Pair { int a }\ndef b = 2 ^ 3\n[new Pair(a: b)].collect { it.a + 6 }'

    @TempDir
    Path folder

    List<Integer> warnedLines = []

    def 'a kept script gives the same value and the same warnings, and is not compiled again'() {
        given:
        def first = valueOf(TEXT)
        def written = stamp()

        expect:
        [first, valueOf(TEXT)] == [[7], [7]]
        warnedLines == [2, 2]
        stamp() == written
    }

    def 'another #change replaces the entry'() {
        given:
        valueOf('1')
        def written = stamp()

        expect:
        valueOf(text, build) == text.toInteger()
        stamp() != written

        where:
        change  | text | build
        'text'  | '2'  | 'one'
        'build' | '1'  | 'two'
    }

    def 'an entry that is #damage is made again'() {
        given:
        valueOf(TEXT)
        entry().text = spoil(entry().text)

        expect:
        valueOf(TEXT) == [7]

        where:
        damage      | spoil
        'empty'     | { '' }
        'cut short' | { it.take(900) }
        'altered'   | { it.replace('yv66', 'yv67') }
    }

    def 'a script that might read from outside is not kept, and so is never taken for pure'() {
        expect:
        (1..2).every { !new ScriptCache(folder, 'one').get('/a.groovy', 'System.nanoTime()').outsideReads().empty }
        folder.toFile().list().length == 0
    }

    def 'a cache that cannot be written is done without'() {
        expect:
        new ScriptCache(Files.createFile(folder.resolve('file')), 'one').get('/a.groovy', '5').instantiate(new Binding()).run() == 5
    }

    private Object valueOf(String text, String build = 'one') {
        List<Integer> lines = warnedLines
        Evaluation listening = new Evaluation() {

            @Override
            void warn(String message, SourceLine line) {
                lines << line.line()
            }

        }
        listening.run { new ScriptCache(folder, build).get('/a.groovy', text) }.instantiate(new Binding()).run()
    }

    private Path entry() {
        assert folder.toFile().list().length == 1
        folder.toFile().listFiles()[0].toPath()
    }

    /** A file that is written again is another file. */
    private Object stamp() {
        Files.readAttributes(entry(), 'fileKey,lastModifiedTime')
    }

}
