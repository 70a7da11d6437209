package amalgam.internal.format.png;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.ObjIntConsumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes RGBA with eight bits a channel as PNG. ImageIO would load AWT, and want a second copy of the image. */
final class PngEncoder {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte RGBA = 6;

    /** The filter that stores each byte as its difference from the one above it. */
    private static final byte UP = 2;

    private static final int COMPRESSION = 5;

    private PngEncoder() {}

    /** {@code rows} fills in the pixels of a row. */
    static byte[] encode(int width, int height, ObjIntConsumer<byte[]> rows) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) Byte.SIZE)
                .put(RGBA)
                .array();
        chunk(file, "IHDR", header);
        chunk(file, "sRGB", new byte[1]);
        chunk(file, "IDAT", compressed(width, height, rows));
        chunk(file, "IEND");
        return file.toByteArray();
    }

    private static byte[] compressed(int width, int height, ObjIntConsumer<byte[]> rows) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        byte[][] lines = new byte[2][4 * width];
        byte[] filtered = new byte[1 + 4 * width];
        byte[] buffer = new byte[1 << 16];
        Deflater deflater = new Deflater(COMPRESSION);
        for (int y = 0; y < height; y++) {
            rows.accept(lines[y % 2], y);
            filter(lines[y % 2], lines[1 - y % 2], filtered);
            deflater.setInput(filtered);
            while (!deflater.needsInput()) {
                data.write(buffer, 0, deflater.deflate(buffer));
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            data.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return data.toByteArray();
    }

    private static void filter(byte[] line, byte[] above, byte... filtered) {
        filtered[0] = UP;
        for (int i = 0; i < line.length; i++) {
            filtered[i + 1] = (byte) (line[i] - above[i]);
        }
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte... data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
