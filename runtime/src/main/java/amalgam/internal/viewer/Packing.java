package amalgam.internal.viewer;

import amalgam.geometry.Vector;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;

/** Numbers as the page's JSON holds them. */
final class Packing {
    private Packing() {}

    /** Little-endian floats of 32 bits, in Base64. */
    static String floats(double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double number : numbers) {
            bytes.putFloat((float) number);
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    static List<Double> list(Vector vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }
}
