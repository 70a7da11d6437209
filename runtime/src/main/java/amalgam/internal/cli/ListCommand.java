package amalgam.internal.cli;

import amalgam.internal.build.ScriptSummary;
import amalgam.internal.project.Project;
import amalgam.internal.script.Parameter;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Event;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    @Override
    boolean run(Terminal terminal) {
        List<Path> scripts = Project.current().parts(names);
        List<ScriptSummary> surveys = ScriptSummary.of(scripts, script.chosen(), script.timeout(), (source, event) -> {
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
            terminal.table(survey.parameters().stream()
                    .map(parameter -> List.of(
                            "",
                            parameter.name() + " = " + parameter.value(),
                            parameter.limits(),
                            Objects.requireNonNullElse(parameter.doc(), "")))
                    .toList());
            Optional.ofNullable(survey.problem()).ifPresent(terminal::error);
            parts.add(Json.object(
                    "name",
                    name,
                    "source",
                    FileErrors.shown(scripts.get(i)),
                    "exports",
                    survey.exportNames(),
                    "parameters",
                    Parameter.toJson(survey.parameters()),
                    "error",
                    survey.problem() == null ? null : survey.problem().toJson()));
        }
        boolean ok = surveys.stream().allMatch(survey -> survey.problem() == null);
        terminal.document(() -> Json.object("ok", ok, "parts", parts));
        return ok;
    }
}
