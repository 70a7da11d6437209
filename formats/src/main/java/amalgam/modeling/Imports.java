package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.internal.format.brep.BrepReader;
import amalgam.internal.format.dxf.DxfReader;
import amalgam.internal.format.iges.IgesReader;
import amalgam.internal.format.reading.Importer;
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

/**
 * Reads other programs' files, in millimetres. A file that is damaged or past a limit is an error, never a part of a
 * shape. A {@code unit} is the size in millimetres of one unit in the file.
 */
public final class Imports {
    /** How far apart, in millimetres, the ends in a drawing may be and still join, unless said otherwise. */
    public static final double TOLERANCE = 0.01;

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
            case "svg", "svgz" -> svg(file, null, List.of(), TOLERANCE);
            case "dxf" -> dxf(file, null, List.of(), TOLERANCE);
            default ->
                throw new AmalgamException("cannot import " + FileErrors.shown(file)
                        + ": its name must end in .step, .stp, .iges, .igs, .brep, .stl, .3mf, .svg or .dxf");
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

    /** Solids; or faces, if the mesh is not closed and {@code open} allows that. */
    public static Shape stl(Path file, double unit, boolean open) {
        Checks.size("importStl", "unit", unit);
        return Importer.load("importStl", StlReader.load(file), source -> StlReader.read(source, unit, open), unit, open);
    }

    /** Like {@link #stl}, with the package's units, names, colours and components. */
    public static Shape threeMf(Path file, boolean open) {
        return Importer.load("import3mf", SourceFile.read(file, MeshImport.MAX_MEGABYTES), source -> ThreeMfReader.read(source, open), open);
    }

    /** Faces and curves. A null unit is the file's own, and no layers means all that are shown. */
    public static Shape svg(Path file, Double unit, List<String> layers, double tolerance) {
        checkDrawing("importSvg", unit, tolerance);
        return Importer.load(
                "importSvg", file, source -> SvgReader.read(source, unit, layers, tolerance), unit, layers, tolerance);
    }

    /** Like {@link #svg}. */
    public static Shape dxf(Path file, Double unit, List<String> layers, double tolerance) {
        checkDrawing("importDxf", unit, tolerance);
        return Importer.load(
                "importDxf", file, source -> DxfReader.read(source, unit, layers, tolerance), unit, layers, tolerance);
    }

    private static void checkDrawing(String operation, Double unit, double tolerance) {
        Checks.size(operation, "unit", Objects.requireNonNullElse(unit, 1.0));
        Checks.sizeOrZero(operation, "tolerance", tolerance);
    }
}
