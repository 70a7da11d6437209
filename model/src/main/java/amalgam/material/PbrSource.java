package amalgam.material;

import java.util.Map;

/** Gives a material its appearance. Any other interface with one method that gives such a map serves as well. */
@FunctionalInterface
public interface PbrSource {
    /** By the names of Three.js's {@code MeshPhysicalMaterial}; flat, or nested in "values" and "textures". */
    Map<String, ?> toThreeJs();
}
