package amalgam.internal.support

import java.security.MessageDigest
import spock.lang.Specification

class SpoolSpec extends Specification {

    def '#size bytes, written in pieces of any length, come back whole, also once serialized'() {
        given:
        Random random = new Random(size)
        byte[] bytes = new byte[size]
        random.nextBytes(bytes)
        Spool spool = new Spool()

        when:
        String digest = Sha256.ofCopied({ OutputStream out ->
            for (int done = 0, length; done < size; done += length) {
                length = Math.min(size - done, random.nextInt(300_000))
                out.write(bytes, done, length)
            }
        }, spool)
        ByteArrayOutputStream sent = new ByteArrayOutputStream()
        new ObjectOutputStream(sent).withCloseable { it.writeObject([spool, 'next']) }
        List received = new ByteArrayInputStream(sent.toByteArray()).withObjectInputStream { it.readObject() }

        then:
        digest == HexFormat.of().formatHex(MessageDigest.getInstance('SHA-256').digest(bytes))
        spool.size() == size
        Arrays.mismatch(spool.bytes(), bytes) == -1
        Arrays.mismatch(received[0].bytes(), bytes) == -1
        received[1] == 'next'

        where:
        size << [0, 1, 4 << 20, (9 << 20) + 7]
    }

}
