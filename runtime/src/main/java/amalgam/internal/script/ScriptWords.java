package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Word;
import amalgam.internal.format.Format;
import amalgam.internal.format.table.Tables;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.format.writing.PictureSettings;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Doc;
import amalgam.internal.support.Json;
import amalgam.shape.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

@Doc("Scripts")
final class ScriptWords {
    private ScriptWords() {}

    record PictureChoices(
            @Option(doc = "Where its picture is seen from: a name such as `'top'`, or a direction.")
            Object view,

            @Option(doc = "`[width, height]` of its picture, in pixels.")
            Object size,

            @Option(doc = "Where its picture is cut open: `'y'` through the middle, `'y=5'`, or a plane.")
            Object section,

            @Option(doc = "Whether its picture has the members apart, or a number for how far: `true` is 1.")
            Object explode)
            implements Options {
        Map<String, Object> checked() {
            Map<String, Object> given = Json.object("view", view, "size", size, "section", section, "explode", explode);
            PictureSettings.applied(PictureOptions.DEFAULTS, given, "export: ");
            return given;
        }
    }

    @Word(
            doc =
                    "A value that the user can choose: from `--set`, else from the variant or `[params]` in amalgam.toml, else the default. It is parsed"
                            + " to the default's type, so write `10.0` for a size that may take decimals.",
            example = "def size = param('size', 20.0, min: 5, max: 80, doc: 'Length of a side')\nbox(size)")
    static Object param(
            ScriptRun run,
            String name,
            Object defaultValue,
            @Option(doc = "The least value.") Number min,
            @Option(doc = "The greatest value.") Number max,
            @Option(doc = "The step of the viewer's slider. One that is not whole allows decimals.") Number step,
            @Option(doc = "The only values that it may have.") List<Object> choices,
            @Option(doc = "What it is for.") String doc,
            @Option(doc = "The heading that it stands under in the viewer and in `amalgam list`.") String group) {
        if (name.isBlank() || name.contains("=")) {
            throw new AmalgamException(
                    "param: the name '" + name + "' could not be given to --set; use letters, digits and _");
        }
        Object initial = plain(name, defaultValue);
        return run.declare(new Parameter(
                name,
                initial,
                initial,
                min,
                max,
                step,
                choices == null
                        ? null
                        : choices.stream().map(choice -> plain(name, choice)).toList(),
                doc,
                group == null || group.isBlank() ? null : group,
                run.included()));
    }

    @Word(
            doc =
                    "Stops the script with your own message unless a condition holds, as for parameters that do not fit together.",
            example =
                    "def bore = param('bore', 8.0)\nrequire(bore < 18, \"a bore of $bore leaves no wall; keep it below 18\")\ncylinder(10, 5) - cylinder(bore / 2, 5)")
    static void require(boolean condition, String message) {
        if (!condition) {
            throw new Refusal(message);
        }
    }

    @Word(
            doc =
                    "Runs another script once, and gives its methods and the variables that it set without `def`. The path starts from this"
                            + " script's folder. What the other script exports is left out, and files under a `lib/` folder are not parts.",
            example = "def nuts = include('lib/fasteners.groovy')\nnuts.nut(8)")
    static Object include(ScriptRun run, Path path) {
        return run.include(path);
    }

    @Word(
            doc =
                    "Reads data from a CSV, JSON or TOML file, and records it as an input, so that the part is built again when the file"
                            + " changes. CSV gives a list of rows: each a map by the header's names, or a list if there is no header."
                            + " JSON and TOML give their maps and lists.",
            example =
                    "def screw = readTable('screws.csv').find { it.size == 'M4' }\ncylinder(screw.head / 2, screw.height)")
    static Object readTable(
            Path path,
            @Option(doc = "The character between cells; otherwise it is found from the file.") String separator,
            @Option(doc = "`'.'` or `','`, for a file whose numbers could be read both ways.") String decimal,
            @Option(doc = "The line that names the columns, or 0 if none does; otherwise it is found from the file.")
                    Integer header) {
        return Tables.read(path, new Tables.Layout(separator, decimal, header));
    }

    @Word(
            doc =
                    "Writes a shape, a list or an assembly under a name, or under the script's. A script that never calls it exports its last"
                            + " value if that is a shape, and else the result of its last builder.",
            example = "export(box(20, 20, 2), 'lid')\nexport(circle(10), 'gasket', formats: ['dxf', 'svg'])")
    static Shape export(
            ScriptRun run,
            Shape shape,
            @Omittable String name,
            @Option(doc = "Its formats, unless `--format` is given.") List<String> formats,
            PictureChoices picture) {
        run.export(shape, name, formats == null ? null : Format.names(formats, "export: formats"), picture.checked());
        return shape;
    }

    @Word(
            doc =
                    "The path of an outside file that `amalgam vendor` has pinned, once its checksum is checked. Sidecars and bills of"
                            + " materials name its repository, commit and licence.",
            example = "importStep(vendored('clip'))")
    static String vendored(ScriptRun run, String id) {
        return run.vendored(id).path();
    }

    @Word(
            doc = "The `[brand]` of amalgam.toml: `application`, `label`, `bodyColor` and `accentColor`.",
            example = "extrude(text(brand().application, 8), 1).colored(brand().accentColor)")
    static WriteOptions.Brand brand(ScriptRun run) {
        return run.settings().writing().brand();
    }

    private static Object plain(String name, Object value) {
        if (value instanceof Number number) {
            Checks.finite("param", name, number.doubleValue());
        } else if (!(value instanceof Boolean || value instanceof CharSequence)) {
            throw new AmalgamException("param: " + name + " is given " + Conversions.shown(value)
                    + ", but a parameter must be a number, true, false or text");
        }
        return value instanceof CharSequence ? value.toString() : value;
    }
}
