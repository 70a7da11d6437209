package amalgam.internal.format.stl;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.importing.mesh.Mesh;
import amalgam.internal.importing.mesh.MeshToSolids;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.UserFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Reads STL, binary or text. Normals are ignored: the order of a triangle's corners says which way it faces. */
public final class StlReader {
    private static final int HEADER = 84;
    private static final int RECORD = 50;

    /** A line that names a solid, unless the whole file is on that line. */
    private static final Pattern NAME = Pattern.compile("(?im)^[ \\t]*+(end)?solid(?!.*endloop).*");

    private final List<Vector> soup = new ArrayList<>();
    private final double unit;

    private StlReader(double unit) {
        this.unit = unit;
    }

    /** {@code unit} is the size of the file's unit. */
    public static Item read(SourceFile source, double unit, boolean allowOpen) {
        StlReader reader = new StlReader(unit);
        byte[] bytes = source.bytes();
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long count = bytes.length < HEADER ? -1 : Integer.toUnsignedLong(in.getInt(HEADER - 4));
        // Binary files may start with "solid" too, so their size is the first test.
        if (bytes.length != HEADER + RECORD * count && isText(bytes)) {
            reader.readText(UserFiles.text(bytes));
        } else {
            reader.readBinary(in, count);
        }
        return Item.ofPieces(MeshToSolids.of(source, reader.soup, allowOpen));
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
        if (count > Mesh.MAX_TRIANGLES) {
            throw SourceFile.tooMany("triangles", Mesh.MAX_TRIANGLES);
        }
        // Writers that stream their triangles leave the count at 0.
        long triangles = count == 0 && (in.limit() - HEADER) % RECORD == 0 ? room : count;
        for (int corner = 0; corner < 3 * triangles; corner++) {
            int at = HEADER + corner / 3 * RECORD + (corner % 3 + 1) * 3 * Float.BYTES;
            add(in.getFloat(at), in.getFloat(at + Float.BYTES), in.getFloat(at + 2 * Float.BYTES));
        }
    }

    /** A triangle is the vertices from "loop" to "endloop"; all else is passed over. */
    private void readText(String text) {
        int first = Mesh.NONE;
        for (StringTokenizer words = new StringTokenizer(NAME.matcher(text).replaceAll("")); words.hasMoreTokens(); ) {
            String word = words.nextToken().toLowerCase(Locale.ROOT);
            if (first == Mesh.NONE) {
                first = "loop".equals(word) ? soup.size() : Mesh.NONE;
            } else if ("vertex".equals(word)) {
                add(number(words), number(words), number(words));
            } else if (soup.size() == first + 3) {
                first = Mesh.NONE;
            } else {
                throw SourceFile.damaged(
                        "triangle " + (first / 3 + 1) + " has " + Numbers.count(soup.size() - first, "vertex"));
            }
        }
        if (first != Mesh.NONE) {
            throw SourceFile.damaged("it ends in the middle of triangle " + (first / 3 + 1));
        }
    }

    private static double number(StringTokenizer words) {
        return words.hasMoreTokens() ? SourceFile.number(words.nextToken()) : Double.NaN;
    }

    private void add(double x, double y, double z) {
        if (!Double.isFinite((x + y + z) * unit)) {
            throw SourceFile.damaged(
                    "triangle " + (soup.size() / 3 + 1) + " has a coordinate that is missing or not a finite number");
        }
        if (soup.size() == 3 * Mesh.MAX_TRIANGLES) {
            throw SourceFile.tooMany("triangles", Mesh.MAX_TRIANGLES);
        }
        soup.add(new Vector(x * unit, y * unit, z * unit));
    }
}
