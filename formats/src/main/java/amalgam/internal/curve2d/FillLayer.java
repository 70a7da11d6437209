package amalgam.internal.curve2d;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A layer of paint: the area inside some contours, which it fills or else clears. Later layers cover earlier ones. */
public record FillLayer(List<Contour> contours, boolean evenOdd, boolean fills) {
    /** Whether it reaches a place that its contours go round so often. */
    boolean reaches(int winding) {
        return evenOdd ? winding % 2 != 0 : winding != 0;
    }

    /**
     * The given layers, and above them one for each bare outline: a hole if the smallest thing that wholly holds it is
     * filled, and else filled itself. An outline that is drawn again counts once.
     */
    public static List<FillLayer> withOutlines(List<FillLayer> painted, List<Contour> outlines) {
        Fill paint = new Fill(painted);
        Map<Contour, Boolean> filled = new HashMap<>();
        List<Contour> earlier = new ArrayList<>(
                painted.stream().flatMap(layer -> layer.contours.stream()).toList());
        List<FillLayer> layers = new ArrayList<>(painted);
        for (Contour outline : outlines.stream()
                .sorted(Comparator.comparingDouble(contour -> -size(contour)))
                .toList()) {
            List<Contour> near = earlier.stream()
                    .filter(other -> other.box().holds(outline.point()))
                    .toList();
            if (near.stream().noneMatch(other -> other.coincides(outline))) {
                boolean hole = near.stream()
                        .filter(other -> size(other) > size(outline) && other.holds(outline))
                        .min(Comparator.comparingDouble(FillLayer::size))
                        .map(around -> filled.containsKey(around) ? filled.get(around) : paint.covers(outline.point()))
                        .orElse(false);
                filled.put(outline, !hole);
                earlier.add(outline);
                layers.add(new FillLayer(List.of(outline), false, !hole));
            }
        }
        return layers;
    }

    private static double size(Contour contour) {
        return Math.abs(contour.area());
    }
}
