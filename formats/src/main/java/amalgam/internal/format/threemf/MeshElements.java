package amalgam.internal.format.threemf;

import amalgam.internal.format.reading.MeshImport;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree.Element;
import amalgam.internal.math.Affine;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.mesh.Points;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** Takes the vertices and triangles out of a model's XML as it is parsed, since millions would not fit in its tree. */
final class MeshElements implements BiPredicate<Element, Element> {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> CORNERS = List.of("v1", "v2", "v3");
    private static final Rows NONE = new Rows();

    /** A mesh whose property changes more often is painted, and has no colour for each run. */
    private static final int MAX_CHANGES = 10_000;

    /** The children of one {@code <vertices>} or {@code <triangles>}, as three numbers each. */
    private static final class Rows {
        private final Map<List<String>, Integer> properties = new LinkedHashMap<>();
        private final NavigableMap<Integer, List<String>> changes = new TreeMap<>();
        private double[] numbers = new double[3];
        private int size;

        void add(Element element, List<String> attributes) {
            numbers = size == numbers.length ? Arrays.copyOf(numbers, 2 * size) : numbers;
            for (String attribute : attributes) {
                numbers[size++] = ModelFile.number(element, attribute);
            }
        }
    }

    private final Map<Element, Rows> byParent = new IdentityHashMap<>();
    private long triangles;

    @Override
    public boolean test(Element parent, Element child) {
        boolean vertex = "vertex".equals(child.name()) && "vertices".equals(parent.name());
        boolean triangle = "triangle".equals(child.name()) && "triangles".equals(parent.name());
        if (!vertex && !triangle || !child.namespace().equals(parent.namespace())) {
            return false;
        }
        Rows rows = byParent.computeIfAbsent(parent, key -> new Rows());
        rows.add(child, vertex ? AXES : CORNERS);
        if (triangle) {
            MeshImport.requireWithinLimit(++triangles);
            List<String> property = Arrays.asList(child.get("pid"), child.get("p1"));
            rows.properties.merge(property, 1, Integer::sum);
            if (rows.changes.size() < MAX_CHANGES
                    && (rows.changes.isEmpty()
                            || !rows.changes.lastEntry().getValue().equals(property))) {
                rows.changes.put(rows.size / 3 - 1, property);
            }
        }
        return true;
    }

    /** The triangles of a {@code <mesh>}, mapped. They keep their order and the order of their corners. */
    Mesh mesh(Element mesh, double unit, Affine map) {
        Rows vertices = rows(mesh, "vertices");
        Rows indices = rows(mesh, "triangles");
        double[] points = new double[vertices.size];
        Arrays.setAll(points, i -> vertices.numbers[i] * unit);
        int[] corners = new int[indices.size];
        for (int corner = 0; corner < corners.length; corner++) {
            double index = indices.numbers[corner];
            corners[corner] = (int) index;
            if (index < 0 || index >= points.length / 3 || index != corners[corner]) {
                throw SourceFile.damaged(
                        "in triangle " + (corner / 3 + 1) + " of the <mesh> at line " + mesh.line() + ", "
                                + CORNERS.get(corner % 3) + " is '"
                                + String.valueOf(index).replaceFirst("\\.0$", "") + "', but there are "
                                + points.length / 3 + " to choose from");
            }
        }
        return new Mesh(Points.transformed(points, map.toMatrix()), corners);
    }

    /** How many of a mesh's triangles have each pair of pid and p1. Either is null where it is not given. */
    Map<List<String>, Integer> properties(Element mesh) {
        return rows(mesh, "triangles").properties;
    }

    /** The pid and p1 that all triangles of a run share, if they do. */
    Optional<List<String>> property(Element mesh, int first, int last) {
        NavigableMap<Integer, List<String>> changes = rows(mesh, "triangles").changes;
        return changes.size() < MAX_CHANGES && changes.floorKey(last) <= first
                ? Optional.of(changes.floorEntry(first).getValue())
                : Optional.empty();
    }

    private Rows rows(Element mesh, String list) {
        return mesh.all(list).stream().findFirst().map(byParent::get).orElse(NONE);
    }
}
