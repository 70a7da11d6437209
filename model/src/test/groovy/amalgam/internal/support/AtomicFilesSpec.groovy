package amalgam.internal.support

import amalgam.error.AmalgamException
import java.nio.file.AccessDeniedException
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardCopyOption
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

    /** Replaces a, b (which is new), c and d, while another program holds c at some of the attempts to rename onto it. */
    void replaceWhileHeld(Range<Integer> held) {
        ['a', 'c', 'd'].each { Files.writeString(folder.resolve(it), 'old') }
        int attempt = 0
        new AtomicFiles({ from, to ->
            if (to.endsWith('c') && ++attempt in held) {
                throw new AccessDeniedException(to.toString())
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE)
        }).withCloseable { files ->
            ['a', 'b', 'c', 'd'].each { files.add(folder.resolve(it), 'new'.bytes) }
            files.commit()
        }
    }

    Map<String, String> contents() {
        folder.toFile().listFiles().collectEntries { [it.name, it.text] }
    }

    def 'a file that is held open #since leaves all as they were'() {
        when:
        replaceWhileHeld(first..100)

        then:
        def e = thrown(AmalgamException)
        e.message.startsWith("cannot replace ${folder.resolve('c')}: ")
        contents() == [a: 'old', c: 'old', d: 'old']

        where:
        since                      | first
        'from the start'           | 1
        'once others are replaced' | 2
    }

    def 'a file that is held for a moment is replaced'() {
        when:
        replaceWhileHeld(2..4)

        then:
        contents() == [a: 'new', b: 'new', c: 'new', d: 'new']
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
