package amalgam.internal.material;

import amalgam.error.AmalgamException;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture as PNG or JPEG, the two forms that glTF holds. */
public final class Texture {
    public static final int MAX_MEGABYTES = 128;

    private static final int MAX_SIDE_PIXELS = 8192;
    private static final int PNG_SIGNATURE = 8;

    /** A PNG's other chunks hold times and colour profiles, which glTF tells viewers to ignore. */
    private static final Set<String> PICTURE_CHUNKS = Set.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND");

    private final String name;
    private final byte[] bytes;
    private double[] average;

    private Texture(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** From PNG, JPEG, GIF, BMP or TIFF; {@code name} stands for it in errors. */
    public static Texture of(String name, byte[] bytes) {
        Texture texture = new Texture(name, bytes);
        return switch (texture.format()) {
            case "jpeg" -> texture;
            case "png" -> new Texture(name, texture.barePng());
            default -> encoded(name, texture.decoded());
        };
    }

    /** Green from the first and blue from the second, as glTF wants roughness and metalness; either may be null. */
    public static Texture merged(Texture green, Texture blue) {
        BufferedImage greens = green == null ? null : green.decoded();
        BufferedImage blues = blue == null ? null : blue.decoded();
        int width = Math.max(greens == null ? 1 : greens.getWidth(), blues == null ? 1 : blues.getWidth());
        int height = Math.max(greens == null ? 1 : greens.getHeight(), blues == null ? 1 : blues.getHeight());
        BufferedImage both = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        int[] row = new int[3 * width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(row, 255);
            copy(greens, 1, (y + 0.5) / height, row);
            copy(blues, 2, (y + 0.5) / height, row);
            both.getRaster().setPixels(0, y, width, 1, row);
        }
        return encoded("roughness and metalness", both);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public String mediaType() {
        return bytes[1] == 'P' ? "image/png" : "image/jpeg";
    }

    /** Its mean red, green and blue, in linear RGB. */
    public synchronized double[] average() {
        if (average == null) {
            BufferedImage image = decoded();
            int side = 64;
            average = new double[3];
            for (int y = 0; y < side; y++) {
                int[] row = new int[3 * side];
                for (int channel = 0; channel < 3; channel++) {
                    copy(image, channel, (y + 0.5) / side, row);
                }
                for (int i = 0; i < row.length; i++) {
                    average[i % 3] += Srgb.toLinear(row[i]) / (side * side);
                }
            }
        }
        return average.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Texture texture && Arrays.equals(bytes, texture.bytes);
    }

    @Override
    public int hashCode() {
        return bytes.length;
    }

    /** Resamples one channel of the scan line at a fraction of an image's height into a row of RGB pixels. */
    private static void copy(BufferedImage image, int channel, double down, int[] row) {
        int width = row.length / 3;
        for (int x = 0; image != null && x < width; x++) {
            int column = (int) ((x + 0.5) / width * image.getWidth());
            row[3 * x + channel] = sample(image, column, (int) (down * image.getHeight()), channel);
        }
    }

    /** The stored sample. {@code getRGB} would brighten a greyscale image, which Java assumes to be linear. */
    private static int sample(BufferedImage image, int x, int y, int channel) {
        int colors = image.getColorModel().getNumColorComponents();
        if (image.getColorModel() instanceof IndexColorModel) {
            return image.getRGB(x, y) >> 16 - 8 * channel & 0xFF;
        }
        int band = Math.min(channel, colors - 1);
        long full = (1L << image.getSampleModel().getSampleSize(band)) - 1;
        return (int) (image.getRaster().getSample(x, y, band) * 255L / full);
    }

    private static Texture encoded(String name, BufferedImage image) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            if (!ImageIO.write(image, "png", out)) {
                throw unreadable(name, null);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        return new Texture(name, png.toByteArray());
    }

    private byte[] barePng() {
        ByteArrayOutputStream bare = new ByteArrayOutputStream();
        bare.write(bytes, 0, PNG_SIGNATURE);
        int start = PNG_SIGNATURE;
        String type = "";
        while (!"IEND".equals(type)) {
            // A chunk is a length, a type, the data and a checksum.
            long length = 12
                    + (start + 12 > bytes.length
                            ? 0
                            : Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(start)));
            if (start + length > bytes.length) {
                throw unreadable(name, null);
            }
            type = new String(bytes, start + 4, 4, StandardCharsets.US_ASCII);
            if (PICTURE_CHUNKS.contains(type)) {
                bare.write(bytes, start, (int) length);
            }
            start += (int) length;
        }
        return bare.toByteArray();
    }

    private String format() {
        return read(reader -> {
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE_PIXELS) {
                throw new AmalgamException("the texture " + name + " has " + reader.getWidth(0) + " x "
                        + reader.getHeight(0) + " pixels; scale it to at most " + MAX_SIDE_PIXELS + " a side");
            }
            if (reader.getImageTypes(0).next().getColorModel().getNumColorComponents() > 3) {
                throw new AmalgamException(
                        "the texture " + name + " is in CMYK, which glTF cannot hold; save it as RGB");
            }
            return reader.getFormatName().toLowerCase(Locale.ROOT);
        });
    }

    private BufferedImage decoded() {
        return read(reader -> reader.read(0));
    }

    private <T> T read(ImageQuery<T> reading) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw unreadable(name, null);
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return reading.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw unreadable(name, e);
        }
    }

    private static AmalgamException unreadable(String name, Exception cause) {
        return new AmalgamException(
                "the texture " + name + " is damaged, or is not an image that can be read; save it as PNG or JPEG",
                cause);
    }

    private interface ImageQuery<T> {
        T from(ImageReader reader) throws IOException;
    }
}
