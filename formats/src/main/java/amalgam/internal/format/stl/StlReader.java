package amalgam.internal.format.stl;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.TextScanner;
import amalgam.internal.mesh.MeshBuilder;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Reads STL, binary or text. Normals are ignored: the order of a triangle's corners says which way it faces. */
public final class StlReader {
    private static final int HEADER = 84;
    private static final int RECORD = 50;

    private static final int NONE = -1;

    private final MeshBuilder mesh = new MeshBuilder();
    private final double unit;

    private StlReader(double unit) {
        this.unit = unit;
    }

    /** Loads a file, unless its header and its size show that it has too many triangles. */
    public static SourceFile load(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            long count = Files.isRegularFile(file) ? announced(in.readNBytes(HEADER)) : NONE;
            if (count > MeshImport.MAX_TRIANGLES && Files.size(file) == HEADER + RECORD * count) {
                Evaluation.current().dependsOn(file);
                throw new AmalgamException("importStl: " + FileErrors.shown(file) + ": "
                        + SourceFile.tooMany("triangles", MeshImport.MAX_TRIANGLES)
                                .getMessage());
            }
        } catch (IOException e) {
            // Loading it fails too, and says why.
        }
        return SourceFile.read(file, MeshImport.MAX_MEGABYTES);
    }

    /** {@code unit} is the size of the file's unit. */
    public static Item read(SourceFile source, double unit, boolean allowOpen) {
        StlReader reader = new StlReader(unit);
        byte[] bytes = source.bytes();
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long count = announced(bytes);
        // Binary files may start with "solid" too, so their size is the first test.
        if (bytes.length != HEADER + RECORD * count && isText(bytes)) {
            MeshImport.requireWithinLimit(bytes, "endloop");
            reader.readText(new TextScanner(bytes));
        } else {
            reader.readBinary(in, count);
        }
        return new MeshImport(source, allowOpen).item(reader.mesh.build());
    }

    /** The count of triangles in a binary file's header. */
    private static long announced(byte[] bytes) {
        return bytes.length < HEADER
                ? NONE
                : Integer.toUnsignedLong(
                        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER - Integer.BYTES));
    }

    private static boolean isText(byte[] bytes) {
        String start = UserFiles.text(Arrays.copyOf(bytes, Math.min(bytes.length, 1000)))
                .strip()
                .toLowerCase(Locale.ROOT);
        return start.indexOf(0) < 0 && (start.startsWith("solid") || start.contains("facet"))
                || start.contains("outer loop");
    }

    private void readBinary(ByteBuffer in, long count) {
        long room = (in.limit() - HEADER) / RECORD;
        if (count < 0 || count > room) {
            throw new AmalgamException((count < 0
                            ? "it is too short to be STL"
                            : "it is cut short, or is not STL: it announces " + count + " triangles, but has room for "
                                    + room)
                    + "; export or fetch it again");
        }
        // Writers that stream their triangles leave the count at 0.
        long triangles = count == 0 && (in.limit() - HEADER) % RECORD == 0 ? room : count;
        MeshImport.requireWithinLimit(triangles);
        for (int corner = 0; corner < 3 * triangles; corner++) {
            int at = HEADER + corner / 3 * RECORD + (corner % 3 + 1) * 3 * Float.BYTES;
            add(in.getFloat(at), in.getFloat(at + Float.BYTES), in.getFloat(at + 2 * Float.BYTES));
        }
    }

    /** A triangle is the vertices from "loop" to "endloop"; all else is passed over. */
    private void readText(TextScanner words) {
        int first = NONE;
        while (words.next()) {
            if (first == NONE) {
                skipName(words);
                first = words.is("loop") ? mesh.cornerCount() : NONE;
            } else if (words.is("vertex")) {
                add(number(words), number(words), number(words));
            } else if (mesh.cornerCount() == first + 3) {
                MeshImport.requireWithinLimit(mesh.cornerCount() / 3);
                first = NONE;
            } else {
                throw SourceFile.damaged(
                        "triangle " + (first / 3 + 1) + " has " + Numbers.count(mesh.cornerCount() - first, "vertex"));
            }
        }
        if (first != NONE) {
            throw SourceFile.damaged("it ends in the middle of triangle " + (first / 3 + 1));
        }
    }

    /** A name may hold keywords. It runs to the end of its line, unless the triangles are on that line too. */
    private static void skipName(TextScanner words) {
        if ((words.startsWith("solid") || words.startsWith("endsolid"))
                && !words.restOfLine().toLowerCase(Locale.ROOT).contains("endloop")) {
            words.skipLine();
        }
    }

    private static double number(TextScanner words) {
        return words.next() ? words.number() : Double.NaN;
    }

    private void add(double x, double y, double z) {
        if (!Double.isFinite((x + y + z) * unit)) {
            throw SourceFile.damaged("triangle " + (mesh.cornerCount() / 3 + 1)
                    + " has a coordinate that is missing or not a finite number");
        }
        mesh.add(x * unit, y * unit, z * unit);
    }
}
