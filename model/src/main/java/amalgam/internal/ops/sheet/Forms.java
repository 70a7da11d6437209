package amalgam.internal.ops.sheet;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Edges;
import amalgam.internal.kernel.Geometry;
import amalgam.internal.kernel.Measures;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.kernel.Topology;
import amalgam.internal.ops.checking.Sampling;
import amalgam.internal.ops.curves.Arcs;
import amalgam.internal.ops.topology.Chain;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.Crease;
import amalgam.internal.ops.topology.Fingerprint;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.support.Tolerance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What is pressed into the flats of a sheet, or stands on them: collars, dimples, louvres, lances, studs and pockets.
 * Each is a group of faces that hangs in holes of a flat's two sides, and is neither a plain cut nor a bent tab.
 */
final class Forms {
    private final Topo solid;
    private final Gauge gauge;
    private final Map<Integer, List<Crease>> creasesByFace = new HashMap<>();
    private final Set<Integer> formFaces = new HashSet<>();

    /** For each flat, the edges of its holes that forms hang in. */
    private final Map<Integer, Set<Fingerprint>> seats = new HashMap<>();

    /** For each flat, the round holes that go right through its forms. */
    private final Map<Integer, List<Topo>> bores = new HashMap<>();

    /** It finds none unless it is asked to {@code search}. */
    Forms(Topo solid, Gauge gauge, boolean search) {
        this.solid = solid;
        this.gauge = gauge;
        for (Crease crease : Crease.all(solid)) {
            if (!Topology.isDegenerate(crease.edge())) {
                IntStream.of(crease.one(), crease.other())
                        .forEach(face -> creasesByFace
                                .computeIfAbsent(face, key -> new ArrayList<>())
                                .add(crease));
            }
        }
        IntStream.range(0, search ? solid.count(TopoType.FACE) : 0)
                .filter(index -> ShapeQueries.isFlat(original(index)))
                .forEach(this::searchHolesOf);
    }

    boolean holds(int face) {
        return formFaces.contains(face);
    }

    /** The creases of a face, but for those that lead into a form. */
    List<Crease> creasesOf(int face) {
        return allCreasesOf(face).stream()
                .filter(crease -> !holds(across(crease, face)))
                .toList();
    }

    /** A face as it was before its forms were made. */
    Topo face(int index) {
        Topo face = original(index);
        if (!seats.containsKey(index)) {
            return face;
        }
        List<Topo> holes = new ArrayList<>(bores.getOrDefault(index, List.of()));
        ShapeQueries.holes(face).stream()
                .filter(hole -> !seats.get(index)
                        .contains(Fingerprint.of(Chains.edgesOf(hole).get(0))))
                .forEach(holes::add);
        return Edges.planarFace(ShapeQueries.frame(ShapeQueries.plane(face)), Topology.outerWire(face), holes);
    }

    static int across(Crease crease, int face) {
        return crease.one() == face ? crease.other() : crease.one();
    }

    private Topo original(int index) {
        return solid.subShapes(TopoType.FACE).get(index);
    }

    private List<Crease> allCreasesOf(int face) {
        return creasesByFace.getOrDefault(face, List.of());
    }

    private void searchHolesOf(int flat) {
        Plane plane = ShapeQueries.plane(original(flat));
        Set<Integer> seen = new HashSet<>();
        for (Crease crease : allCreasesOf(flat)) {
            int first = across(crease, flat);
            if (!isOnOutline(crease, flat) && !holds(first) && !seen.contains(first)) {
                Set<Integer> group = flood(first, (each, next) -> next != flat && !isOtherSide(next, plane));
                seen.addAll(group);
                Map<Integer, List<Crease>> hosts = hostsOf(group);
                boolean local = hosts.keySet().stream()
                        .allMatch(host -> hosts.get(host).stream().noneMatch(each -> isOnOutline(each, host)));
                if (local && !(hosts.size() == 2 && isPlainCut(group, plane)) && !isTab(group, flat, hosts.get(flat))) {
                    add(group, hosts);
                }
            }
        }
    }

    private boolean isOnOutline(Crease crease, int face) {
        Topo own = original(face);
        return own.remember(
                        Forms.class,
                        () -> Chains.edgesOf(Topology.outerWire(own)).stream()
                                .map(Fingerprint::of)
                                .collect(Collectors.toSet()))
                .contains(Fingerprint.of(crease.edge()));
    }

    private boolean isOtherSide(int face, Plane plane) {
        if (!ShapeQueries.isFlat(original(face))) {
            return false;
        }
        Plane own = ShapeQueries.plane(original(face));
        return own.normal().angleTo(plane.normal()) > 180 - Tolerance.SMOOTH_FACES
                && Math.abs(plane.toLocal(own.origin()).z() + gauge.thickness()) < gauge.slack();
    }

