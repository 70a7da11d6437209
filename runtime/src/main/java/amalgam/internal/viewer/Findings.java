package amalgam.internal.viewer;

import amalgam.internal.check.Checker;
import amalgam.internal.check.Finding;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.support.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What {@code amalgam check} finds and the script does not waive, as JSON, with the triangles to paint. */
record Findings() implements ModelQuery<String> {
    @Override
    public String answer(ScriptRun run, List<Export> exports) {
        List<TreeRow> rows = TreeRow.all(TreeRow.of(exports)).toList();
        return Json.write(Checker.findings(exports, run.printer()).stream()
                .filter(finding -> finding.waiver() == null)
                .map(finding -> toJson(finding, rows))
                .toList());
    }

    private static Map<String, Object> toJson(Finding finding, List<TreeRow> rows) {
        String path = finding.members().isEmpty() ? "" : finding.members().get(0);
        float[] corners = finding.triangles();
        Map<String, Object> json = finding.toJson();
        json.put(
                "member",
                rows.stream()
                        .filter(row -> row.export().name().equals(finding.export())
                                && String.join("/", row.path()).equals(path))
                        .findFirst()
                        .map(TreeRow::id)
                        .orElse(null));
        json.put(
                "triangles",
                Packing.floats(IntStream.range(0, corners.length)
                        .mapToDouble(i -> corners[i])
                        .toArray()));
        return json;
    }
}
