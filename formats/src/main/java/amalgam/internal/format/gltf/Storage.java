package amalgam.internal.format.gltf;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.GltfConstants;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;

/** The one buffer of a file, with its views and accessors. */
final class Storage {
    /** The largest 16-bit number is reserved. */
    private static final int MAX_SHORT_INDICES = 65_535;

    private final GlTF gltf;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Storage(GlTF gltf) {
        this.gltf = gltf;
    }

    /** Appends to one of a file's lists, and gives the index. jgltf's own methods copy the list each time. */
    static <T> int append(List<T> list, Consumer<List<T>> setter, T item) {
        List<T> all = list == null ? new ArrayList<>() : list;
        all.add(item);
        setter.accept(all);
        return all.size() - 1;
    }

    /** An accessor for vectors of {@code size} numbers. */
    int vectors(float[] numbers, int size) {
        ByteBuffer data = allocate(Float.BYTES * numbers.length);
        data.asFloatBuffer().put(numbers);
        int view = view(data.array(), GltfConstants.GL_ARRAY_BUFFER);
        return accessor(view, GltfConstants.GL_FLOAT, "VEC" + size, numbers.length / size);
    }

    /** An accessor for points, with their bounds. */
    int positions(float[] points) {
        float[] least = Arrays.copyOf(points, 3);
        float[] most = Arrays.copyOf(points, 3);
        for (int i = 0; i < points.length; i++) {
            least[i % 3] = Math.min(least[i % 3], points[i]);
            most[i % 3] = Math.max(most[i % 3], points[i]);
        }
        int index = vectors(points, 3);
        Accessor accessor = gltf.getAccessors().get(index);
        accessor.setMin(new Number[] {(double) least[0], (double) least[1], (double) least[2]});
        accessor.setMax(new Number[] {(double) most[0], (double) most[1], (double) most[2]});
        return index;
    }

    int indices(int[] indices, int pointCount) {
        boolean small = pointCount <= MAX_SHORT_INDICES;
        ByteBuffer data = allocate((small ? Short.BYTES : Integer.BYTES) * indices.length);
        for (int index : indices) {
            if (small) {
                data.putShort((short) index);
            } else {
                data.putInt(index);
            }
        }
        int view = view(data.array(), GltfConstants.GL_ELEMENT_ARRAY_BUFFER);
        return accessor(
                view,
                small ? GltfConstants.GL_UNSIGNED_SHORT : GltfConstants.GL_UNSIGNED_INT,
                "SCALAR",
                indices.length);
    }

    /** The target is null for a picture. */
    int view(byte[] data, Integer target) {
        BufferView view = new BufferView();
        view.setBuffer(0);
        view.setByteOffset(bytes.size());
        view.setByteLength(data.length);
        view.setTarget(target);
        bytes.writeBytes(data);
        bytes.writeBytes(new byte[-data.length & 3]);
        return append(gltf.getBufferViews(), gltf::setBufferViews, view);
    }

    /** Ends the buffer as the binary part of a GLB. */
    ByteBuffer asChunk() {
        declare();
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    /** Ends the buffer as text inside the JSON. */
    void embed() {
        declare()
                .setUri("data:application/octet-stream;base64,"
                        + Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }

    private Buffer declare() {
        Buffer buffer = new Buffer();
        buffer.setByteLength(bytes.size());
        gltf.setBuffers(List.of(buffer));
        return buffer;
    }

    private int accessor(int view, int componentType, String type, int count) {
        Accessor accessor = new Accessor();
        accessor.setBufferView(view);
        accessor.setComponentType(componentType);
        accessor.setType(type);
        accessor.setCount(count);
        return append(gltf.getAccessors(), gltf::setAccessors, accessor);
    }

    private static ByteBuffer allocate(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
