package amalgam.internal.kernel;

import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** An immutable kernel shape that remembers what was measured of it. Its native memory goes when it is collected. */
public final class Topo {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final AtomicLong ALIVE = new AtomicLong();

    final long id;
    private final Map<Object, Object> known = new ConcurrentHashMap<>(4);

    Topo(long id) {
        this.id = id;
        ALIVE.incrementAndGet();
        CLEANER.register(this, () -> {
            Topology.release(id);
            ALIVE.decrementAndGet();
        });
    }

    /** How many native shapes this process holds. */
    public static long alive() {
        return ALIVE.get();
    }

    public TopoType type() {
        return remember("type", () -> Topology.type(this));
    }

    /** The distinct sub-shapes of a type, itself included, in the kernel's order. */
    public List<Topo> subShapes(TopoType type) {
        return type == type() && type != TopoType.COMPOUND
                ? List.of(this)
                : remember(type, () -> Topology.parts(this, type));
    }

    public int count(TopoType type) {
        return Topology.count(this, type);
    }

    /** What it holds once all compounds are opened, or itself. */
    public List<Topo> pieces() {
        if (type().compareTo(TopoType.COMPSOLID) > 0) {
            return List.of(this);
        }
        return remember("pieces", () -> {
            List<Topo> pieces = new ArrayList<>();
            Topology.children(this).forEach(child -> pieces.addAll(child.pieces()));
            return List.copyOf(pieces);
        });
    }

    public boolean isEmpty() {
        return pieces().isEmpty();
    }

    boolean recalls(Object key, Object fact) {
        return fact.equals(known.get(key));
    }

    /** Works a fact out once. The fact must not refer to this shape's parents. */
    @SuppressWarnings("unchecked")
    public <T> T remember(Object key, Supplier<T> fact) {
        Object value = known.get(key);
        if (value == null) {
            value = fact.get();
            known.put(key, value);
        }
        return (T) value;
    }
}
