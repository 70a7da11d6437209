package amalgam.internal.format.dxf;

import amalgam.internal.curve2d.FillLayer;
import amalgam.material.Color;
import java.util.Map;
import java.util.TreeMap;

/** The colours of entities: their own, their layer's, or that of the reference that places their block. */
final class EntityColors {
    private static final int BY_BLOCK = 0;
    private static final int BY_LAYER = 256;

    /** The index colours 1 to 9. Number 7 is black on paper. */
    private static final int[] NAMED = {
        0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0x000000, 0x808080, 0xC0C0C0
    };

    /** The index colours from 10 to 249 are 24 hues, each at these brightnesses, full and pale in turn. */
    private static final int[] BRIGHTNESS = {255, 165, 127, 76, 38};

    private static final int FIRST_GREY = 250;

    private final Map<String, Color> byLayer = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    void addLayer(Entity layer) {
        byLayer.put(layer.text(2, ""), of(layer, "", FillLayer.INK));
    }

    Color of(Entity entity, String layer, Color block) {
        int index = (int) Math.abs(entity.number(62, BY_LAYER));
        if (entity.number(420, -1) >= 0) {
            return rgb((int) entity.number(420));
        }
        if (index == BY_BLOCK) {
            return block;
        }
        return index >= BY_LAYER ? byLayer.getOrDefault(layer, FillLayer.INK) : indexed(index);
    }

    private static Color indexed(int index) {
        if (index <= NAMED.length) {
            return rgb(NAMED[index - 1]);
        }
        if (index >= FIRST_GREY) {
            return rgb(0x010101 * (255 * (index - FIRST_GREY) / 5));
        }
        int[] channels = new int[3];
        for (int i = 0; i < 3; i++) {
            double away = Math.abs(Math.IEEEremainder(15 * (index / 10 - 1) - 120 * i, 360));
            double full = Math.max(0, Math.min(1, 2 - away / 60));
            channels[i] = (int) (BRIGHTNESS[index % 10 / 2] * (index % 2 == 0 ? full : (1 + full) / 2));
        }
        return new Color(channels[0], channels[1], channels[2], 255);
    }

    private static Color rgb(int packed) {
        return new Color(packed >> 16 & 0xFF, packed >> 8 & 0xFF, packed & 0xFF, 255);
    }
}
