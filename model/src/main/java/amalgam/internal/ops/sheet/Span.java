package amalgam.internal.ops.sheet;

/** A stretch of an edge, in mm from its start. */
record Span(double from, double to) {
    static Span between(double one, double other) {
        return new Span(Math.min(one, other), Math.max(one, other));
    }

    double width() {
        return to - from;
    }

    double middle() {
        return (from + to) / 2;
    }

    Span within(Span other) {
        return new Span(Math.max(from, other.from), Math.min(to, other.to));
    }
}
