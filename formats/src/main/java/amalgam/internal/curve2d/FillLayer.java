package amalgam.internal.curve2d;

import amalgam.material.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A layer of paint: the area inside some contours. Later layers cover earlier ones.
 *
 * @param color null for a layer that erases
 */
public record FillLayer(List<Contour> contours, boolean evenOdd, Color color) {
    /** The colour of all paint where colours are not told apart. */
    public static final Color INK = new Color(0, 0, 0, 255);

    /** Whether it reaches a place that its contours go round so often. */
    boolean reaches(int winding) {
        return evenOdd ? winding % 2 != 0 : winding != 0;
    }

    /**
     * The given layers, and above them one for each bare outline. It is filled in its colour, unless the smallest thing
     * that wholly holds it has that colour: then it is a hole in that thing. An outline that is drawn again counts once.
     */
    public static List<FillLayer> withOutlines(List<FillLayer> painted, Map<Contour, Color> outlines) {
        Painting paint = new Painting(painted);
        Map<Contour, Color> inside = new HashMap<>();
        Map<Contour, Color> outside = new HashMap<>();
        List<Contour> earlier = new ArrayList<>(paint.contours());
        List<FillLayer> layers = new ArrayList<>(painted);
        for (Contour outline : outlines.keySet().stream()
                .sorted(Comparator.comparingDouble(contour -> -size(contour)))
                .toList()) {
            List<Contour> near = earlier.stream()
                    .filter(other -> other.box().holds(outline.point()))
                    .toList();
            if (near.stream().noneMatch(other -> other.coincides(outline))) {
                Optional<Contour> holder = near.stream()
                        .filter(other -> size(other) > size(outline) && other.holds(outline))
                        .min(Comparator.comparingDouble(FillLayer::size));
                Color around = holder.map(
                                other -> inside.containsKey(other) ? inside.get(other) : paint.colorAt(outline.point()))
                        .orElse(null);
                Color own = outlines.get(outline);
                outside.put(outline, around);
                inside.put(outline, own.equals(around) ? outside.get(holder.orElseThrow()) : own);
                earlier.add(outline);
                layers.add(new FillLayer(List.of(outline), false, inside.get(outline)));
            }
        }
        return layers;
    }

    private static double size(Contour contour) {
        return Math.abs(contour.area());
    }
}
