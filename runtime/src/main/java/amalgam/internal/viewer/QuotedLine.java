package amalgam.internal.viewer;

import amalgam.error.SourceLine;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.worker.Problem;
import java.util.Map;

/** A line of a script as the page shows it. */
final class QuotedLine {
    private QuotedLine() {}

    /** Its file, its number, and the text that it had in that run, whatever has been saved since. */
    static Map<String, Object> toJson(SourceLine line, ScriptRun run) {
        Problem place = new Problem("", line).quoting(run.textOf(line.file()));
        Map<String, Object> json = place.toJson();
        json.remove("message");
        json.put("source", place.excerpt().orElse("").strip());
        return json;
    }
}
