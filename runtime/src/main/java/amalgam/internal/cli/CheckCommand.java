package amalgam.internal.cli;

import amalgam.internal.build.WorkerPool;
import amalgam.internal.check.CheckJob;
import amalgam.internal.check.CheckJob.Checked;
import amalgam.internal.check.Finding;
import amalgam.internal.check.ParameterSweep;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.SettingsFile;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Find what would waste a print or an order: thin walls, overhangs, clashes, screws of the wrong length.",
        footer = "  amalgam check frame --sweep")
final class CheckCommand extends ReportingCommand {
    private static final int MAX_SHOWN = 12;

    @Parameters(paramLabel = "NAME", description = "Parts or scripts to check. The default is all.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--sweep",
            order = 1,
            description = "Also build with each parameter at its limits, and with mixes of them.")
    boolean sweep;

    @Mixin
    ScriptOptions script;

    @Mixin
    VariantOption variants;

    private record Found(Variant variant, Finding finding) {
        Map<String, Object> toJson() {
            Map<String, Object> json = finding.toJson();
            if (variant.isNamed()) {
                json.put("variant", variant.name());
            }
            return json;
        }

        String title() {
            return finding.export() + (variant.isNamed() ? " (" + variant.name() + ")" : "");
        }
    }

    private final List<Found> found = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> exports = new ArrayList<>();
    private long withPrints;
    private int swept;

    @Override
    boolean run(Terminal terminal) {
        List<Path> scripts = Project.current().parts(names);
        Project project = Project.of(scripts.get(0));
        try (WorkerPool workers = new WorkerPool(WorkerPool.usualSize())) {
            variants.in(project).forEach(variant -> check(scripts, variant, workers, terminal));
        }
        List<Found> standing =
                found.stream().filter(one -> one.finding.waiver() == null).toList();
        List<Found> waived =
                found.stream().filter(one -> one.finding.waiver() != null).toList();
        problems.stream().distinct().forEach(terminal::error);
        standing.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.title(), one.finding.rule()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> show(alike, terminal));
        waived.stream()
                .map(one -> one.title() + ": " + one.finding.rule() + " is waived: " + one.finding.waiver())
                .distinct()
                .forEach(terminal::say);
        long errors = standing.stream().filter(one -> one.finding.error()).count();
        terminal.say(Numbers.count(exports.size(), "export") + " checked, " + withPrints + " with printed parts"
                + (sweep ? ", and " + Numbers.count(swept, "set") + " of values built" : "") + ": "
                + (standing.isEmpty()
                        ? "nothing found"
                        : Numbers.count(errors, "error") + ", " + Numbers.count(standing.size() - errors, "warning"))
                + (problems.isEmpty() ? "" : "; " + Numbers.count(problems.size(), "script") + " failed"));
        if (withPrints > 0 && SettingsFile.read(project).printer().bed().isEmpty()) {
            terminal.say(
                    "Sizes were not checked; for that, put bed = [220, 220, 250] or the like under [printer] in amalgam.toml");
        }
        boolean ok = errors == 0 && problems.isEmpty();
        terminal.document(() -> Json.object(
                "ok", ok,
                "checked", exports,
                "findings", standing.stream().map(Found::toJson).toList(),
                "waived", waived.stream().map(Found::toJson).toList(),
                "problems", problems.stream().distinct().map(Problem::toJson).toList()));
        return ok;
    }

    /** The findings of one rule in one export. */
    private static void show(List<Found> alike, Terminal terminal) {
        alike.stream()
                .sorted(Comparator.comparing(one -> !one.finding.error()))
                .limit(MAX_SHOWN)
                .forEach(one -> terminal.say(Problem.shown(one.finding.line()) + ": " + one.finding.level() + ": "
                        + one.title() + ": " + one.finding.message() + " [" + one.finding.rule() + "]"));
        if (alike.size() > MAX_SHOWN) {
            terminal.say("  and " + (alike.size() - MAX_SHOWN) + " more of that rule, which --json lists");
        }
    }

    private void check(List<Path> scripts, Variant variant, WorkerPool workers, Terminal terminal) {
        List<CheckJob> jobs = scripts.stream()
                .map(path -> new CheckJob(path.toString(), variant, script.chosen(), true))
                .toList();
        List<Checked> results = workers.map(
                jobs,
                (worker, job) ->
                        job.on(worker, script.timeout(), event -> terminal.hear(Path.of(job.source()), event)));
        results.stream().map(Checked::problem).filter(Objects::nonNull).forEach(problems::add);
        if (results.stream().allMatch(result -> result.problem() == null)) {
            Set<String> declared = results.stream()
                    .flatMap(result -> result.parameters().stream())
                    .map(Parameter::name)
                    .collect(Collectors.toSet());
            Parameter.unknown(scripts, variant, script.chosen().keySet(), declared)
                    .ifPresent(problem -> {
                        throw new Failure(problem);
                    });
        }
        results.forEach(result ->
                result.exports().forEach(name -> exports.add((variants.isAll() ? variant.name() + "/" : "") + name)));
        withPrints += results.stream().mapToLong(Checked::withPrints).sum();
        once(results.stream().flatMap(result -> result.findings().stream()).toList())
                .forEach(finding -> found.add(new Found(variant, finding)));
        for (int i = 0; sweep && i < jobs.size(); i++) {
            sweep(jobs.get(i), results.get(i), workers, terminal);
        }
    }

    /** A part that an assembly of another script holds is reported only under its own export. */
    private static List<Finding> once(List<Finding> findings) {
        Set<String> exported = findings.stream()
                .filter(finding -> finding.members().isEmpty())
                .map(Finding::part)
                .collect(Collectors.toSet());
        return findings.stream()
                .filter(finding ->
                        finding.members().isEmpty() || finding.part() == null || !exported.contains(finding.part()))
                .toList();
    }

    /** What the script prints and warns of was shown once, and is not shown for each set of values. */
    private void sweep(CheckJob base, Checked checked, WorkerPool workers, Terminal terminal) {
        ParameterSweep values = new ParameterSweep(
                base,
                checked,
                sets -> workers.map(
                        sets,
                        (worker, set) -> new CheckJob(base.source(), base.variant(), set, false)
                                .on(worker, script.timeout(), event -> {
                                    if (event instanceof Event.Running) {
                                        terminal.hear(Path.of(base.source()), event);
                                    }
                                })));
        values.findings().forEach(finding -> found.add(new Found(base.variant(), finding)));
        swept += values.count();
    }
}
