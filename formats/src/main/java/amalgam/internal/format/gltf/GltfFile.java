package amalgam.internal.format.gltf;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.support.UserFiles;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/**
 * The JSON of a glTF or GLB file, and its buffers. The library that writes them is not used here: it loads every image
 * and follows any URI, and a damaged file ends in an exception that names no cause.
 */
public final class GltfFile {
    private static final int HEADER = 12;
    private static final int CHUNK_HEADER = 8;

    /** A buffer may be one string of base 64. */
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    final JsonNode root;

    private final SourceFile source;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

    /** A GLB's binary chunk, or null. */
    private final ByteBuffer chunk;

    GltfFile(SourceFile source) {
        this.source = source;
        byte[] json = source.bytes();
        ByteBuffer binary = null;
        if (source.head().startsWith("glTF")) {
            ByteBuffer file = ByteBuffer.wrap(json).order(ByteOrder.LITTLE_ENDIAN);
            requireVersion(json.length < HEADER ? "2" : String.valueOf(file.getInt(Integer.BYTES)));
            int end = HEADER + CHUNK_HEADER + chunk(file, HEADER).limit();
            binary = end + CHUNK_HEADER <= json.length ? chunk(file, end) : null;
            json = Arrays.copyOfRange(json, HEADER + CHUNK_HEADER, end);
        }
        chunk = binary;
        root = parsed(json);
        if (!root.path("asset").has("version")) {
            throw new AmalgamException("it is not glTF, since it states no version; check the kind of file");
        }
        requireVersion(root.path("asset").path("version").asText());
    }

    /** Loads a file, and as its companions the buffers that it keeps in files of their own. */
    public static SourceFile load(Path file) {
        SourceFile source = SourceFile.read(file, MeshImport.MAX_MEGABYTES);
        JsonNode buffers;
        try {
            buffers = new GltfFile(source).root.path("buffers");
        } catch (AmalgamException e) {
            // The reading fails in the same way, and names the file.
            return source;
        }
        for (JsonNode buffer : buffers) {
            if (buffer.has("uri") && !buffer.path("uri").asText().startsWith("data:")) {
                source.loadCompanion(decoded(buffer.path("uri").asText()), MeshImport.MAX_MEGABYTES);
            }
        }
        return source;
    }

    /** An entry of one of the file's lists, such as "nodes". */
    JsonNode get(String list, JsonNode index) {
        JsonNode entry = root.path(list).path(index.isNumber() ? index.asInt() : -1);
        if (!entry.isObject()) {
            throw SourceFile.damaged("it uses entry " + SourceFile.quoted(index.asText()) + " of its " + list
                    + ", which it does not have");
        }
        return entry;
    }

    /** The bytes of a buffer view. */
    ByteBuffer view(JsonNode index) {
        JsonNode view = get("bufferViews", index);
        JsonNode buffer = get("buffers", view.path("buffer"));
        return slice(
                buffers.computeIfAbsent(view.path("buffer").asInt(), key -> content(buffer)),
                view.path("byteOffset").asLong(),
                view.path("byteLength").asLong());
    }

    static ByteBuffer slice(ByteBuffer bytes, long offset, long length) {
        if (offset < 0 || length < 0 || length > bytes.limit() - offset) {
            throw SourceFile.damaged("its data is cut short");
        }
        return bytes.slice((int) offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer content(JsonNode buffer) {
        String uri = buffer.path("uri").asText();
        if (uri.isEmpty()) {
            return chunk == null ? ByteBuffer.allocate(0) : chunk;
        }
        try {
            return ByteBuffer.wrap(
                    uri.startsWith("data:")
                            ? Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1))
                            : source.companion(decoded(uri))
                                    .orElseThrow(
                                            () -> new AmalgamException(
                                                    "its data is in " + SourceFile.quoted(decoded(uri))
                                                            + ", which is not in its folder; put that file there, or export it as one GLB")));
        } catch (IllegalArgumentException e) {
            throw SourceFile.damaged("a buffer is not in base 64 (" + e.getMessage() + ")");
        }
    }

    private static ByteBuffer chunk(ByteBuffer file, int offset) {
        return slice(
                file, offset + CHUNK_HEADER, slice(file, offset, CHUNK_HEADER).getInt());
    }

    private static JsonNode parsed(byte[] json) {
        try {
            return JSON.readTree(UserFiles.text(json));
        } catch (JsonProcessingException e) {
            throw SourceFile.damaged(
                    (e.getLocation() == null ? "it" : "line " + e.getLocation().getLineNr())
                            + " is not well-formed JSON");
        }
    }

    private static void requireVersion(String version) {
        if (!version.matches("2(\\..*)?")) {
            throw new AmalgamException(
                    "it is version " + SourceFile.quoted(version) + " of glTF, and only 2 is read; export it again");
        }
    }

    private static String decoded(String uri) {
        return URLDecoder.decode(
                uri.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
