package amalgam.internal.support

import amalgam.error.AmalgamException
import java.nio.file.Files
import java.nio.file.InvalidPathException
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class PortablePathsSpec extends Specification {

    @TempDir
    Path folder

    def "'#written' in a script means #found"() {
        given:
        Files.createDirectories(folder.resolve('Bought'))
        ['Bought/clip.stl', 'Bought/nut.stl', 'Bought/NUT.stl', 'a\\b'].each { Files.createFile(folder.resolve(it)) }

        expect:
        PortablePaths.find(folder, written) == folder.resolve(found)

        where:
        written                | found
        'Bought\\clip.stl'     | 'Bought/clip.stl'
        '.\\bought\\Clip.STL'  | 'Bought/clip.stl'
        'Bought/NUT.stl'       | 'Bought/NUT.stl'
        'Bought/Nut.stl'       | 'Bought/Nut.stl'
        'bought\\missing.stl'  | 'bought/missing.stl'
        'a\\b'                 | 'a\\b'
    }

    def 'a typed path may start in the home folder'() {
        expect:
        PortablePaths.typed('~/parts') == Path.of(System.getProperty('user.home'), 'parts')
        PortablePaths.typed('~parts') == Path.of('~parts')
    }

    def 'text that can be no path is refused in words'() {
        when:
        PortablePaths.typed('a\0b')

        then:
        def e = thrown(AmalgamException)
        e.message.startsWith("'a?b' cannot be a path here")
        PortablePaths.parse('a\0b').empty
    }

    def "the refusal of '#text' by Windows gets a remedy"() {
        expect:
        PortablePaths.refusal(new InvalidPathException(text, 'Illegal char')).message.contains(remedy)

        where:
        text             | remedy
        'parts\\*.grovy' | 'no file matches'
        'my exports"'    | 'backslash before a closing quote'
    }

}
