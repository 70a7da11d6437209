package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Conversions;
import amalgam.internal.support.Evaluation;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a run has exported so far. Names are unique whatever their case, as some file systems demand. */
final class ExportList {
    private final List<Export> exports = new ArrayList<>();

    /** What a script exports if it never calls export: its last value, or else the result of its last builder. */
    static Shape implicit(Object lastValue, Optional<Shape> lastBuilt) {
        Object result = lastValue instanceof Shape || lastBuilt.isEmpty() ? lastValue : lastBuilt.get();
        if (!(result instanceof Shape
                || result instanceof List<?> list
                        && !list.isEmpty()
                        && list.stream().allMatch(Shape.class::isInstance))) {
            throw new AmalgamException(
                    "the script gives nothing to export; end it with a shape, or call export(shape, 'name')");
        }
        return Conversions.to(Shape.class, "export", "the result", result);
    }

    void add(Export export) {
        for (Export other : exports) {
            if (other.name().equalsIgnoreCase(export.name())) {
                throw new AmalgamException("export: the name '" + other.name() + "' is already used on line "
                        + other.line().line() + "; give each export its own");
            }
        }
        if (export.name().matches("(?i).*\\.(stl|step|stp|3mf|brep|glb|gltf|obj|dxf|svg|png)")) {
            Evaluation.current()
                    .warn(
                            "export: each format adds its own extension to '" + export.name()
                                    + "'; leave it out, and choose with formats:",
                            export.line());
        }
        exports.add(export);
    }

    boolean isEmpty() {
        return exports.isEmpty();
    }

    /** Removes them all, and gives them in order. */
    List<Export> take() {
        List<Export> taken = List.copyOf(exports);
        exports.clear();
        return taken;
    }
}
