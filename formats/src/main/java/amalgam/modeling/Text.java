package amalgam.modeling;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Fill;
import amalgam.internal.format.font.Baseline;
import amalgam.internal.format.font.Font;
import amalgam.internal.format.font.SystemFonts;
import amalgam.internal.format.font.Typesetter;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.math.Affine;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Checks;
import amalgam.internal.support.Evaluation;
import amalgam.shape.Align;
import amalgam.shape.FontStyle;
import amalgam.shape.Shape;
import amalgam.shape.TextAlign;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** A text and how it is to be set. It is immutable: each setting gives a new one. */
public final class Text {
    private static final int MAX_CHARACTERS = 10_000;

    private record Typeface(String name, Path file, FontStyle style) {
        Font load() {
            return file == null
                    ? SystemFonts.named(Objects.requireNonNullElse(name, SystemFonts.BUNDLED), style)
                    : SystemFonts.inFile(file, name, style);
        }
    }

    private final String string;
    private final double size;
    private final Typeface typeface;
    private final TextAlign textAlign;
    private final double lineSpacing;

    private Text(String string, double size, Typeface typeface, TextAlign textAlign, double lineSpacing) {
        this.string = string;
        this.size = size;
        this.typeface = typeface;
        this.textAlign = textAlign;
        this.lineSpacing = lineSpacing;
    }

    /** In the bundled Liberation Sans, with its lines centred. {@code size} is the em. */
    public static Text of(String string, double size) {
        Checks.within("text", "the number of characters", string.length(), 0, MAX_CHARACTERS);
        Checks.within("text", "size", Checks.size("text", "size", size), 0.01, 100_000);
        return new Text(string, size, new Typeface(null, null, FontStyle.REGULAR), TextAlign.CENTER, 1);
    }

    /** An installed family or, with {@link #withFontPath}, a member of a collection. Null is the bundled font. */
    public Text withFont(String name) {
        return with(new Typeface(name, typeface.file, typeface.style));
    }

    /** A .ttf, .otf or .ttc file, or null for none. */
    public Text withFontPath(Path file) {
        return with(new Typeface(typeface.name, file, typeface.style));
    }

    /** In another member of the font's family. */
    public Text withFontStyle(FontStyle style) {
        return with(new Typeface(typeface.name, typeface.file, style));
    }

    /** With its lines lined up another way. */
    public Text withTextAlign(TextAlign align) {
        return new Text(string, size, typeface, align, lineSpacing);
    }

    /** As a multiple of the font's own distance between lines. */
    public Text withLineSpacing(double factor) {
        return new Text(string, size, typeface, textAlign, Checks.between("text", "lineSpacing", factor, 0, 100));
    }

    /** Faces on XY. The first baseline is the X axis, and each line starts, centres or ends on the Y axis. */
    public Shape flat() {
        if (Typesetter.needsShaping(string)) {
            Evaluation.current()
                    .warn("text: this script joins or reorders its letters, but they are set one by one;"
                            + " convert the text to outlines in a drawing program, and use importSvg");
        }
        Font font = font();
        return Shapes.now("text", 2, () -> filled(letters(font)), key(font));
    }

    /**
     * Faces along a flat curve, upright on its left. The side or middle of the text that {@code x} and {@code y} name
     * is put at a fraction of the curve's length; {@code NONE} for {@code y} is the first baseline. On a curve that is
     * not flat, the letters are {@link #standing} up along Z.
     */
    public Shape along(Shape path, double position, Align x, Align y) {
        Baseline baseline = baseline(path);
        Topo curve = ShapeValue.of(path).topo();
        if (!PlanarFaces.isFlat(curve)) {
            return standing(path, position, x, y, Axis.Z.direction());
        }
        Plane plane = PlanarFaces.planeOf("text", curve);
        Location start = start(baseline, position, x, y);
        Font font = font();
        return Shapes.from(
                        "textAlong",
                        2,
                        List.of(path.named(null)),
                        inputs -> filled(letters(font).stream()
                                .map(letter -> baseline.carry(letter.mapped(Affine.of(start)), plane))
                                .toList()),
                        key(font),
                        start)
                .moved(plane.getLocation());
    }

    /**
     * Flat letters along any curve, placed as by {@link #along}. Each is as upright as the curve allows.
     *
     * @throws AmalgamException if the curve runs along {@code up} at a letter
     */
    public Shape standing(Shape path, double position, Align x, Align y, Vector up) {
        return inSpace(path, start(baseline(path), position, x, y), line -> up.normalized(), up);
    }

    /** Flat letters along a curve on or near a shape, placed as by {@link #along}. Each is parallel to the surface below it. */
    public Shape lying(Shape path, double position, Align x, Align y, Shape surface) {
        Kinds.require("text", "the shape that it lies on", surface, 3, 2);
        ShapeValue ground = ShapeValue.of(surface);
        Function<Axis, Vector> up = line -> {
            Topo face = Collections.min(
                    ground.topo().subShapes(TopoType.FACE),
                    Comparator.comparingDouble(each -> ShapeQueries.distance(line.origin(), each)));
            return ShapeQueries.normal(face, line.origin()).cross(line.direction());
        };
        return inSpace(
                path, start(baseline(path), position, x, y), up, ground.node().key());
    }

    private Shape inSpace(Shape path, Location start, Function<Axis, Vector> up, Object upKey) {
        Baseline baseline = baseline(path);
        Font font = font();
        return Shapes.from(
                "textInSpace",
                2,
                List.of(path.named(null)),
                inputs -> Topology.group(letters(font).stream()
                        .map(letter -> letter.mapped(Affine.of(start)))
                        .flatMap(letter ->
                                ShapeQueries.moved(filled(List.of(letter)), baseline.stand(letter, up))
                                        .pieces()
                                        .stream())
                        .toList()),
                key(font),
                start,
                upKey);
    }

    private static Baseline baseline(Shape path) {
        Kinds.require("text", "the path", path, 1);
        return new Baseline(Chains.single("text", ShapeValue.of(path).topo()));
    }

    /** The move after which a letter's x is its distance along the baseline. */
    private Location start(Baseline baseline, double position, Align x, Align y) {
        Checks.within("text", "positionOnPath", position, 0, 1);
        Shape aligned = Arranging.aligned(flat(), x, y, Align.NONE).moved(Vector.of(position * baseline.length(), 0));
        baseline.warnUnlessItHolds(aligned.getBoundingBox());
        return aligned.getLocation();
    }

    private Text with(Typeface newTypeface) {
        return new Text(string, size, newTypeface, textAlign, lineSpacing);
    }

    private Font font() {
        return explained(typeface::load);
    }

    private List<Object> key(Font font) {
        return List.of(string, size, font.identity(), textAlign, lineSpacing);
    }

    private List<Typesetter.Letter> letters(Font font) {
        return explained(() -> new Typesetter(font, size).set(string, textAlign, lineSpacing));
    }

    private static Topo filled(List<Typesetter.Letter> letters) {
        List<Topo> faces = explained(
                () -> Fill.faces(letters.stream().map(Typesetter.Letter::coat).toList()));
        if (faces.isEmpty()) {
            throw new AmalgamException("text: the string is empty or blank, and that makes no shape; give it a letter");
        }
        return Topology.group(faces);
    }

    private static <T> T explained(Supplier<T> work) {
        try {
            return work.get();
        } catch (AmalgamException e) {
            throw new AmalgamException("text: " + e.getMessage(), e);
        }
    }
}
