package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.internal.format.brep.BrepReader;
import amalgam.internal.format.dxf.DxfReader;
import amalgam.internal.format.gltf.GltfFile;
import amalgam.internal.format.gltf.GltfReader;
import amalgam.internal.format.iges.IgesReader;
import amalgam.internal.format.obj.MaterialFiles;
import amalgam.internal.format.obj.ObjReader;
import amalgam.internal.format.reading.DrawingOptions;
import amalgam.internal.format.reading.Importer;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.step.StepReader;
import amalgam.internal.format.stl.StlReader;
import amalgam.internal.format.svg.SvgReader;
import amalgam.internal.format.threemf.ThreeMfReader;
import amalgam.internal.support.Checks;
import amalgam.internal.support.FileErrors;
import amalgam.shape.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * Reads other programs' files, in millimetres. A file that is damaged or past a limit is an error, never a part of a
 * shape. A {@code unit} is the size in millimetres of one unit in the file.
 */
public final class Imports {
    /** How far apart, in millimetres, the ends in a drawing may be and still join, unless said otherwise. */
    public static final double TOLERANCE = 0.01;

    private static final double METRE = 1000;

    private Imports() {}

    /** By the file's extension, in any case, and with no options. */
    public static Shape read(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "step", "stp" -> step(file);
            case "iges", "igs" -> iges(file, null);
            case "brep", "brp" -> brep(file);
            case "stl" -> stl(file, 1, false);
            case "3mf" -> threeMf(file, false);
            case "obj" -> obj(file, 1, false);
            case "gltf", "glb" -> gltf(file, METRE, false);
            case "svg", "svgz" -> svg(file, null, List.of(), TOLERANCE);
            case "dxf" -> dxf(file, null, List.of(), TOLERANCE);
            default ->
                throw new AmalgamException("cannot import " + FileErrors.shown(file)
                        + ": its name must end in .step, .stp, .iges, .igs, .brep, .stl, .3mf, .obj,"
                        + " .gltf, .glb, .svg or .dxf");
        };
    }

    /** As {@link #step(Path, Boolean)}, with a warning of any construction geometry. */
    public static Shape step(Path file) {
        return step(file, null);
    }

    /**
     * A part or an assembly from STEP, with its names and colours. An assembly's members share their geometry.
     *
     * <p>Lengths are in mm. {@code construction} says whether points, curves, datum planes and notes are kept beside
     * solids; null leaves them out with a warning.
     *
     * @throws AmalgamException if the file is missing or damaged, or keeps its parts in other files
     */
    public static Shape step(Path file, Boolean construction) {
        return Importer.load(
                "importStep", file, source -> StepReader.read(source, construction), String.valueOf(construction));
    }

    /**
     * Bodies from IGES, with their names and colours. Loose faces are sewn into solids where they close.
     *
     * <p>Lengths are in mm. {@code construction} is as for {@link #step(Path, Boolean)}.
     *
     * @throws AmalgamException if the file is missing or damaged, or keeps its parts in other files
     */
    public static Shape iges(Path file, Boolean construction) {
        return Importer.load(
                "importIges", file, source -> IgesReader.read(source, construction), String.valueOf(construction));
    }

    /**
     * A shape from OpenCASCADE's own format.
     *
     * <p>Lengths are in mm.
     *
     * @throws AmalgamException if the file is missing or damaged
     */
    public static Shape brep(Path file) {
        return Importer.load("importBrep", file, BrepReader::read);
    }

    /**
     * Solids from an STL mesh, binary or text. To selectors, triangles in one plane are one face.
     *
     * <p>{@code unit} is the size in mm of one unit in the file. With {@code open}, a mesh that is not closed gives faces.
     *
     * @throws AmalgamException if the file is missing or damaged, has more than 5,000,000 triangles, or is not closed
     *     and {@code open} is false
     */
    public static Shape stl(Path file, double unit, boolean open) {
        Checks.size("importStl", "unit", unit);
        return Importer.load(
                "importStl", StlReader.load(file), source -> StlReader.read(source, unit, open), unit, open);
    }

    /**
     * Solids from a 3MF package or a slicer's project, with their names and colours.
     *
     * <p>Lengths are in mm. {@code open} is as for {@link #stl}.
     *
     * @throws AmalgamException if the file is missing or damaged, has more than 5,000,000 triangles, or is not closed
     *     and {@code open} is false
     */
    public static Shape threeMf(Path file, boolean open) {
        return Importer.load(
                "import3mf",
                SourceFile.read(file, MeshImport.MAX_MEGABYTES),
                source -> ThreeMfReader.read(source, open),
                open);
    }

    /**
     * Solids from a Wavefront OBJ mesh, with the names of its objects and the colours of its MTL file.
     *
     * <p>The axes stay as they are. {@code unit} and {@code open} are as for {@link #stl}.
     *
     * @throws AmalgamException if the file is missing or damaged, has more than 5,000,000 triangles, or is not closed
     *     and {@code open} is false
     */
    public static Shape obj(Path file, double unit, boolean open) {
        Checks.size("importObj", "unit", unit);
        return Importer.load(
                "importObj", MaterialFiles.load(file), source -> ObjReader.read(source, unit, open), unit, open);
    }

    /**
     * Solids from a glTF or GLB scene, with their names, colours and placements. The file's Y becomes Z.
     *
     * <p>{@code unit} and {@code open} are as for {@link #stl}. The format's own unit is the metre, and so 1000.
     *
     * @throws AmalgamException if the file is missing or damaged, has more than 5,000,000 triangles, or is not closed
     *     and {@code open} is false
     */
    public static Shape gltf(Path file, double unit, boolean open) {
        Checks.size("importGltf", "unit", unit);
        return Importer.load(
                "importGltf", GltfFile.load(file), source -> GltfReader.read(source, unit, open), unit, open);
    }

    /** As {@link #svg(Path, Double, List, double, Boolean, Boolean)}, with neither of its last two options given. */
    public static Shape svg(Path file, Double unit, List<String> layers, double tolerance) {
        return svg(file, unit, layers, tolerance, null, null);
    }

    /**
     * Faces from the filled and closed shapes of an SVG drawing, and curves from its open lines. The page's lower left
     * corner is the origin.
     *
     * <p>Lengths are in mm. A null {@code unit} is the file's own, and no {@code layers} means all that are shown.
     * {@code strokes} gives strokes their width, and {@code colors} makes a member of each colour; null for either is
     * false, with a warning where that loses something.
     *
     * @throws AmalgamException if the file is missing or damaged, shows nothing, or lacks a layer
     */
    public static Shape svg(
            Path file, Double unit, List<String> layers, double tolerance, Boolean strokes, Boolean colors) {
        return drawing(
                "importSvg", file, SvgReader::read, new DrawingOptions(unit, layers, tolerance, strokes, colors));
    }

    /** As {@link #dxf(Path, Double, List, double, Boolean, Boolean)}, with neither of its last two options given. */
    public static Shape dxf(Path file, Double unit, List<String> layers, double tolerance) {
        return dxf(file, unit, layers, tolerance, null, null);
    }

    /**
     * Faces, with their holes, from the closed outlines of a DXF drawing, and curves from its open ones.
     *
     * <p>Lengths are in mm, in the drawing's own coordinates. The options are those of {@link #svg(Path, Double, List,
     * double, Boolean, Boolean)}.
     *
     * @throws AmalgamException if the file is missing or damaged, shows nothing, or lacks a layer
     */
    public static Shape dxf(
            Path file, Double unit, List<String> layers, double tolerance, Boolean strokes, Boolean colors) {
        return drawing(
                "importDxf", file, DxfReader::read, new DrawingOptions(unit, layers, tolerance, strokes, colors));
    }

    private static Shape drawing(
            String operation, Path file, BiFunction<SourceFile, DrawingOptions, Item> reader, DrawingOptions options) {
        Checks.size(operation, "unit", Objects.requireNonNullElse(options.unit(), 1.0));
        Checks.sizeOrZero(operation, "tolerance", options.tolerance());
        return Importer.load(
                operation,
                file,
                source -> reader.apply(source, options),
                options.unit(),
                options.layers(),
                options.tolerance(),
                options.strokes(),
                options.colors());
    }
}
