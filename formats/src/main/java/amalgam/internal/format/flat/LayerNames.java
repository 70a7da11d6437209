package amalgam.internal.format.flat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Keeps layers apart whose names a format would make the same. */
public final class LayerNames {
    private LayerNames() {}

    /** Names that differ by more than case; later ones end in _2, _3 and so on. */
    public static List<String> unique(List<Layer> layers, UnaryOperator<String> allowed) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Layer layer : layers) {
            String wanted = allowed.apply(layer.name());
            String name = wanted;
            for (int n = 2; !taken.add(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)); n++) {
                name = wanted + "_" + n;
            }
            names.add(name);
        }
        return names;
    }
}
