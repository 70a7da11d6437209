package amalgam.internal.format.gltf;

import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;

/** Reads the numbers of a glTF accessor: of any component type, interleaved, normalized or sparse. */
final class Accessors {
    private Accessors() {}

    /** How many elements it says that it has. */
    static int count(JsonNode accessor) {
        long count = accessor.path("count").asLong(-1);
        MeshImport.requireWithinLimit(count / 3);
        if (count < 0) {
            throw SourceFile.damaged("an accessor has no count");
        }
        return (int) count;
    }

    /** {@code width} is the numbers in an element: 1 or 3. */
    static double[] numbers(GltfFile file, JsonNode accessor, int width) {
        if (!accessor.path("type").asText().equals(width == 1 ? "SCALAR" : "VEC3")) {
            throw SourceFile.damaged("an accessor has the type "
                    + SourceFile.quoted(accessor.path("type").asText()) + ", which does not suit its use");
        }
        int count = count(accessor);
        double[] numbers =
                accessor.has("bufferView") ? read(file, accessor, accessor, count, width) : new double[count * width];
        JsonNode sparse = accessor.path("sparse");
        if (sparse.isObject()) {
            double[] places = read(file, sparse.path("indices"), sparse.path("indices"), count(sparse), 1);
            double[] values = read(file, sparse.path("values"), accessor, places.length, width);
            for (int i = 0; i < places.length; i++) {
                System.arraycopy(values, i * width, numbers, index(places[i], count) * width, width);
            }
        }
        return numbers;
    }

    static int index(double index, int count) {
        if (index >= 0 && index < count) {
            return (int) index;
        }
        throw SourceFile.damaged("a mesh uses vertex " + (long) index + " of " + count);
    }

    /** {@code place} names the buffer view and the offset; {@code kind}, the component type. */
    private static double[] read(GltfFile file, JsonNode place, JsonNode kind, int count, int width) {
        int type = kind.path("componentType").asInt();
        int size = size(type);
        long stride = Math.max(
                file.get("bufferViews", place.path("bufferView"))
                        .path("byteStride")
                        .asInt(),
                size * width);
        ByteBuffer bytes = GltfFile.slice(
                file.view(place.path("bufferView")),
                place.path("byteOffset").asLong(),
                count == 0 ? 0 : (count - 1) * stride + size * width);
        boolean signed = type == GltfConstants.GL_BYTE || type == GltfConstants.GL_SHORT;
        boolean normalized = kind.path("normalized").asBoolean() && size < Float.BYTES;
        double full = (1L << Byte.SIZE * size - (signed ? 1 : 0)) - 1;
        double[] numbers = new double[count * width];
        for (int i = 0; i < numbers.length; i++) {
            double number = component(bytes, (int) (i / width * stride) + i % width * size, type);
            numbers[i] = normalized ? Math.max(-1, number / full) : number;
        }
        return numbers;
    }

    private static int size(int type) {
        return switch (type) {
            case GltfConstants.GL_BYTE, GltfConstants.GL_UNSIGNED_BYTE -> Byte.BYTES;
            case GltfConstants.GL_SHORT, GltfConstants.GL_UNSIGNED_SHORT -> Short.BYTES;
            case GltfConstants.GL_UNSIGNED_INT, GltfConstants.GL_FLOAT -> Float.BYTES;
            default ->
                throw SourceFile.damaged("an accessor has the component type " + type + ", which glTF does not have");
        };
    }

    private static double component(ByteBuffer bytes, int at, int type) {
        return switch (type) {
            case GltfConstants.GL_BYTE -> bytes.get(at);
            case GltfConstants.GL_UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at));
            case GltfConstants.GL_SHORT -> bytes.getShort(at);
            case GltfConstants.GL_UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.getShort(at));
            case GltfConstants.GL_UNSIGNED_INT -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> (double) bytes.getFloat(at);
        };
    }
}
