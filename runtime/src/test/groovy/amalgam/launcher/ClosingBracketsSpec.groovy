package amalgam.launcher

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** The part of bin/format that is our own. */
class ClosingBracketsSpec extends Specification {
    static final String TIDY = '''\
        part {
            if (a &&
                    b) {
                sizes = [
                    "${a} {", '(', /[{]/, // {
                ]
            } else {
                text = """
          }"""
            }
        }
        '''.stripIndent()

    @TempDir
    Path folder

    def "misplaced brackets are reported and mended, and those in strings and comments are left alone"() {
        given:
        def script = folder.resolve('part.groovy')
        script.text = TIDY.replace('\n        ]', '\n]').replace('\n    }', '\n         }')

        expect:
        run('--check', script).with { status == 1 && out*.contains('part.groovy:6:') == [true] }
        run('--replace', script).status == 0
        script.text == TIDY
        run('--check', script).status == 0
    }

    private static Map run(String mode, Path script) {
        def java = Path.of(System.getProperty('java.home'), 'bin', 'java')
        def tool = MockCheckout.REAL.resolve('tools/lint/ClosingBrackets.java')
        def command = [java, '-XX:TieredStopAtLevel=1', '-cp', System.getProperty('java.class.path'), tool, mode, script]
        MockCheckout.finish(command*.toString().execute())
    }
}
