package amalgam.internal.check;

import amalgam.error.SourceLine;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.worker.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One finding of {@code amalgam check}. Places are in millimetres, in the export's coordinates as it was designed.
 *
 * @param members the paths of the members at fault; empty for the export as a whole
 * @param at null where it has no place
 * @param triangles nine numbers for each triangle at fault, to paint over the model
 * @param waiver the script's reason for letting it pass, or null
 * @param part the same for all copies of a printed part, in whatever export; otherwise null
 */
public record Finding(
        String export,
        List<String> members,
        Rule rule,
        boolean error,
        String message,
        double[] at,
        float[] triangles,
        SourceLine line,
        String waiver,
        String part)
        implements Serializable {
    public String level() {
        return error ? "error" : "warning";
    }

    /** Without its triangles. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = Json.object(
                "export",
                export,
                "rule",
                rule.toString(),
                "level",
                level(),
                "message",
                message,
                "at",
                at == null
                        ? null
                        : Arrays.stream(at)
                                .mapToObj(value -> Double.valueOf(Numbers.text(value, 3)))
                                .toList(),
                "members",
                members.isEmpty() ? null : members,
                "reason",
                waiver);
        json.putAll(new Problem(message, line).toJson());
        json.values().removeIf(Objects::isNull);
        return json;
    }
}
