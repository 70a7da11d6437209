package amalgam.internal.cli;

import amalgam.internal.project.Project;
import amalgam.internal.project.Settings;
import amalgam.internal.project.Variant;
import amalgam.internal.script.SettingsFile;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option of every command that knows variants. */
final class VariantOption {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--variant",
            order = 9,
            paramLabel = "NAME",
            description =
                    "Use the values of [variants.NAME] in amalgam.toml, and the folder exports/NAME/. 'all' is each in turn, except for view and list.")
    String name;

    boolean isAll() {
        return Variant.ALL.equals(name);
    }

    /** Those that were asked for; without the option, only {@link Variant#NONE}. */
    List<Variant> in(Project project) {
        if (name == null) {
            return List.of(Variant.NONE);
        }
        Settings settings = SettingsFile.read(project);
        return isAll() && !settings.variants().isEmpty()
                ? settings.variants().keySet().stream().map(Variant::new).toList()
                : List.of(settings.variant(name));
    }

    /** For a command that can take only one. */
    Variant one(Project project) {
        if (isAll()) {
            throw new ParameterException(
                    spec.commandLine(), "'" + spec.name() + "' takes one variant at a time; name it");
        }
        return in(project).get(0);
    }
}
