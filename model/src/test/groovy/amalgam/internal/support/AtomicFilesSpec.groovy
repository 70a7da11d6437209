package amalgam.internal.support

import amalgam.error.AmalgamException
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.FileTime
import java.time.Instant
import spock.lang.Specification
import spock.lang.TempDir

class AtomicFilesSpec extends Specification {

    @TempDir
    Path folder

    def 'if one file cannot be written, none is replaced and no draft stays'() {
        given:
        Files.writeString(folder.resolve('a'), 'old')
        Files.createDirectory(folder.resolve('b'))

        when:
        new AtomicFiles().withCloseable { files ->
            ['a', 'b'].each { files.add(folder.resolve(it), 'new'.bytes) }
            files.commit()
        }

        then:
        thrown(AmalgamException)
        Files.readString(folder.resolve('a')) == 'old'
        folder.toFile().list().sort() == ['a', 'b']
    }

    def "a write deletes the old drafts in its folder, but not another writer's fresh one"() {
        given:
        ['.amalgam-0a.tmp', '.amalgam-0b.tmp', '.mine.tmp'].each { Files.createFile(folder.resolve(it)) }
        ['.amalgam-0a.tmp', '.mine.tmp'].each { Files.setLastModifiedTime(folder.resolve(it), FileTime.from(Instant.now().minusSeconds(7200))) }

        when:
        AtomicFiles.write(folder.resolve('a'), 'text')

        then:
        folder.toFile().list().sort() == ['.amalgam-0b.tmp', '.mine.tmp', 'a']
    }

}
