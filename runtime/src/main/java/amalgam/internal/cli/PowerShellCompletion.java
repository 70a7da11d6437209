package amalgam.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completes commands, options and their values. Where it offers nothing, PowerShell offers files. */
final class PowerShellCompletion {
    private static final String SCRIPT = """
            Register-ArgumentCompleter -Native -CommandName amalgam, amalgam.exe -ScriptBlock {
                param($word, $line, $cursor)
                $after = @{
            TABLE
                }
                $command = 'amalgam'
                $last = ''
                foreach ($element in $line.CommandElements | Select-Object -Skip 1) {
                    if ($element.Extent.EndOffset -ge $cursor) { break }
                    $last = $element.Extent.Text
                    if ($last -notlike '-*' -and $after.ContainsKey("$command $last")) { $command = "$command $last" }
                }
                $offers = $after[$command] | Where-Object { $_.StartsWith('-') -eq $word.StartsWith('-') }
                if ($after.ContainsKey("$command $last")) { $offers = $after["$command $last"] }
                $offers | Where-Object { $_.StartsWith($word, 'Ordinal') }
            }
            """;

    private PowerShellCompletion() {}

    static String of(CommandSpec root) {
        return SCRIPT.replace("TABLE", rows(root).collect(Collectors.joining("\n")));
    }

    /** What may follow a command, each of its options that has a list of values, and each command below it. */
    private static Stream<String> rows(CommandSpec command) {
        List<String> words = new ArrayList<>(command.subcommands().keySet());
        List<String> rows = new ArrayList<>();
        for (OptionSpec option : command.options()) {
            if (!option.hidden()) {
                words.add(option.longestName());
            }
            if (option.negatable()) {
                words.add(command.negatableOptionTransformer().makeNegative(option.longestName(), command));
            }
            if (option.completionCandidates() != null) {
                List<String> values = new ArrayList<>();
                option.completionCandidates().forEach(values::add);
                rows.add(row(command.qualifiedName() + " " + option.longestName(), values));
            }
        }
        rows.add(0, row(command.qualifiedName(), words));
        return Stream.concat(
                rows.stream(), command.subcommands().values().stream().flatMap(below -> rows(below.getCommandSpec())));
    }

    private static String row(String before, List<String> words) {
        return "        '" + before + "' = '" + String.join("', '", words) + "'";
    }
}
