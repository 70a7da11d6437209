package amalgam.internal.build;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.format.writing.PictureSettings;
import amalgam.internal.project.Settings;
import amalgam.internal.script.Export;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Switches;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the command line and the environment say about formats. Each is null where they are silent.
 *
 * @param flag names of formats, or "all"
 * @param drawings from the flag, else from the environment
 * @param picture the flags for pictures, by the keys of {@link PictureSettings}; never null
 */
public record FormatChoice(List<String> flag, List<String> environment, Boolean drawings, Map<String, String> picture)
        implements Serializable {
    private static final int SLOW_TRIANGLES = 20_000;

    public static FormatChoice of(List<String> flag, Boolean drawingsFlag, Map<String, String> variables) {
        String formats = variables.getOrDefault("EXPORT_FORMAT", "");
        String drawings = variables.getOrDefault("EXPORT_DRAWINGS", "");
        return new FormatChoice(
                flag,
                flag != null || formats.isBlank() ? null : Format.names(List.of(formats), "EXPORT_FORMAT"),
                drawingsFlag != null || drawings.isBlank()
                        ? drawingsFlag
                        : Switches.parse(drawings)
                                .orElseThrow(() -> new AmalgamException(
                                        "EXPORT_DRAWINGS is '" + drawings + "', but it must be true or false")),
                Map.of());
    }

    /** With flags for pictures, which are checked. */
    public FormatChoice withPicture(Map<String, String> flags) {
        PictureSettings.applied(PictureOptions.DEFAULTS, flags, "--");
        return new FormatChoice(flag, environment, drawings, new TreeMap<>(flags));
    }

    /** {@code scripted} is null unless the script names formats. */
    List<String> names(List<String> scripted, Settings settings) {
        return Stream.of(flag, scripted, environment, settings.formats())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of(Format.STL.id()));
    }

    /** Those to write, in their usual order. One that is named but does not suit the shape is an error. */
    public Set<Format> formats(Export export, Settings settings) {
        Set<Format> formats = EnumSet.noneOf(Format.class);
        for (String name : names(export.formats(), settings)) {
            if (Format.ALL.equals(name)) {
                suiting(export).forEach(formats::add);
                warnOfSlowMesh(export, formats);
            } else if (Format.of(name).writer().suits(export.shape())) {
                formats.add(Format.of(name));
            } else if (Format.of(name) == Format.GUIDE) {
                // No error, since a script usually exports an assembly's parts beside it.
                if (export.shape().isGroup()
                        || names(export.formats(), settings).size() == 1) {
                    Evaluation.current()
                            .warn(
                                    "'" + export.name()
                                            + "' has no steps, so it gets no guide; an assembly names them with step('name', 'text') { … }",
                                    export.line());
                }
            } else {
                throw new AmalgamException("export: '" + export.name() + "' is " + Kinds.describe(export.shape())
                                + (export.shape().hasMesh()
                                        ? " with a mesh of "
                                                + Numbers.count(Summaries.triangles(export.shape()), "triangle")
                                        : "")
                                + ", which the format " + name + " cannot hold; "
                                + (export.shape().getVolume() == 0 ? "make a solid of it, or " : "")
                                + "use --format with one of: "
                                + suiting(export).map(Format::id).collect(Collectors.joining(", ")))
                        .at(export.line());
            }
        }
        if (Objects.requireNonNullElse(drawings, settings.drawings())
                && Format.DRAWINGS.writer().suits(export.shape())) {
            formats.add(Format.DRAWINGS);
        } else if (Boolean.TRUE.equals(drawings)) {
            Evaluation.current()
                    .warn(
                            "'" + export.name()
                                    + "' gets no drawing, since it is of a kind or a size that drawings do not take",
                            export.line());
        }
        if (!picture.isEmpty() && formats.stream().noneMatch(Format::hasPictures)) {
            Evaluation.current()
                    .warn("--" + picture.keySet().iterator().next()
                            + " is for pictures, but none is written; add --format png");
        }
        if (formats.contains(Format.STL_ASCII)) {
            formats.remove(Format.STL);
        }
        return formats;
    }

    private static void warnOfSlowMesh(Export export, Set<Format> formats) {
        if (export.shape().hasMesh()
                && formats.contains(Format.STEP)
                && Summaries.triangles(export.shape()) > SLOW_TRIANGLES) {
            Evaluation.current()
                    .warn(
                            "the format 'all' includes step and brep, which need a face for each of the "
                                    + Summaries.triangles(export.shape()) + " triangles of '" + export.name()
                                    + "', and that can take minutes;"
                                    + " name only stl, 3mf, gltf or obj to keep it a mesh",
                            export.line());
        }
    }

    private static Stream<Format> suiting(Export export) {
        return Stream.of(Format.values())
                .filter(format -> format.isInAll() && format.writer().suits(export.shape()));
    }
}
