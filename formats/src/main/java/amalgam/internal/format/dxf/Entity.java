package amalgam.internal.format.dxf;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.math.Affine;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A record of a DXF file. Its followers are the vertices of a polyline, or the entities of a block. */
record Entity(String type, List<Tag> tags, List<Entity> followers, int line) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    record Tag(int code, String value, int line) {
        double number() {
            double number = SourceFile.number(value);
            if (Double.isNaN(number)) {
                throw SourceFile.damaged(
                        "line " + line + " has " + SourceFile.quoted(value) + " where a number belongs");
            }
            return number;
        }
    }

    String text(int code, String fallback) {
        return first(code)
                .map(tag -> ESCAPE.matcher(tag.value)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))))
                .orElse(fallback);
    }

    double number(int code) {
        return first(code).orElseThrow(() -> fault("lacks group code " + code)).number();
    }

    double number(int code, double fallback) {
        return first(code).map(Tag::number).orElse(fallback);
    }

    double[] numbers(int code) {
        return tags.stream()
                .filter(tag -> tag.code == code)
                .mapToDouble(Tag::number)
                .toArray();
    }

    boolean flag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    Vector point(int code) {
        return new Vector(number(code), number(code + 10), number(code + 20, 0));
    }

    Optional<Vector> optionalPoint(int code) {
        return first(code).map(tag -> point(code));
    }

    List<Vector> points(int code) {
        return runs(code).stream().map(run -> run.point(code)).toList();
    }

    /** Its tags from each that has a code up to the next. */
    List<Entity> runs(int code) {
        List<Entity> runs = new ArrayList<>();
        for (Tag tag : tags) {
            if (tag.code == code) {
                runs.add(new Entity(type, new ArrayList<>(), List.of(), line));
            }
            if (!runs.isEmpty()) {
                runs.get(runs.size() - 1).tags.add(tag);
            }
        }
        return runs;
    }

    Vector extrusion() {
        Vector normal = new Vector(number(210, 0), number(220, 0), number(230, 1));
        return normal.getLength() < Tolerance.ROUNDING ? Plane.XY.normal() : normal.normalized();
    }

    /** From its own coordinates to the world's, by the format's "arbitrary axis" rule. */
    Affine objectCoordinates() {
        Vector z = extrusion();
        boolean nearZ = Math.abs(z.x()) < 1.0 / 64 && Math.abs(z.y()) < 1.0 / 64;
        Vector x = (nearZ ? Axis.Y : Axis.Z).direction().cross(z).normalized();
        return new Affine(x, z.cross(x), z, Vector.ZERO);
    }

    AmalgamException fault(String fault) {
        return SourceFile.damaged("the " + type + " at line " + line + " " + fault);
    }

    private Optional<Tag> first(int code) {
        return tags.stream().filter(tag -> tag.code == code).findFirst();
    }
}
