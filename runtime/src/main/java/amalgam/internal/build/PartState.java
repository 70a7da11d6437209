package amalgam.internal.build;

import amalgam.internal.support.Json;
import amalgam.internal.support.Sha256;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * All that a part was made from, and what it measured. It tells whether the files of an earlier run still hold.
 *
 * @param source the SHA-256 of its script, or null
 * @param inputs those of the other files that it read
 * @param values those of its parameters
 */
record PartState(Object source, List<?> inputs, List<?> values, Object geometry, Object material) {
    static PartState of(Map<String, Object> sidecar) {
        Map<String, Object> source = Json.asObject(sidecar.get("source"));
        List<?> inputs = Json.asArray(source.get("inputs")).stream()
                .map(Json::asObject)
                .filter(input -> !input.containsKey("system"))
                .map(input -> input.get("sha256"))
                .toList();
        List<?> values = Json.asObject(sidecar.get("parameters")).values().stream()
                .map(parameter -> Json.asObject(parameter).get("value"))
                .map(value -> value instanceof Number number ? number.doubleValue() : value)
                .toList();
        return new PartState(source.get("sha256"), inputs, values, sidecar.get("geometry"), sidecar.get("material"));
    }

    /** Sidecars store this. */
    String digest() {
        return Sha256.of(Json.write(Arrays.asList(source, inputs, values, geometry, material)));
    }

    /**
     * Whether they differ only as the runs of two systems do: in line ends, and in the last digits of measures.
     *
     * @param files the fingerprints of this one's files, by absolute path
     */
    boolean isLike(PartState earlier, Map<String, String> files) {
        return source != null
                && Json.write(Arrays.asList(values, material))
                        .equals(Json.write(Arrays.asList(earlier.values, earlier.material)))
                && Verification.difference("geometry", earlier.geometry, geometry)
                        .findAny()
                        .isEmpty()
                && isSameText(source, earlier.source, files)
                && inputs.size() == earlier.inputs.size()
                && IntStream.range(0, inputs.size())
                        .allMatch(i -> isSameText(inputs.get(i), earlier.inputs.get(i), files));
    }

    private static boolean isSameText(Object now, Object then, Map<String, String> files) {
        return Objects.equals(now, then)
                || files.keySet().stream()
                        .filter(path -> files.get(path).equals(now))
                        .map(Path::of)
                        .anyMatch(file -> Files.isRegularFile(file) && Sha256.matches(then, file));
    }
}
