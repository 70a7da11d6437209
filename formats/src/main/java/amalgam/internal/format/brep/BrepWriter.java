package amalgam.internal.format.brep;

import amalgam.geometry.Location;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.kernel.BrepFiles;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import java.util.HashMap;
import java.util.Map;

/** BREP: geometry alone. Groups become compounds, whose copies of one shape share its geometry. */
public final class BrepWriter implements Writer {
    @Override
    public boolean suits(ShapeValue shape) {
        return Summaries.canHaveFaces(shape);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        ShapeValue shape = document.shape();
        return Map.of("brep", BrepFiles.write(shape.isGroup() ? placed(shape, new HashMap<>()) : shape.topo()));
    }

    private static Topo placed(ShapeValue shape, Map<String, Topo> byKey) {
        Topo geometry = byKey.get(shape.baseKey());
        if (geometry == null) {
            geometry = shape.isGroup()
                    ? Topology.compound(shape.children().stream()
                            .map(child -> placed(child, byKey))
                            .toList())
                    : shape.base();
            byKey.put(shape.baseKey(), geometry);
        }
        Location location = shape.getLocation();
        return location.equals(Location.ORIGIN) ? geometry : BrepFiles.instance(geometry, location.toMatrix());
    }
}
