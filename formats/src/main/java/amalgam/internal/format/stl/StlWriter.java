package amalgam.internal.format.stl;

import amalgam.error.AmalgamException;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Content;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** STL: every solid where it stands, or a printed part on the bed, in millimetres. */
public final class StlWriter implements Writer {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;
    private static final int CHUNK = 1 << 16;

    /** 1 GB of binary STL, or of text. */
    private static final int MAX_TRIANGLES = 20_000_000;

    private static final int MAX_AS_TEXT = 4_000_000;

    private final boolean ascii;

    public StlWriter(boolean ascii) {
        this.ascii = ascii;
    }

    @Override
    public boolean suits(ShapeValue shape) {
        return Printable.hasSolid(shape);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        return Map.of("stl", prepare(document).get("stl").bytes());
    }

    @Override
    public Map<String, Content> prepare(Document document) {
        Printable.noteOmissions(document, "STL");
        int limit = ascii ? MAX_AS_TEXT : MAX_TRIANGLES;
        List<Mesh> solids = new ArrayList<>();
        long triangles = 0;
        for (ShapeValue leaf : document.laidDown().shape().leaves()) {
            for (Mesh solid : Printable.solids(
                    leaf, leaf.getLocation(), document.options().mesh())) {
                solids.add(solid);
                triangles += solid.triangleCount();
            }
            if (triangles > limit) {
                throw new AmalgamException(
                        "'" + document.name() + "' has more than " + limit + " triangles, the limit for"
                                + " this STL; set a coarser mesh tolerance, or use 3mf, which stores a repeated shape once");
            }
        }
        Mesh mesh = Printable.rounded(solids, document);
        String name = plain(document.title());
        return Map.of("stl", ascii ? out -> writeText(mesh, name, out) : out -> writeBinary(mesh, name, out));
    }

    /** Readers look for keywords in the name, and take a byte above 127 as the sign of a binary file. */
    private static String plain(String title) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < Math.min(title.length(), HEADER_BYTES / 2); i++) {
            char letter = title.charAt(i);
            plain.append(letter < 128 && Character.isLetterOrDigit(letter) || letter == '-' ? letter : '_');
        }
        return plain.toString();
    }

    private static void writeBinary(Mesh mesh, String name, OutputStream file) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
        out.put(("Amalgam, in millimetres: " + name).getBytes(StandardCharsets.US_ASCII));
        out.position(HEADER_BYTES).putInt(mesh.triangleCount());
        float[] facet = new float[12];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (out.remaining() < TRIANGLE_BYTES) {
                file.write(out.array(), 0, out.position());
                out.clear();
            }
            fill(facet, mesh, triangle);
            for (float number : facet) {
                out.putFloat(number);
            }
            out.putShort((short) 0);
        }
        file.write(out.array(), 0, out.position());
    }

    private static void writeText(Mesh mesh, String name, OutputStream file) throws IOException {
        StringBuilder out = new StringBuilder("solid ").append(name).append('\n');
        String[] openings = {"facet normal", "\n outer loop\n  vertex", "\n  vertex", "\n  vertex"};
        float[] facet = new float[12];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (out.length() > CHUNK) {
                file.write(out.toString().getBytes(StandardCharsets.US_ASCII));
                out.setLength(0);
            }
            fill(facet, mesh, triangle);
            for (int i = 0; i < facet.length; i++) {
                out.append(i % 3 == 0 ? openings[i / 3] : "").append(' ').append(facet[i]);
            }
            out.append("\n endloop\nendfacet\n");
        }
        file.write(out.append("endsolid ").append(name).append('\n').toString().getBytes(StandardCharsets.US_ASCII));
    }

    /** The normal, then the corners. */
    private static void fill(float[] facet, Mesh mesh, int triangle) {
        double[] normal = new double[3];
        mesh.normal(triangle, normal);
        for (int axis = 0; axis < 3; axis++) {
            facet[axis] = (float) normal[axis] + 0f;
            for (int corner = 0; corner < 3; corner++) {
                facet[3 * corner + 3 + axis] = (float) mesh.points()[3 * mesh.corners()[3 * triangle + corner] + axis];
            }
        }
    }
}
