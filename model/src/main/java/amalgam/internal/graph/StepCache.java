package amalgam.internal.graph;

import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.TopoType;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Results by content hash, so that a warm process repeats only the steps that an edit touched. */
public final class StepCache {
    private static final int MAX_STEPS = 50_000;
    private static final int MAX_FACES = 300_000;
    private static final int RUNS_KEPT = 6;

    private record Entry(Topo result, int faces, long run) {}

    /** The least recently used comes first. */
    private static final Map<String, Entry> ENTRIES = new LinkedHashMap<>();

    private static long run;
    private static long faces;

    private StepCache() {}

    /** Ends a run, and forgets what the last few did not use. */
    public static synchronized void endRun() {
        run++;
        trim();
    }

    static synchronized Topo find(String key) {
        Entry entry = ENTRIES.remove(key);
        if (entry == null) {
            return null;
        }
        ENTRIES.put(key, new Entry(entry.result, entry.faces, run));
        return entry.result;
    }

    static synchronized void store(String key, Topo result) {
        if (find(key) == null) {
            Entry entry = new Entry(result, result.count(TopoType.FACE), run);
            ENTRIES.put(key, entry);
            faces += entry.faces;
            trim();
        }
    }

    private static void trim() {
        for (Iterator<Entry> entries = ENTRIES.values().iterator(); entries.hasNext(); ) {
            Entry oldest = entries.next();
            if (ENTRIES.size() <= MAX_STEPS && faces <= MAX_FACES && run - oldest.run <= RUNS_KEPT) {
                return;
            }
            faces -= oldest.faces;
            entries.remove();
        }
    }
}
