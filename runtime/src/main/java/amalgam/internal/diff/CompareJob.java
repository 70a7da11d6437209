package amalgam.internal.diff;

import amalgam.error.SourceLine;
import amalgam.geometry.Location;
import amalgam.internal.compare.Change;
import amalgam.internal.compare.ComparedBody;
import amalgam.internal.compare.Difference;
import amalgam.internal.compare.MaterialChange;
import amalgam.internal.compare.Meshed;
import amalgam.internal.graph.Node;
import amalgam.internal.project.Project;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.worker.Job;
import amalgam.internal.worker.ParentChannel;
import amalgam.modeling.Imports;
import amalgam.shape.Shape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Imports two files and compares them.
 *
 * @param earlier an absolute path; null if the export was added
 * @param later null if it was removed
 * @param whole the names of the groups that count as one member
 * @param tolerance in millimetres; null to suit the shapes
 * @param byMeshes whether to keep exact faces out of the booleans
 */
record CompareJob(
        String name,
        String earlier,
        String later,
        Set<String> whole,
        String root,
        Double tolerance,
        boolean pictured,
        boolean byMeshes)
        implements Job<GeometryChange> {
    private static final double METRE = 1000;

    CompareJob withMeshes() {
        return new CompareJob(name, earlier, later, whole, root, tolerance, pictured, true);
    }

    @Override
    public GeometryChange run() {
        ScriptRun run = new ScriptRun(new Project(Path.of(root)), Map.of(), ParentChannel::tell);
        return run.attempt(() -> {
            ShapeValue before = read(earlier);
            ShapeValue after = read(later);
            return Node.attempt(
                    "comparing", new SourceLine(later == null ? earlier : later, 0), () -> compare(before, after));
        });
    }

    private GeometryChange compare(ShapeValue before, ShapeValue after) {
        Difference difference = Difference.of(before, after, name, whole, tolerance);
        MaterialChange material = byMeshes ? MaterialChange.ofMeshes(difference) : MaterialChange.of(difference);
        return new GeometryChange(
                difference.change(),
                amount(material.added()),
                amount(material.removed()),
                material.exact() && !isOfMeshes(),
                difference.motion() == null ? null : motion(difference.motion(), before, after),
                members(difference.members()),
                pictured && difference.change() != Change.SAME && difference.change() != Change.MOVED
                        ? DifferencePicture.png(difference, material)
                        : null);
    }

    private static ShapeValue read(String file) {
        return file == null ? null : Node.attempt("importing", new SourceLine(file, 0), () -> imported(Path.of(file)));
    }

    /** A mesh may be open. A small one gets faces when it is imported, but it is no more exact for that. */
    private static ShapeValue imported(Path file) {
        Shape mesh = switch (file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT)) {
            case "stl" -> Imports.stl(file, 1, true);
            case "3mf" -> Imports.threeMf(file, true);
            case "obj" -> Imports.obj(file, 1, true);
            case "gltf", "glb" -> Imports.gltf(file, METRE, true);
            default -> null;
        };
        return mesh == null ? ShapeValue.of(Imports.read(file)) : Meshed.of(ShapeValue.of(mesh));
    }

    private boolean isOfMeshes() {
        return Stream.of(earlier, later)
                .anyMatch(file -> file != null && file.matches("(?is).*\\.(stl|3mf|obj|gltf|glb)"));
    }

    private static GeometryChange.Amount amount(List<ShapeValue> material) {
        return new GeometryChange.Amount(
                material.stream().mapToDouble(ShapeValue::getVolume).sum(),
                material.stream()
                        .filter(shape -> shape.getVolume() == 0)
                        .mapToDouble(ShapeValue::getArea)
                        .sum());
    }

    private static GeometryChange.Motion motion(Location motion, ShapeValue before, ShapeValue after) {
        double[] matrix = motion.toMatrix();
        double cosine = (matrix[0] + matrix[5] + matrix[10] - 1) / 2;
        return new GeometryChange.Motion(
                Arrays.stream(after.getCenter().minus(before.getCenter()).toArray())
                        .boxed()
                        .toList(),
                Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))));
    }

    private List<GeometryChange.Members> members(List<ComparedBody> members) {
        return members.stream()
                .filter(member -> member.change() != Change.SAME)
                .collect(Collectors.groupingBy(
                        member -> List.of(member.name(), member.change()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new GeometryChange.Members(
                        alike.get(0).name(),
                        alike.get(0).change(),
                        alike.size(),
                        alike.get(0).shape().getVolume() > 0 || isOfMeshes(),
                        alike.stream()
                                                .map(member -> member.shape().baseKey())
                                                .distinct()
                                                .count()
                                        == 1
                                ? alike.get(0).shape().getVolume()
                                : Double.NaN))
                .sorted(Comparator.comparing(GeometryChange.Members::change))
                .toList();
    }
}
