package amalgam.internal.diff;

import amalgam.internal.build.BomRow;
import amalgam.internal.build.Sidecar;
import amalgam.internal.build.SidecarText;
import amalgam.internal.support.Json;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.Tolerance;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One export of one version, as a file to import.
 *
 * @param sidecar empty for a model file, which has none
 */
record ExportFile(String name, Path file, Map<String, Object> sidecar) {
    /** The script that made it, from the project's root; or null. */
    String source() {
        return new Sidecar(file, sidecar).sourcePath();
    }

    /** A measure under "geometry"; NaN if it is unknown. */
    double measure(String key) {
        return Json.asObject(sidecar.get("geometry")).get(key) instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }

    /** False if either has no sidecar. */
    boolean differsInSize(ExportFile other) {
        return Stream.of("volume_mm3", "area_mm2")
                .anyMatch(key -> Math.abs(measure(key) - other.measure(key)) > Tolerance.MEASURE * measure(key));
    }

    Map<String, Object> parameters() {
        Map<String, Object> values = new LinkedHashMap<>();
        Json.asObject(sidecar.get("parameters"))
                .forEach((name, parameter) ->
                        values.put(name, Json.asObject(parameter).get("value")));
        return values;
    }

    /** The names of its materials, with commas between. */
    String materials() {
        return new SidecarText(sidecar).materials();
    }

    /** False unless both have some. */
    boolean differsInPrintSettings(ExportFile other) {
        Map<String, Object> own = Json.asObject(sidecar.get("printing"));
        Map<String, Object> others = Json.asObject(other.sidecar.get("printing"));
        return !others.isEmpty()
                && own.keySet().stream()
                        .anyMatch(key -> !"size".equals(key) && !Objects.equals(own.get(key), others.get(key)));
    }

    /** Whether the files hold the same bytes. */
    boolean isIdenticalTo(ExportFile other) {
        return Sha256.of(file).equals(Sha256.of(other.file));
    }

    /** The names of the groups that are bought or printed whole. */
    Stream<String> wholeNames() {
        return pieces().filter(piece -> Boolean.TRUE.equals(piece.get("group")))
                .map(piece -> String.valueOf(piece.get("name")));
    }

    /** How many it has of each bought part, by designation. */
    Map<String, Integer> bought() {
        return pieces().filter(piece -> piece.get("designation") != null)
                .collect(Collectors.toMap(
                        piece -> piece.get("designation").toString(),
                        piece -> piece.get("quantity") instanceof Number count ? count.intValue() : 0,
                        Integer::sum));
    }

    /** How a member is come by. Stock counts as bought. Without a sidecar that says, solids are printed and the rest cut. */
    BomRow.Action action(GeometryChange.Members members) {
        return pieces().filter(piece -> members.name().equals(piece.get("name")))
                .flatMap(piece -> piece.get("designation") == null
                        ? Stream.of(BomRow.Action.values())
                                .filter(action -> action.word().equals(piece.get("action")))
                        : Stream.of(BomRow.Action.BUY))
                .min(Comparator.naturalOrder())
                .orElse(members.solid() ? BomRow.Action.PRINT : BomRow.Action.CUT);
    }

    private Stream<Map<String, Object>> pieces() {
        return Json.asArray(sidecar.get("pieces")).stream().map(Json::asObject);
    }
}
