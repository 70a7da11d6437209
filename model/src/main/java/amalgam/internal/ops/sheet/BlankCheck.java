package amalgam.internal.ops.sheet;

import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.ops.checking.Definition;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.checking.Validation;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The definition of a blank: one face, which holds a point exactly where a side of the sheet lies, and on which every
 * wall lands. So a countersunk hole is as wide as its narrow end.
 */
record BlankCheck(SheetBody sheet) implements Definition {
    /** The share of the thickness by which a slanted wall may bulge beyond the blank. */
    static final double WALL_SLACK = 0.05;

    @Override
    public Optional<String> flawIn(Topo blank) {
        return Validation.sound(2)
                .and(Definition.of(result -> result.count(TopoType.FACE) == 1, "it falls into pieces"))
                .and(Definition.of(result -> !lacksArea(result), "it lacks some of the sheet's area"))
                .and(this::misplacedOutline)
                .and(this::strayWall)
                .flawIn(blank);
    }

    private boolean lacksArea(Topo blank) {
        double slack = 2 * sheet.gauge().slack() * ShapeQueries.length(blank);
        return Measures.size(blank, 2) < ShapeQueries.size(sheet.top().pieces(), 2) - slack;
    }

    /** Tried on both sides of every edge of the sheet, and of the blank. */
    private Optional<String> misplacedOutline(Topo blank) {
        List<Topo> pieces = Stream.concat(sheet.top().pieces().stream(), sheet.bottom().pieces().stream())
                .toList();
        double step = Math.max(
                10 * (sheet.gauge().slack() + sheet.unevenness()), sheet.gauge().thickness() / 100);
        List<Vector> probes = new ArrayList<>();
        for (Topo shape : Stream.concat(pieces.stream(), Stream.of(blank)).toList()) {
            for (Topo edge : Chains.edgesOf(shape)) {
                Vector across = Axis.Z
                        .direction()
                        .cross(ShapeQueries.tangent(edge, 0.4))
                        .multiply(step);
                probes.add(ShapeQueries.position(edge, 0.4).plus(across));
                probes.add(ShapeQueries.position(edge, 0.4).minus(across));
            }
        }
        List<Sampling.Nearest> toSheet = Sampling.nearest(probes, pieces, step);
        List<Sampling.Nearest> toBlank = Sampling.nearest(probes, List.of(blank), step);
        return IntStream.range(0, probes.size())
                .filter(i -> Math.abs(toSheet.get(i).distance() - toBlank.get(i).distance()) > step / 2)
                .mapToObj(i -> "it differs from the sheet at " + probes.get(i) + " of the flat")
                .findFirst();
    }

    private Optional<String> strayWall(Topo blank) {
        List<Vector> flat =
                sheet.wallPoints().stream().map(SheetBody.WallPoint::flat).toList();
        double slack = WALL_SLACK * sheet.gauge().thickness();
        // Most lie on the outline, where the kernel is slow to tell whether a point is within a face.
        List<Vector> offOutline = Sampling.fartherThan(slack, Chains.edgesOf(blank), flat);
        return Sampling.fartherThan(slack, List.of(blank), offOutline).stream()
                .map(stray -> "the rim at "
                        + sheet.wallPoints().get(flat.indexOf(stray)).point()
                        + " stands out beyond both sides of the sheet")
                .findFirst();
    }
}
