package amalgam.internal.worker;

import amalgam.error.SourceLine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;

/** Messages on a pipe. Each starts with a marker, so that whatever native code prints between them is skipped. */
final class MessageFraming {
    private static final int MARK = 0xFFA3_A1FE;

    /** The answer to a job; {@code problem} is null if it succeeded. */
    record JobResult(Serializable result, Problem problem) implements Serializable {}

    private MessageFraming() {}

    static void write(OutputStream pipe, Object message) throws IOException {
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        // Progress is by far the most frequent message, so it is spared the cost of serialization.
        if (message instanceof Event.Running running) {
            DataOutputStream fields = new DataOutputStream(payload);
            fields.writeUTF(running.operation());
            fields.writeUTF(running.line() == null ? "" : running.line().file());
            fields.writeInt(running.line() == null ? 0 : running.line().line());
        } else {
            try (ObjectOutputStream objects = new ObjectOutputStream(payload)) {
                objects.writeObject(message);
            }
        }
        synchronized (pipe) {
            DataOutputStream out = new DataOutputStream(pipe);
            out.writeInt(MARK);
            out.writeBoolean(message instanceof Event.Running);
            out.writeInt(payload.size());
            payload.writeTo(out);
            out.flush();
        }
    }

    /** Throws an EOFException when the other process has gone. */
    static Object read(DataInputStream pipe) throws IOException {
        int window = 0;
        while (window != MARK) {
            window = window << 8 | pipe.readUnsignedByte();
        }
        boolean progress = pipe.readBoolean();
        byte[] payload = new byte[pipe.readInt()];
        pipe.readFully(payload);
        if (progress) {
            DataInputStream fields = new DataInputStream(new ByteArrayInputStream(payload));
            String operation = fields.readUTF();
            SourceLine line = new SourceLine(fields.readUTF(), fields.readInt());
            return new Event.Running(operation, line.file().isEmpty() ? null : line);
        }
        try (ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(payload))) {
            return objects.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("both processes should have the same classes", e);
        }
    }
}
