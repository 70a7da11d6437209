package amalgam.internal.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that evaluates scripts for their result. */
final class ScriptOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--set",
            order = 10,
            paramLabel = "NAME=VALUE",
            description = "Give a parameter a value. May be repeated.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    TimeoutOption limit;

    /** The texts of the values, by name. */
    Map<String, String> chosen() {
        Map<String, String> chosen = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int sign = assignment.indexOf('=');
            if (sign < 1) {
                throw new ParameterException(
                        spec.commandLine(), "--set takes NAME=VALUE, but got '" + assignment + "'");
            }
            chosen.put(assignment.substring(0, sign).strip(), assignment.substring(sign + 1));
        }
        return chosen;
    }

    Duration timeout() {
        return limit.timeout();
    }
}
