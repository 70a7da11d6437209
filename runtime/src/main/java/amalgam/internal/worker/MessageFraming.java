package amalgam.internal.worker;

import amalgam.error.SourceLine;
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

    /** A worker's last message when it holds too much. Under Wine, the exit status that says the same can get lost. */
    record MemoryShortage() implements Serializable {}

    private MessageFraming() {}

    static void write(OutputStream pipe, Object message) throws IOException {
        if (!(message instanceof Event.Running)) {
            // A trial finds what cannot be sent before half of it is. A buffer would hold a copy of every exported
            // file.
            RecordFields.writer(OutputStream.nullOutputStream()).writeObject(message);
        }
        synchronized (pipe) {
            DataOutputStream out = new DataOutputStream(pipe);
            out.writeInt(MARK);
            out.writeBoolean(message instanceof Event.Running);
            // Progress is by far the most frequent message, so it is spared the cost of serialization.
            if (message instanceof Event.Running running) {
                out.writeUTF(running.operation());
                out.writeUTF(running.line() == null ? "" : running.line().file());
                out.writeInt(running.line() == null ? 0 : running.line().line());
            } else {
                ObjectOutputStream objects = RecordFields.writer(out);
                objects.writeObject(message);
                objects.flush();
            }
            out.flush();
        }
    }

    /** Throws an EOFException when the other process has gone. */
    static Object read(DataInputStream pipe) throws IOException {
        int window = 0;
        while (window != MARK) {
            window = window << 8 | pipe.readUnsignedByte();
        }
        if (pipe.readBoolean()) {
            String operation = pipe.readUTF();
            SourceLine line = new SourceLine(pipe.readUTF(), pipe.readInt());
            return new Event.Running(operation, line.file().isEmpty() ? null : line);
        }
        try {
            return new ObjectInputStream(pipe).readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("both processes should have the same classes", e);
        }
    }
}
