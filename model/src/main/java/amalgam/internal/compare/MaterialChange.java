package amalgam.internal.compare;

import amalgam.error.AmalgamException;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The solids, faces and curves that came and went between two versions.
 *
 * @param exact false if triangles stood in for faces
 */
public record MaterialChange(List<ShapeValue> added, List<ShapeValue> removed, boolean exact) {
    /** Cuts each version from the other, by their meshes if the kernel cannot do it. */
    public static MaterialChange of(Difference difference) {
        try {
            return between(leaves(difference.before()), leaves(difference.after()));
        } catch (AmalgamException e) {
            Evaluation.current().trace("the exact difference failed: " + e.getMessage());
            return ofMeshes(difference);
        }
    }

    public static MaterialChange ofMeshes(Difference difference) {
        return between(meshed(difference.before()), meshed(difference.after()));
    }

    private static MaterialChange between(List<ShapeValue> before, List<ShapeValue> after) {
        return new MaterialChange(
                without(after, before),
                without(before, after),
                Stream.concat(before.stream(), after.stream()).noneMatch(ShapeValue::isMesh));
    }

    /** An open mesh has no inside to cut. */
    private static List<ShapeValue> without(List<ShapeValue> bodies, List<ShapeValue> others) {
        return bodies.stream()
                .map(body -> {
                    List<ShapeValue> tools = others.stream()
                            .filter(other -> Objects.equals(other.getDimension(), body.getDimension())
                                    && (body.getVolume() > 0 || !body.isMesh() && !other.isMesh())
                                    && other.getBoundingBox().intersects(body.getBoundingBox()))
                            .toList();
                    return tools.isEmpty() ? body : ShapeValue.of(body.minus(tools));
                })
                .filter(rest -> !rest.isEmpty())
                .toList();
    }

    private static List<ShapeValue> leaves(List<ShapeValue> members) {
        return members.stream().flatMap(member -> member.leaves().stream()).toList();
    }

    private static List<ShapeValue> meshed(List<ShapeValue> members) {
        return leaves(members.stream().map(Meshed::of).toList());
    }
}
