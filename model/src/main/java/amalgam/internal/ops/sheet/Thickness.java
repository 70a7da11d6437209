package amalgam.internal.ops.sheet;

import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures a sheet by rays from its faces. */
final class Thickness {
    private static final int MAX_FACES = 40;

    /** A ray from a point of a face, through the solid. */
    record Probe(int face, Sampling.Sample sample, double depth, double area) {}

    private Thickness() {}

    /** How far each ray, against its normal, runs within a solid; infinite if it finds no way out. */
    static double[] depths(Topo solid, List<Sampling.Sample> samples) {
        double[] depths = new double[samples.size()];
        Arrays.fill(depths, Double.POSITIVE_INFINITY);
        double[] crossings = Measures.crossings(
                solid,
                ShapeQueries.numbers(samples.stream()
                        .flatMap(sample ->
                                Stream.of(sample.point(), sample.normal().negative()))
                        .toList()));
        for (int i = 0; i < crossings.length; i += 3) {
            int ray = (int) crossings[i];
            if (crossings[i + 2] < 0 && crossings[i + 1] > Tolerance.GAP) {
                depths[ray] = Math.min(depths[ray], crossings[i + 1]);
            }
        }
        return depths;
    }

    /** The probes from the largest of some faces that found the depth that most of their area has. */
    static List<Probe> commonest(Topo solid, List<Integer> candidates, double slack) {
        List<Topo> faces = solid.subShapes(TopoType.FACE);
        List<Probe> probes = new ArrayList<>();
        candidates.stream()
                .sorted(Comparator.comparingDouble(face -> -Measures.size(faces.get(face), 2)))
                .limit(MAX_FACES)
                .forEach(face -> {
                    List<Sampling.Sample> samples = Sampling.onFaces(List.of(faces.get(face)), 3);
                    double share = Measures.size(faces.get(face), 2) / samples.size();
                    samples.forEach(sample -> probes.add(new Probe(face, sample, 0, share)));
                });
        double[] depths = depths(solid, probes.stream().map(Probe::sample).toList());
        List<Probe> measured = IntStream.range(0, depths.length)
                .mapToObj(i -> new Probe(probes.get(i).face, probes.get(i).sample, depths[i], probes.get(i).area))
                .toList();
        return measured.stream()
                .map(probe -> measured.stream()
                        .filter(other -> Math.abs(other.depth - probe.depth) < slack)
                        .toList())
                .max(Comparator.comparingDouble(
                        alike -> alike.stream().mapToDouble(Probe::area).sum()))
                .orElse(List.of());
    }
}
