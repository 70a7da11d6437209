package amalgam.internal.mesh;

/** Multiplicative hashing, for tables of points and triangles that would be too large as maps of objects. */
public final class Hashes {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    /** Not negative. Each of its bits depends on all that is given. */
    public static int of(long a, long b, long c) {
        return (int) (mixed(mixed(mixed(mixed(a) + b) + c)) >>> 33);
    }

    private static long mixed(long value) {
        return (value ^ value >>> 32) * GOLDEN_RATIO;
    }
}
