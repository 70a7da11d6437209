package amalgam.internal.cli;

import amalgam.internal.build.Bom;
import amalgam.internal.build.BomRow;
import amalgam.internal.build.ScriptSummary;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Parameter;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.terminal.Terminal;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Make a bill of materials: what to print, to cut and to buy.",
        footer = "  amalgam bom frame --output frame.xlsx")
final class BomCommand extends ReportingCommand {
    private static final List<String> FORMATS = List.of("xlsx", "csv", "json");

    @Parameters(paramLabel = "NAME", description = "A part's name, or a script. Otherwise all parts.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--format",
            order = 1,
            paramLabel = "KIND",
            description = "xlsx, csv or json. Otherwise the output's extension chooses.")
    String format;

    @Option(
            names = {"-o", "--output"},
            order = 2,
            paramLabel = "FILE",
            description = "Write this file. With only --format, it is exports/bom/NAME.FORMAT.")
    Path output;

    @Mixin
    ScriptOptions script;

    @Mixin
    VariantOption variants;

    @Override
    boolean run(Terminal terminal) {
        String kind = format != null
                ? format.toLowerCase(Locale.ROOT)
                : output == null
                        ? null
                        : output.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        if (kind != null && !FORMATS.contains(kind)) {
            throw misuse("a bill of materials cannot be '" + kind + "'; use --format with one of: "
                    + String.join(", ", FORMATS));
        }
        if (output != null && variants.isAll()) {
            throw misuse(
                    "--output is one file, but each variant has a bill of its own; use --format, or name one variant");
        }
        Map<String, Object> bills = new LinkedHashMap<>();
        for (Variant variant : variants.in(Project.current())) {
            if (variants.isAll()) {
                terminal.say((bills.isEmpty() ? "" : "\n") + "Variant " + variant.name());
            }
            bills.put(variant.name(), bill(terminal, variant, kind).toJson());
        }
        terminal.document(
                () -> variants.isAll() ? Json.object("ok", true, "variants", bills) : bills.get(variants.name));
        return true;
    }

    /** Shows it, and writes it unless {@code kind} is null. */
    private Bom bill(Terminal terminal, Variant variant, String kind) {
        List<Path> scripts = Project.current().parts(names);
        Bom bom = new Bom(rows(scripts, variant, terminal));
        BomText.show(bom, terminal);
        if (kind != null) {
            Path file = output != null
                    ? output
                    : variant.within(Project.of(scripts.get(0)).exports())
                            .resolve("bom")
                            .resolve((scripts.size() == 1 ? Project.nameOf(scripts.get(0)) : "bom") + "." + kind);
            AtomicFiles.write(
                    file,
                    switch (kind) {
                        case "xlsx" -> bom.xlsx();
                        case "csv" -> bom.csv();
                        default -> Json.write(bom.toJson()).getBytes(StandardCharsets.UTF_8);
                    });
            terminal.say("Wrote " + FileErrors.shown(file));
        }
        return bom;
    }

    /** A bill that left out a part would mislead, so any failure fails it. */
    private List<BomRow> rows(List<Path> scripts, Variant variant, Terminal terminal) {
        List<ScriptSummary> surveys =
                ScriptSummary.of(scripts, variant, script.chosen(), script.timeout(), terminal::hear);
        Stream<Problem> failures = surveys.stream().map(ScriptSummary::problem).filter(Objects::nonNull);
        Set<String> known = surveys.stream()
                .flatMap(survey -> survey.parameters().stream())
                .map(Parameter::name)
                .collect(Collectors.toSet());
        failures.findFirst()
                .or(() -> Parameter.unknown(scripts, variant, script.chosen().keySet(), known))
                .ifPresent(problem -> {
                    throw new Failure(problem);
                });
        return surveys.stream().flatMap(survey -> survey.rows().stream()).toList();
    }
}