    private Set<Integer> flood(int first, BiPredicate<Crease, Integer> passes) {
        Set<Integer> group = new TreeSet<>(List.of(first));
        for (Deque<Integer> waiting = new ArrayDeque<>(group); !waiting.isEmpty(); ) {
            int face = waiting.remove();
            for (Crease crease : allCreasesOf(face)) {
                if (passes.test(crease, across(crease, face)) && group.add(across(crease, face))) {
                    waiting.add(across(crease, face));
                }
            }
        }
        return group;
    }

    /** The faces that a group borders on, with the creases where it does. */
    private Map<Integer, List<Crease>> hostsOf(Set<Integer> group) {
        Map<Integer, List<Crease>> hosts = new HashMap<>();
        for (int face : group) {
            allCreasesOf(face).stream()
                    .filter(crease -> !group.contains(across(crease, face)))
                    .forEach(crease -> hosts.computeIfAbsent(across(crease, face), key -> new ArrayList<>())
                            .add(crease));
        }
        return hosts;
    }

    private boolean isPlainCut(Set<Integer> group, Plane plane) {
        return Sampling.onFaces(group.stream().map(this::original).toList(), 2).stream()
                .allMatch(sample -> SheetBody.isSteep(sample.normal(), plane.normal())
                        && Math.abs(plane.toLocal(sample.point()).z() + gauge.thickness() / 2) < gauge.thickness() / 2);
    }

    /** Each tab runs on from the flat along one straight hinge, through flats and bends, and meets nothing. */
    private boolean isTab(Set<Integer> group, int flat, List<Crease> seat) {
        List<Crease> hinges =
                seat.stream().filter(crease -> !Skin.isSharp(crease)).toList();
        return !hinges.isEmpty()
                && hinges.stream().allMatch(hinge -> {
                    Set<Integer> side =
                            flood(across(hinge, flat), (crease, next) -> group.contains(next) && !Skin.isSharp(crease));
                    Vector along = ShapeQueries.tangent(hinge.edge(), 0);
                    Vector start = ShapeQueries.position(hinge.edge(), 0);
                    return side.stream().allMatch(this::canBend)
                            && hinges.stream()
                                    .filter(other -> side.contains(across(other, flat)))
                                    .map(other -> ShapeQueries.position(other.edge(), 0.5)
                                            .minus(start))
                                    .allMatch(offset -> offset.cross(along).getLength() < gauge.slack());
                });
    }

    private boolean canBend(int face) {
        return (ShapeQueries.isFlat(original(face))
                        || BendChart.axisOf(original(face), gauge.slack()).isPresent())
                && allCreasesOf(face).stream().noneMatch(crease -> Skin.isSharp(crease) && crease.turn() < 0);
    }

    private void add(Set<Integer> group, Map<Integer, List<Crease>> hosts) {
        formFaces.addAll(group);
        hosts.forEach((host, creases) -> {
            creases.forEach(crease ->
                    seats.computeIfAbsent(host, key -> new HashSet<>()).add(Fingerprint.of(crease.edge())));
            if (hosts.size() == 2) {
                bore(group, ShapeQueries.plane(original(host)))
                        .ifPresent(bores.computeIfAbsent(host, key -> new ArrayList<>())::add);
            }
        });
    }

    /** The narrowest circle of a form, laid on a flat, if one can see through it. */
    private Optional<Topo> bore(Set<Integer> group, Plane host) {
        Topo form = Topology.compound(group.stream().map(this::original).toList());
        double reach = ShapeQueries.reach(host.origin(), ShapeQueries.roughBox(form));
        return Chains.edgesOf(form).stream()
                .filter(edge -> Geometry.type(edge) == Geometry.Type.CIRCLE)
                .map(Geometry::round)
                .filter(circle -> ShapeQueries.vector(circle, 4).isParallelTo(host.normal()))
                .min(Comparator.comparingDouble(circle -> circle[0]))
                .flatMap(circle -> {
                    Vector center = ShapeQueries.vector(circle, 1);
                    Vector foot = center.minus(
                            host.normal().multiply(host.toLocal(center).z()));
                    Vector half = host.normal().multiply(reach);
                    double clear = Measures.nearest(ShapeQueries.line(foot.minus(half), foot.plus(half)), form)[0];
                    Topo edge = Arcs.about(foot, foot.plus(host.xDir().multiply(circle[0])), host.normal(), 360);
                    return clear > circle[0] - gauge.slack()
                            ? Optional.of(new Chain(List.of(edge)).wire())
                            : Optional.empty();
                });
    }
}
