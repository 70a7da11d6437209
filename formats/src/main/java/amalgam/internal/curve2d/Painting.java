package amalgam.internal.curve2d;

import amalgam.material.Color;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Layers of paint, and the colour that they leave at each place. */
public final class Painting {
    private final List<FillLayer> layers;
    private final Map<Contour, Integer> layerOf = new LinkedHashMap<>();

    public Painting(List<FillLayer> layers) {
        this.layers = layers;
        for (int i = 0; i < layers.size(); i++) {
            for (Contour contour : layers.get(i).contours()) {
                layerOf.put(contour, i);
            }
        }
    }

    /** Whether a contour lies wholly on paint of another colour, so that it would vanish if they had the same. */
    public boolean hasMotif() {
        List<Contour> all = contours();
        return BoxTree.anyPair(all.stream().map(Contour::box).toList(), (under, over) -> {
            Color ground = colorOf(all.get(under));
            Color motif = colorOf(all.get(over));
            if (ground == null
                    || motif == null
                    || ground.equals(motif)
                    || !all.get(under).holds(all.get(over))) {
                return false;
            }
            Map<Contour, Integer> beneath =
                    windings(all.subList(0, over), all.get(over).point());
            return ground.equals(colorAt(beneath));
        });
    }

    /** From the lowest layer up. */
    List<Contour> contours() {
        return List.copyOf(layerOf.keySet());
    }

    Color colorOf(Contour contour) {
        return layers.get(layerOf.get(contour)).color();
    }

    /** Null where there is none. */
    Color colorAt(Point point) {
        return colorAt(windings(layerOf.keySet(), point));
    }

    /** At a place that each contour goes round so often. */
    Color colorAt(Map<Contour, Integer> windings) {
        Map<Integer, Integer> byLayer = new TreeMap<>(Comparator.reverseOrder());
        windings.forEach((contour, turns) -> byLayer.merge(layerOf.get(contour), turns, Integer::sum));
        return byLayer.keySet().stream()
                .filter(layer -> layers.get(layer).reaches(byLayer.get(layer)))
                .findFirst()
                .map(layer -> layers.get(layer).color())
                .orElse(null);
    }

    /** How often each contour goes round a point, for those that do. */
    static Map<Contour, Integer> windings(Collection<Contour> contours, Point point) {
        Map<Contour, Integer> windings = new LinkedHashMap<>();
        for (Contour contour : contours) {
            int turns = contour.winding(point);
            if (turns != 0) {
                windings.put(contour, turns);
            }
        }
        return windings;
    }
}
