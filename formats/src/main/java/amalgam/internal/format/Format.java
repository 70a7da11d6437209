package amalgam.internal.format;

import amalgam.error.AmalgamException;
import amalgam.internal.format.brep.BrepWriter;
import amalgam.internal.format.drawing.DrawingWriter;
import amalgam.internal.format.dxf.DxfWriter;
import amalgam.internal.format.gltf.GltfWriter;
import amalgam.internal.format.guide.GuideWriter;
import amalgam.internal.format.obj.ObjWriter;
import amalgam.internal.format.png.PngWriter;
import amalgam.internal.format.step.StepWriter;
import amalgam.internal.format.stl.StlWriter;
import amalgam.internal.format.svg.SvgWriter;
import amalgam.internal.format.threemf.ThreeMfWriter;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.support.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The formats, by the names that users give. Listing them loads no writer. */
public enum Format {
    STL("stl", "stl", true, "Binary mesh, for slicers"),
    STEP("step", "step", true, "Exact geometry with names, colours and assemblies, for other CAD programs"),
    THREE_MF("3mf", "3mf", true, "Mesh with colours and separate bodies, for slicers"),
    BREP("brep", "brep", true, "The kernel's own exact format, for FreeCAD, build123d and CadQuery"),
    GLTF("gltf", "gltf", true, "Binary glTF (.glb) with materials, for the web and for rendering"),
    DXF("dxf", "dxf", true, "Exact flat outline, for laser cutters and CAM"),
    SVG("svg", "svg", true, "Exact flat outline at true size, for laser cutters and documents"),
    STL_ASCII("stl-ascii", "stl", false, "STL as text, in place of the binary file"),
    GLTF_JSON("gltf-json", "gltf", false, "glTF as one JSON file (.gltf)"),
    OBJ("obj", "obj", false, "Mesh as text, with names and an MTL file of colours, for mesh editors"),
    DRAWINGS(
            "drawings",
            "drawings",
            false,
            "A technical drawing as SVG and PDF; --drawings adds it to any other format"),
    PNG("png", "png", false, "A shaded picture on a clear background"),
    GUIDE("guide", "guide", false, "An assembly's steps as Markdown, each with a picture and its parts");

    /** Stands for every usual format that suits the shape. */
    public static final String ALL = "all";

    private static final Map<String, Format> BY_EXTENSION = new TreeMap<>(Map.ofEntries(
            Map.entry("stl", STL),
            Map.entry("step", STEP),
            Map.entry("stp", STEP),
            Map.entry("3mf", THREE_MF),
            Map.entry("brep", BREP),
            Map.entry("glb", GLTF),
            Map.entry("gltf", GLTF_JSON),
            Map.entry("obj", OBJ),
            Map.entry("dxf", DXF),
            Map.entry("svg", SVG),
            Map.entry("png", PNG),
            Map.entry("pdf", DRAWINGS)));

    private final String id;
    private final String folder;
    private final boolean inAll;
    private final String purpose;

    Format(String id, String folder, boolean inAll, String purpose) {
        this.id = id;
        this.folder = folder;
        this.inAll = inAll;
        this.purpose = purpose;
    }

    public static Format of(String id) {
        return Stream.of(values())
                .filter(format -> format.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The format that a file's extension, in lower case and without its dot, usually stands for. */
    public static Optional<Format> ofExtension(String extension) {
        return Optional.ofNullable(BY_EXTENSION.get(extension));
    }

    public static List<String> extensions() {
        return List.copyOf(BY_EXTENSION.keySet());
    }

    /** Checks names, each of which may be several with commas between; {@code source} says who gave them. */
    public static List<String> names(List<String> given, String source) {
        List<String> known = Stream.concat(Stream.of(ALL), Stream.of(values()).map(Format::id))
                .toList();
        List<String> names = given.stream()
                .flatMap(text -> Stream.of(text.split(",")))
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .map(name -> Map.of("glb", "gltf", "stp", "step").getOrDefault(name, name))
                .distinct()
                .toList();
        for (String name : names.isEmpty() ? List.of("") : names) {
            if (!known.contains(name)) {
                throw new AmalgamException(source + ": '" + name + "' is not a format" + Suggestions.hint(name, known));
            }
        }
        return names;
    }

    public String id() {
        return id;
    }

    /** Its folder under exports/. */
    public String folder() {
        return folder;
    }

    public boolean isInAll() {
        return inAll;
    }

    /** Whether the options for pictures bear on it. */
    public boolean hasPictures() {
        return this == PNG || this == GUIDE;
    }

    public String purpose() {
        return purpose;
    }

    public Writer writer() {
        return switch (this) {
            case STL -> new StlWriter(false);
            case STL_ASCII -> new StlWriter(true);
            case STEP -> new StepWriter();
            case THREE_MF -> new ThreeMfWriter();
            case BREP -> new BrepWriter();
            case GLTF -> new GltfWriter(true);
            case GLTF_JSON -> new GltfWriter(false);
            case OBJ -> new ObjWriter();
            case DXF -> new DxfWriter();
            case SVG -> new SvgWriter();
            case DRAWINGS -> new DrawingWriter();
            case PNG -> new PngWriter();
            case GUIDE -> new GuideWriter();
        };
    }
}
