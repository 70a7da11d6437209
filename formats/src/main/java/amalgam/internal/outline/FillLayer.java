package amalgam.internal.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A coat of paint: the area inside some contours, which it fills or else clears. Later coats cover earlier ones. */
public record FillLayer(List<Contour> contours, boolean evenOdd, boolean fills) {
    /** Whether it reaches a place that its contours go round so often. */
    boolean reaches(int winding) {
        return evenOdd ? winding % 2 != 0 : winding != 0;
    }

    /**
     * The given coats, and above them one for each bare outline: a hole if the smallest thing that wholly holds it is
     * filled, and else filled itself. An outline that is drawn again counts once.
     */
    public static List<FillLayer> withOutlines(List<FillLayer> painted, List<Contour> outlines) {
        Fill paint = new Fill(painted);
        Map<Contour, Boolean> filled = new HashMap<>();
        List<Contour> earlier = new ArrayList<>(
                painted.stream().flatMap(coat -> coat.contours.stream()).toList());
        List<FillLayer> coats = new ArrayList<>(painted);
        for (Contour outline : outlines.stream()
                .sorted(Comparator.comparingDouble(contour -> -size(contour)))
                .toList()) {
            List<Contour> near = earlier.stream()
                    .filter(other -> other.extent().holds(outline.point()))
                    .toList();
            if (near.stream().noneMatch(other -> other.coincides(outline))) {
                boolean hole = near.stream()
                        .filter(other -> size(other) > size(outline) && other.holds(outline))
                        .min(Comparator.comparingDouble(FillLayer::size))
                        .map(around -> filled.containsKey(around) ? filled.get(around) : paint.covers(outline.point()))
                        .orElse(false);
                filled.put(outline, !hole);
                earlier.add(outline);
                coats.add(new FillLayer(List.of(outline), false, !hole));
            }
        }
        return coats;
    }

    private static double size(Contour contour) {
        return Math.abs(contour.area());
    }
}
