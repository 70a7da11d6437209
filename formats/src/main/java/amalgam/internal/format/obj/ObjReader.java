package amalgam.internal.format.obj;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.MeshImport.Patch;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.TextScanner;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.ops.meshes.Polygons;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the polygons of an OBJ file. Normals and texture coordinates are ignored. */
public final class ObjReader {
    private static final int MAX_POLYGON = 10_000;

    /** The statements for geometry that is no polygon. */
    private static final List<String> LEFT_OUT = List.of("l", "p", "curv", "surf");

    /** What the polygons that follow belong to. Each is null until the file names it. */
    private record Owner(String object, String group, String material) {
        String whole() {
            return object == null ? group : object;
        }
    }

    private final SourceFile source;
    private final TextScanner words;
    private final double unit;
    private final Map<Owner, IntStream.Builder> corners = new LinkedHashMap<>();
    private final int[] polygon = new int[MAX_POLYGON];
    private Owner owner = new Owner(null, null, null);
    private double[] points = new double[3];
    private int pointCount;
    private long triangles;

    private ObjReader(SourceFile source, double unit) {
        this.source = source;
        this.unit = unit;
        words = new TextScanner(source.bytes());
    }

    /** {@code unit} is the size of the file's unit. The source must have been through {@link MaterialFiles#load}. */
    public static Item read(SourceFile source, double unit, boolean allowOpen) {
        MeshImport.requireWithinLimit(source.bytes(), "\nf ");
        ObjReader reader = new ObjReader(source, unit);
        while (reader.words.next()) {
            reader.readStatement();
            reader.words.skipLine();
        }
        return Item.group(new MeshImport(source, allowOpen).items(reader.patches()));
    }

    private void readStatement() {
        if (words.is("v")) {
            readPoint();
        } else if (words.is("f")) {
            readPolygon();
        } else if (words.is("o")) {
            owner = new Owner(name(), null, owner.material);
        } else if (words.is("g")) {
            owner = new Owner(owner.object, name(), owner.material);
        } else if (words.is("usemtl")) {
            owner = new Owner(owner.object, owner.group, name());
        } else if (!words.startsWith("v") && LEFT_OUT.stream().anyMatch(words::is)) {
            source.warn("left out its points, lines and free-form geometry; only polygons are read");
        }
    }

    /** Programs write "default" or "(null)" where there is no name. */
    private String name() {
        String name = words.restOfLine();
        return List.of("", "default", "(null)").contains(name) ? null : name;
    }

    private void readPoint() {
        points = 3 * pointCount == points.length ? Arrays.copyOf(points, 2 * points.length) : points;
        for (int axis = 0; axis < 3; axis++) {
            points[3 * pointCount + axis] = words.nextOnLine() ? unit * words.number() : Double.NaN;
            if (!Double.isFinite(points[3 * pointCount + axis])) {
                throw fault("a coordinate is missing or not a finite number");
            }
        }
        pointCount++;
    }

    private void readPolygon() {
        int size = 0;
        while (words.nextOnLine() && !words.startsWith("#")) {
            if (size == MAX_POLYGON) {
                throw SourceFile.tooMany("corners in one polygon", MAX_POLYGON);
            }
            polygon[size++] = index();
        }
        if (size < 3) {
            throw fault("a polygon has fewer than three corners");
        }
        triangles += size - 2;
        MeshImport.requireWithinLimit(triangles);
        IntStream.Builder own = corners.computeIfAbsent(owner, key -> IntStream.builder());
        if (size == 3) {
            own.add(polygon[0]).add(polygon[1]).add(polygon[2]);
        } else {
            List<Vector> outline = new ArrayList<>(size);
            for (int i = 0; i < size; i++) {
                outline.add(ShapeQueries.vector(points, 3 * polygon[i]));
            }
            Polygons.triangulate(outline, corner -> own.add(polygon[corner]));
        }
    }

    /** A vertex counts from 1, or backwards from the latest. */
    private int index() {
        double number = words.number();
        double index = number < 0 ? pointCount + number : number - 1;
        if (index < 0 || index >= pointCount || index != (int) index) {
            throw fault("a polygon has the vertex " + SourceFile.quoted(words.word()) + ", but " + pointCount
                    + " come before it");
        }
        return (int) index;
    }

    /** A patch is called after its group, unless its object has no other. */
    private List<Patch> patches() {
        Map<String, Color> colors = MaterialFiles.colors(source);
        if (corners.keySet().stream().anyMatch(each -> each.material != null) && !MaterialFiles.areFound(source)) {
            source.warn("its MTL file is not beside it, so it has no colours");
        }
        Map<String, Long> groups = corners.keySet().stream()
                .map(each -> new Owner(each.object, each.group, null))
                .distinct()
                .collect(Collectors.groupingBy(each -> String.valueOf(each.whole()), Collectors.counting()));
        List<Patch> patches = new ArrayList<>();
        corners.forEach((each, own) -> patches.add(new Patch(
                each.whole(),
                each.group == null || groups.get(each.whole()) == 1 ? each.whole() : each.group,
                colors.get(each.material),
                new Mesh(points, own.build().toArray()))));
        return patches;
    }

    private AmalgamException fault(String fault) {
        return SourceFile.damaged("in line " + words.line() + ", " + fault);
    }
}
