package amalgam.internal.assist;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.internal.assist.Symbol.Argument;
import amalgam.internal.assist.Symbol.Kind;
import amalgam.internal.format.Format;
import amalgam.internal.format.writing.PictureSettings;
import amalgam.internal.hardware.Family;
import amalgam.internal.hardware.SizeTables;
import amalgam.internal.project.Project;
import amalgam.internal.shape.Rule;
import amalgam.internal.support.Evaluation;
import amalgam.material.Color;
import amalgam.material.Material;
import java.io.File;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values that an argument may be given. */
final class Choices {
    /** How the text of an option shows its values. */
    private static final Pattern QUOTED = Pattern.compile("`'([^'`]+)'`");

    private static final int MAX_FILES = 1000;

    private Choices() {}

    /** The constants of its type. */
    static Stream<Symbol> constants(Argument argument) {
        Class<?> type = Value.raw(
                argument.type() instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : argument.type());
        if (type == boolean.class || type == Boolean.class) {
            return Stream.of("true", "false").map(name -> Symbol.of(name, Kind.CONSTANT));
        }
        List<Symbol> bare = BuiltIns.bare().stream()
                .filter(entry ->
                        entry.symbol().kind() == Kind.CONSTANT && entry.value().raw() == type)
                .map(BuiltIns.Entry::symbol)
                .toList();
        if (type.isEnum() && bare.isEmpty()) {
            return Stream.of(type.getEnumConstants())
                    .map(constant -> Symbol.of(type.getSimpleName() + "." + constant, Kind.CONSTANT));
        }
        return type.isEnum() || type == Axis.class || type == Plane.class ? bare.stream() : Stream.empty();
    }

    /** The texts that it takes, with those of the project's own materials.toml and hardware.toml. */
    static Stream<String> texts(CallSite call, Argument argument) {
        Optional<Family> family = family(call.name());
        String name = argument.name();
        if ("withMaterial".equals(call.name())
                || "material".equals(call.name()) && List.of("material", "base").contains(name)) {
            return inProject(call, Material::names);
        }
        if (family.isPresent() && List.of("head", "standard").contains(name)) {
            return inProject(call, () -> SizeTables.current().series(family.get()));
        }
        if (family.isPresent() && "size".equals(name)) {
            String series =
                    call.textOf("head").or(() -> call.textOf("standard")).orElse(null);
            return inProject(call, () -> SizeTables.current().sizes(family.get(), series));
        }
        if ("color".equals(name)) {
            return Color.names().stream();
        }
        if ("view".equals(name)) {
            return PictureSettings.viewNames().stream();
        }
        if ("rule".equals(name)) {
            return Stream.of(Rule.values()).map(Rule::toString);
        }
        if ("formats".equals(name)) {
            return Stream.of(Format.values()).map(Format::id);
        }
        return QUOTED.matcher(argument.doc()).results().map(match -> match.group(1));
    }

    /** What lies in a folder, which is named as the script would. Of files, {@code include} takes only scripts. */
    static Stream<Symbol> files(CallSite call, String folder) {
        Path script = call.source().file();
        File place = new File(folder);
        if (!place.isAbsolute()) {
            place = new File(script == null ? "." : script.getParent().toString(), folder);
        }
        return Stream.ofNullable(place.listFiles())
                .flatMap(Stream::of)
                .filter(file -> !file.isHidden() && !file.toPath().equals(script))
                .filter(file -> file.isDirectory() || Project.isScript(file.toPath()) == "include".equals(call.name()))
                .sorted()
                .limit(MAX_FILES)
                .map(file -> Symbol.of(file.getName() + (file.isDirectory() ? "/" : ""), Kind.FILE));
    }

    /** A bought part's word is named for its table. */
    private static Optional<Family> family(String word) {
        String table = "threadedRod".equals(word)
                ? Family.THREAD.name()
                : word.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
        return Stream.of(Family.values())
                .filter(family -> family.name().equals(table))
                .findFirst();
    }

    /** A table with a mistake in it gives no choices; a run reports the mistake. */
    private static Stream<String> inProject(CallSite call, Supplier<List<String>> names) {
        Path script = call.source().file();
        Evaluation evaluation = new Evaluation() {
            @Override
            public Path projectRoot() {
                return (script == null ? Project.current() : Project.of(script)).root();
            }
        };
        try {
            return evaluation.run(names).stream();
        } catch (AmalgamException e) {
            return Stream.empty();
        }
    }
}
