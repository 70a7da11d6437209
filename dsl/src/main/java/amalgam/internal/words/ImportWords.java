package amalgam.internal.words;

import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Word;
import amalgam.internal.support.Doc;
import amalgam.modeling.Imports;
import amalgam.shape.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

@Doc("Importing")
final class ImportWords {
    private static final String CONSTRUCTION = "Whether points, curves, datum planes and notes are kept beside solids."
            + " Unless it is given, they are left out with a warning.";
    private static final String UNIT = "The size of one unit in the file, such as `1.inch`.";
    private static final String OPEN = "Whether a mesh that is not closed gives faces, rather than an error.";

    private ImportWords() {}

    /** The options of both kinds of drawing. */
    public record Drawing(
            @Option(doc = "The size of one unit in the file, such as `1.inch`, in place of what the file says.")
            Double unit,

            @Option(doc = "The layers to read, hidden or not. In SVG, any id or Inkscape label.")
            List<String> layers,

            @Option(doc = "How far apart loose ends may be and still join.", or = "" + Imports.TOLERANCE)
            double tolerance,

            @Option(doc = "Whether strokes give what they paint, with their width, caps, joins and dashes.")
            Boolean strokes,

            @Option(
                    doc =
                            "Whether each colour is a member of its own, named like `#FF0000`. `extrude` keeps them apart.")
            Boolean colors)
            implements Options {
        List<String> chosen() {
            return Objects.requireNonNullElse(layers, List.of());
        }
    }

    @Word(
            api = "Imports.step",
            doc = "Like all imports, it joins a builder only through `add`.",
            example = "importStep('bracket.step')")
    static Shape importStep(Path path, @Option(doc = CONSTRUCTION) Boolean construction) {
        return Imports.step(path, construction);
    }

    @Word(api = "Imports.iges", example = "importIges('bracket.igs')")
    static Shape importIges(Path path, @Option(doc = CONSTRUCTION) Boolean construction) {
        return Imports.iges(path, construction);
    }

    @Word(doc = "A shape from OpenCASCADE's own format.", example = "importBrep('bracket.brep')")
    static Shape importBrep(Path path) {
        return Imports.brep(path);
    }

    @Word(api = "Imports.stl", example = "importStl('bracket.stl') - cylinder(2, 50)")
    static Shape importStl(
            Path path, @Option(doc = UNIT, or = "1") double unit, @Option(doc = OPEN, or = "false") boolean open) {
        return Imports.stl(path, unit, open);
    }

    @Word(api = "Imports.threeMf", example = "import3mf('bracket.3mf')")
    static Shape import3mf(Path path, @Option(doc = OPEN, or = "false") boolean open) {
        return Imports.threeMf(path, open);
    }

    @Word(api = "Imports.obj", example = "importObj('bracket.obj')")
    static Shape importObj(
            Path path, @Option(doc = UNIT, or = "1") double unit, @Option(doc = OPEN, or = "false") boolean open) {
        return Imports.obj(path, unit, open);
    }

    @Word(api = "Imports.gltf", example = "importGltf('bracket.glb')")
    static Shape importGltf(
            Path path,
            @Option(
                            doc =
                                    "The size of one unit in the file. The format says a metre, but some programs write millimetres.",
                            or = "1000")
                    double unit,
            @Option(doc = OPEN, or = "false") boolean open) {
        return Imports.gltf(path, unit, open);
    }

    @Word(api = "Imports.svg", example = "extrude(importSvg('gasket.svg'), 2)")
    static Shape importSvg(Path path, Drawing drawing) {
        return Imports.svg(
                path, drawing.unit(), drawing.chosen(), drawing.tolerance(), drawing.strokes(), drawing.colors());
    }

    @Word(api = "Imports.dxf", example = "extrude(importDxf('gasket.dxf'), 2)")
    static Shape importDxf(Path path, Drawing drawing) {
        return Imports.dxf(
                path, drawing.unit(), drawing.chosen(), drawing.tolerance(), drawing.strokes(), drawing.colors());
    }
}
