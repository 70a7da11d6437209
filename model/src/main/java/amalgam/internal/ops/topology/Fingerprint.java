package amalgam.internal.ops.topology;

import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.support.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Tells a part of a shape by its geometry, so that it is recognised in a copy, or after an operation elsewhere. */
public record Fingerprint(TopoType type, List<Long> measures) implements Comparable<Fingerprint> {
    private static final double STEP = Tolerance.ON;

    /** Keeps round numbers, which models are full of, away from the edge between two steps. */
    private static final double SHIFT = 0.3819660112501051;

    public static Fingerprint of(Topo part) {
        return part.remember(Fingerprint.class, () -> {
            int dimension = part.type().dimension();
            DoubleStream.Builder numbers = DoubleStream.builder();
            Arrays.stream(Measures.center(part, dimension)).forEach(numbers);
            if (dimension > 0) {
                numbers.add(Math.pow(Math.abs(Measures.size(part, dimension)), 1.0 / dimension));
            }
            if (part.type() == TopoType.EDGE) {
                Arrays.stream(Geometry.along(part, 0.5), 0, 3).forEach(numbers);
            }
            return new Fingerprint(
                    part.type(),
                    numbers.build()
                            .mapToObj(value -> (long) Math.floor(value / STEP + SHIFT))
                            .toList());
        });
    }

    @Override
    public int compareTo(Fingerprint other) {
        for (int i = 0; i < Math.min(measures.size(), other.measures.size()); i++) {
            int order = measures.get(i).compareTo(other.measures.get(i));
            if (order != 0) {
                return order;
            }
        }
        return type.compareTo(other.type);
    }
}
