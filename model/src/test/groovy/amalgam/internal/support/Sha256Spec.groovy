package amalgam.internal.support

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class Sha256Spec extends Specification {

    @TempDir
    Path folder

    def 'a digest holds for other line ends of a text, and for nothing else: #kind'() {
        expect:
        Sha256.matches(then.sha256(), Files.writeString(folder.resolve('file'), now)) == holds

        where:
        kind                  | then              | now                | holds
        'to Windows'          | 'a\nb\n'          | 'a\r\nb\r\n'       | true
        'to Linux'            | 'ä\r\nb'          | 'ä\nb'             | true
        'across buffers'      | 'a\n' * 100_000   | 'a\r\n' * 100_000  | true
        'binary, unchanged'   | '\0\r\n\r'        | '\0\r\n\r'         | true
        'binary, converted'   | '\0\n'            | '\0\r\n'           | false
        'a lone return'       | 'a\rb\n'          | 'a\rb\r\n'         | false
        'another line'        | 'a\n'             | 'a\r\n\r\n'        | false
        'another letter'      | 'a\n'             | 'b\r\n'            | false
    }

}
