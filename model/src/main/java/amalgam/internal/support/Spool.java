package amalgam.internal.support;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * Holds what is written to it, until it is collected. All but the last few megabytes go to a temporary file, which the
 * system deletes even if the process is killed. Where there is no room for that file, they stay in memory.
 */
public final class Spool extends OutputStream implements Content, Serializable {
    private static final long serialVersionUID = 1;
    private static final int MAX_IN_MEMORY = 4 << 20;
    private static final int CHUNK = 1 << 16;

    /** The first {@code filed} bytes are in the file, and the others in the tail. */
    private transient FileChannel file;

    private transient long filed;
    private transient ByteArrayOutputStream tail = new ByteArrayOutputStream();
    private transient boolean noRoom;

    public long size() {
        return filed + tail.size();
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; done += CHUNK) {
            if (tail.size() + CHUNK > MAX_IN_MEMORY && !noRoom) {
                fileTail();
            }
            tail.write(bytes, offset + done, Math.min(CHUNK, length - done));
        }
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(CHUNK, filed));
        for (long done = 0; done < filed; done += chunk.position()) {
            if (file.read(chunk.clear().limit((int) Math.min(CHUNK, filed - done)), done) < 0) {
                throw new EOFException("a temporary file was cut short");
            }
            out.write(chunk.array(), 0, chunk.position());
        }
        tail.writeTo(out);
    }

    private void fileTail() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("amalgam", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            ByteBuffer rest = ByteBuffer.wrap(tail.toByteArray());
            while (rest.hasRemaining()) {
                file.write(rest);
            }
            filed += tail.size();
            tail.reset();
        } catch (IOException e) {
            noRoom = true;
        }
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        writeTo(out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        tail = new ByteArrayOutputStream();
        in.transferTo(this);
    }
}
