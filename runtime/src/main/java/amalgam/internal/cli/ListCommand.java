package amalgam.internal.cli;

import amalgam.internal.build.ScriptSummary;
import amalgam.internal.project.Project;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.SettingsFile;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Event;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "List the parts and their parameters. This evaluates the scripts.", footer = "  amalgam list")
final class ListCommand extends ReportingCommand {
    @Parameters(paramLabel = "NAME", description = "A part's name, or a script. Otherwise all parts.")
    List<String> names = new ArrayList<>();

    @Mixin
    ScriptOptions script;

    @Mixin
    VariantOption variants;

    @Override
    boolean run(Terminal terminal) {
        List<Path> scripts = Project.current().parts(names);
        List<ScriptSummary> surveys = ScriptSummary.of(
                scripts, variants.one(Project.current()), script.chosen(), script.timeout(), (source, event) -> {
                    if (event instanceof Event.Running) {
                        terminal.hear(source, event);
                    }
                });
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < scripts.size(); i++) {
            ScriptSummary survey = surveys.get(i);
            String name = Project.nameOf(scripts.get(i));
            terminal.say(name + " (" + FileErrors.shown(scripts.get(i)) + ")"
                    + (List.of(name).containsAll(survey.exportNames())
                            ? ""
                            : ", which exports " + String.join(", ", survey.exportNames())));
            List<Parameter> parameters = Parameter.grouped(survey.parameters());
            list(terminal, parameters);
            Optional.ofNullable(survey.problem()).ifPresent(terminal::error);
            parts.add(Json.object(
                    "name",
                    name,
                    "source",
                    FileErrors.shown(scripts.get(i)),
                    "exports",
                    survey.exportNames(),
                    "parameters",
                    Parameter.toJson(parameters),
                    "error",
                    survey.problem() == null ? null : survey.problem().toJson()));
        }
        boolean ok = surveys.stream().allMatch(survey -> survey.problem() == null);
        Map<String, Map<String, Object>> known =
                ok ? SettingsFile.read(Project.current()).variants() : Map.of();
        if (!known.isEmpty()) {
            terminal.say("Variants: " + String.join(", ", known.keySet()));
        }
        terminal.document(() -> Json.object("ok", ok, "parts", parts, "variants", known));
        return ok;
    }

    private static void list(Terminal terminal, List<Parameter> parameters) {
        Map<String, List<List<String>>> groups = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            String heading = parameter.includedFrom() == null ? parameter.heading() : "from " + parameter.heading();
            groups.computeIfAbsent(heading, key -> new ArrayList<>())
                    .add(List.of(
                            heading == null ? "" : "  ",
                            parameter.name() + " = " + parameter.value(),
                            parameter.limits(),
                            Objects.requireNonNullElse(parameter.doc(), "")));
        }
        groups.forEach((heading, rows) -> {
            if (heading != null) {
                terminal.say("  " + heading);
            }
            terminal.table(rows);
        });
    }
}
