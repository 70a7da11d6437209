package amalgam.internal.format.drawing;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Conic;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.hlr.Body;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.hlr.VisibleLines;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a drawing marks and calls out. */
record Features(List<Round> rounds, List<Hole> holes, List<ThreadFeature> screws) {
    private Features() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    static Features ofSolids(List<PlacedBody> members) {
        Features all = new Features();
        Map<Body, Features> known = new HashMap<>();
        Map<Object, List<ThreadFeature>> screws = new HashMap<>();
        for (PlacedBody member : members) {
            if (member.body().isSolid()) {
                Features own = known.computeIfAbsent(member.body(), Features::of);
                own.rounds.forEach(round -> all.rounds.add(round.moved(member.location())));
                List<Hole> holes = new ArrayList<>();
                own.holes.forEach(hole -> holes.add(hole.moved(member.location())));
                Vector position = member.location().getPosition();
                for (ThreadFeature atOrigin : screws.computeIfAbsent(
                        member.attitude(),
                        key -> ThreadFeature.of(member).stream()
                                .map(screw -> screw.shifted(position.negative()))
                                .toList())) {
                    ThreadFeature screw = atOrigin.shifted(position);
                    all.screws.add(screw);
                    all.rounds.add(screw.round());
                    holes.removeIf(hole -> screw.includes(hole.round()));
                    holes.add(screw.callout());
                }
                all.holes.addAll(holes);
            }
        }
        return all;
    }

    private static Features of(Body body) {
        Features features = new Features();
        Bores bores = new Bores(body);
        Collection<List<Band>> byAxis = Band.of(body);
        features.holes.addAll(Slots.among(byAxis.stream().flatMap(List::stream).toList(), bores));
        for (List<Band> bands : byAxis) {
            bands.stream().filter(band -> band.degrees() > 179).forEach(band -> features.rounds.add(band.round()));
            features.holes.addAll(bores.among(bands));
        }
        return features;
    }

    /** A circle or a slot is a hole unless it is the outline of its face. */
    static Features ofSketch(List<VisibleLines> sights, Plane plane) {
        Features features = new Features();
        for (VisibleLines sight : sights) {
            List<Outline> outlines = Outline.joining(sight.sharp());
            Box extent = Outline.bounds(outlines);
            for (Outline outline : outlines) {
                boolean inner =
                        !Outline.bounds(List.of(outline)).grown(Band.SAME).holds(extent);
                Slots.of(outline, plane).filter(slot -> inner).ifPresent(features.holes::add);
                for (Curve curve : outline.curves()) {
                    if (curve instanceof Conic arc && arc.isCircular() && Math.abs(arc.sweep()) > 3.12) {
                        features.rounds.add(Round.of(arc, plane));
                        if (inner && arc.isWhole()) {
                            features.holes.add(new Hole(
                                    Round.of(arc, plane), List.of(Bores.diameter(arc.majorRadius())), Vector.ZERO));
                        }
                    }
                }
            }
        }
        return features;
    }
}
