package amalgam.internal.diff;

import amalgam.internal.build.Sidecar;
import amalgam.internal.support.Json;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.Tolerance;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One export of one version, as a file to import.
 *
 * @param sidecar empty for a model file, which has none
 */
record Model(String name, Path file, Map<String, Object> sidecar) {
    /** The script that made it, from the project's root; or null. */
    String source() {
        return new Sidecar(file, sidecar).sourcePath();
    }

    /** A measure under "geometry"; NaN if it is unknown. */
    double measure(String key) {
        return Json.asObject(sidecar.get("geometry")).get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** False if either has no sidecar. */
    boolean differsInSize(Model other) {
        return Stream.of("volume_mm3", "area_mm2")
                .anyMatch(key -> Math.abs(measure(key) - other.measure(key)) > Tolerance.MEASURE * measure(key));
    }

    Map<String, Object> parameters() {
        Map<String, Object> values = new LinkedHashMap<>();
        Json.asObject(sidecar.get("parameters")).forEach((name, parameter) -> values.put(name, Json.asObject(parameter).get("value")));
        return values;
    }

    /** The names of its materials, with commas between. */
    String materials() {
        return Stream.concat(Stream.ofNullable(sidecar.get("material")), Json.asArray(sidecar.get("materials")).stream())
                .map(material -> String.valueOf(Json.asObject(material).get("name")))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }

    Map<String, Object> printSettings() {
        Map<String, Object> settings = new HashMap<>(Json.asObject(sidecar.get("printing")));
        settings.remove("size");
        return settings;
    }

    /** Whether the files hold the same bytes. */
    boolean isIdenticalTo(Model other) {
        return Sha256.of(file).equals(Sha256.of(other.file));
    }

    Set<String> boughtNames() {
        return bought().stream().map(row -> String.valueOf(row.get("name"))).collect(Collectors.toSet());
    }

    /** The names of the groups that are bought or printed whole. */
    Stream<String> wholeNames() {
        return Stream.concat(boughtNames().stream(), Json.asArray(sidecar.get("printed_groups")).stream().map(String::valueOf));
    }

    /** Its bought members, each with a name, a designation and a quantity. */
    List<Map<String, Object>> bought() {
        return Json.asArray(sidecar.get("bought")).stream().map(Json::asObject).toList();
    }
}
