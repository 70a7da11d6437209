package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.graph.Node;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Content;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.MeshTolerance;
import amalgam.shape.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes shapes to files, with their names, colours and materials where the format holds them. Files are in
 * millimetres with Z up, except glTF, which is in metres with Y up. Folders are made as needed, and a file is replaced
 * whole or not at all. Warnings go to the {@link System.Logger} called "amalgam".
 */
public final class Exports {
    private static final String OPERATION = "export";

    private Exports() {}

    /**
     * Writes the format that the file's extension stands for, in any case: .stl, .step, .stp, .3mf, .brep, .glb, .gltf,
     * .obj (with its .mtl beside it), .dxf, .svg (a flat outline), .pdf (a technical drawing) or .png (a picture). Meshes keep within 0.01 mm and 0.2 radians.
     *
     * @throws AmalgamException if the extension is none of these, the shape is empty or not valid, the format cannot
     *     hold it, or the file cannot be written
     */
    public static void write(Shape shape, Path file) {
        write(
                shape,
                file,
                Format.ofExtension(extension(file))
                        .map(Format::id)
                        .orElseThrow(() -> new AmalgamException(OPERATION + ": the name of " + FileErrors.shown(file)
                                + " does not tell its format; end it in one of ."
                                + String.join(", .", Format.extensions()))));
    }

    /**
     * Writes a format by the name that {@code amalgam formats} lists, such as "stl-ascii". For "drawings" the file's
     * name must end in .svg or .pdf.
     *
     * @throws AmalgamException if there is no such format, or as {@link #write(Shape, Path)} does
     */
    public static void write(Shape shape, Path file, String format) {
        write(shape, file, only(format), WriteOptions.DEFAULTS);
    }

    /**
     * Like {@link #write(Shape, Path, String)}, with a finer or a coarser mesh.
     *
     * @param linear how far a triangle may lie from the exact surface, in millimetres
     * @param angular the largest angle between neighbouring triangles on a curved face, in degrees
     * @throws AmalgamException if a tolerance is out of range, or as {@link #write(Shape, Path, String)} does
     */
    public static void write(Shape shape, Path file, String format, double linear, double angular) {
        Checks.size(OPERATION, "linear", linear);
        Checks.within(OPERATION, "angular", angular, 1, 85);
        write(
                shape,
                file,
                only(format),
                WriteOptions.DEFAULTS.with(new MeshTolerance(linear, Math.toRadians(angular))));
    }

    /**
     * Writes a PNG with a chosen view, size, section or explosion, whatever the file is called.
     *
     * @throws AmalgamException if the section leaves nothing, or as {@link #write(Shape, Path)} does
     */
    public static void write(Shape shape, Path file, Picture picture) {
        write(shape, file, Format.PNG, WriteOptions.DEFAULTS.with(picture.options()));
    }

    private static void write(Shape shape, Path file, Format format, WriteOptions options) {
        ShapeValue value = ShapeValue.of(shape);
        Kinds.requireContent(OPERATION, value);
        if (!value.isValid()) {
            throw new AmalgamException(OPERATION + ": the shape is not valid, so nothing is written; call isValid()"
                    + " after each step to find the one at fault");
        }
        if (!format.writer().suits(value)) {
            throw new AmalgamException(OPERATION + ": this is " + Kinds.describe(value) + ", which the format "
                    + format.id() + " cannot hold; choose another format");
        }
        Document document = new Document(stem(file), value, options);
        Node.attempt(
                "writing " + format.id(),
                Evaluation.current().line(),
                () -> save(format.writer().prepare(document), file, format));
    }

    /** The kernel may still have work to do, since the bytes are made as they are written. */
    private static Path save(Map<String, Content> contents, Path file, Format format) {
        String main = switch (format) {
            case DRAWINGS -> extension(file);
            case OBJ -> "obj";
            case GUIDE -> "md";
            default -> contents.keySet().iterator().next();
        };
        if (!contents.containsKey(main)) {
            throw new AmalgamException(OPERATION + ": for a drawing, end the file's name in .pdf or .svg");
        }
        try (AtomicFiles files = new AtomicFiles()) {
            contents.keySet().stream()
                    .filter(other -> format != Format.DRAWINGS && !other.equals(main))
                    .forEach(other -> files.add(file.resolveSibling(stem(file) + "." + other), contents.get(other)));
            files.add(file, contents.get(main));
            files.commit();
        }
        return file;
    }

    private static Format only(String name) {
        List<String> names = Format.names(List.of(name), OPERATION);
        if (names.size() > 1 || names.contains(Format.ALL)) {
            throw new AmalgamException(OPERATION + ": '" + name + "' stands for several formats; write one at a time");
        }
        return Format.of(names.get(0));
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(stem(file).length()).replace(".", "").toLowerCase(Locale.ROOT);
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
