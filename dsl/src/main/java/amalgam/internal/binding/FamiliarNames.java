package amalgam.internal.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What OpenSCAD, build123d and CadQuery call our words and options. Each hint is a clause that ends a message. */
public final class FamiliarNames {
    /** What to do in place of {@code $fn}. */
    public static final String NO_FACETS = "curves are exact, so they have no number of facets; for corners use"
            + " regularPolygon, and for a finer mesh set linear_tolerance in amalgam.toml";

    /** What to write in place of a name. */
    private static final Map<String, String> WORDS = table("""
            cube: box
            square rect: rectangle
            translate move: shape.moved([x, y, z])
            rotate: shape.rotated(Z, angle)
            resize: scale(shape, [x, y, z])
            multmatrix: pos(x, y, z) * rot(axis, angle) * shape
            color: shape.colored(color)
            union fuse: a + b
            difference cut: a - b
            intersection intersect: a & b
            intersection_for: shapes.inject { a, b -> a & b }
            linear_extrude: extrude
            rotate_extrude: revolve
            projection: section(shape, XY)
            shell: offset(-thickness, openings: faces)
            use: include(path)
            echo: println
            len: list.size()
            concat: a + b
            str: "text ${value}"
            norm: vector(v).length
            ln: log
            sign: signum
            undef None: null
            BuildPart: part { }
            BuildSketch: sketch { }
            BuildLine: curve { }
            radians: toRadians
            degrees: toDegrees
            True: true
            False: false
            principalAxes: secondMoments.principalAxes
            within: isInside
            """);

    /** Names that have no one counterpart. */
    private static final Map<String, String> ADVICE = table("""
            minkowski: to grow a shape by a ball use offset(shape, radius), to round its edges fillet, and else hull
            children: pass shapes to a method as its arguments, and return the result
            render: every shape is exact already, so leave it out
            $fn $fa $fs:\s""" + NO_FACETS);

    /** Our options that another's may stand for, the likeliest first. */
    private static final Map<String, String> OPTIONS = table("""
            r: radius
            r1: bottomRadius
            r2: topRadius
            h: height amount
            height: amount
            angle: arcSize
            delta: amount
            v: plane factor
            file: path
            layer: layers
            triangles: faces
            halign valign: align
            """);

    private static final Map<String, String> DIAMETERS = table("""
            d diameter: radius
            d1: bottomRadius
            d2: topRadius
            """);

    private FamiliarNames() {}

    /** For a word, a method or a variable that does not exist. */
    public static Optional<String> ofWord(String name) {
        return Optional.ofNullable(WORDS.get(name))
                .map(ours -> "; did you mean '" + ours + "'?")
                .or(() -> Optional.ofNullable(ADVICE.get(name)).map(advice -> "; " + advice));
    }

    /** Our one name for another's word, where there is one. */
    public static Optional<String> synonym(String word) {
        return Optional.ofNullable(WORDS.get(word)).filter(ours -> ours.matches("[\\w.]+"));
    }

    /** The one of a word's {@code known} options that means the same as another's. */
    static Optional<String> synonym(String option, List<String> known) {
        return Stream.of(OPTIONS.getOrDefault(option, "").split(" "))
                .filter(known::contains)
                .findFirst();
    }

    /** For an option that a word, whose own are {@code known}, does not have. */
    static Optional<String> ofOption(String name, List<String> known) {
        return synonym(name, known)
                .map(ours -> "did you mean '" + ours + "'?")
                .or(() -> Optional.ofNullable(DIAMETERS.get(name))
                        .filter(known::contains)
                        .map(ours -> "it takes a radius, not a diameter: write " + ours + ": " + name + " / 2"))
                .or(() -> Optional.ofNullable(advice(name, known)))
                .map(hint -> "; " + hint);
    }

    private static String advice(String option, List<String> known) {
        return switch (option) {
            case "$fn", "$fa", "$fs", "fn" -> NO_FACETS;
            case "convexity", "slices" -> "exact shapes need no such setting, so leave it out";
            case "r1", "r2", "d1", "d2" ->
                known.contains("height") ? "for two radii write cone(bottomRadius, topRadius, height)" : null;
            case "center", "centered" ->
                known.contains("align")
                        ? "it is centred already; align: MIN puts its corner at the origin"
                        : known.contains("both") ? "both: true goes the whole amount each way" : null;
            case "size" -> known.contains("width") ? "give each side as an argument of its own" : null;
            case "paths" -> "to make a hole, subtract another polygon";
            default -> null;
        };
    }

    /** Each line has names, a colon, and what holds for them. */
    private static Map<String, String> table(String lines) {
        Map<String, String> table = new HashMap<>();
        lines.lines().map(line -> line.split(": ", 2)).forEach(row -> {
            for (String name : row[0].split(" ")) {
                table.put(name, row[1]);
            }
        });
        return Map.copyOf(table);
    }
}
