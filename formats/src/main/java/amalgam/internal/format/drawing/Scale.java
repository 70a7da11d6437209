package amalgam.internal.format.drawing;

/** A scale of ISO 5455: 1, 2 or 5 times a power of ten. Step 0 is 1:1, and each step up is the next larger. */
record Scale(int step) {
    private static final int[] DIGITS = {1, 2, 5};

    /** The largest scale that is not above a factor. */
    static Scale atMost(double factor) {
        Scale scale = new Scale(12);
        while (scale.factor() > factor && scale.step > -30) {
            scale = scale.smaller();
        }
        return scale;
    }

    Scale smaller() {
        return new Scale(step - 1);
    }

    double factor() {
        return step < 0 ? 1.0 / ratio() : ratio();
    }

    private long ratio() {
        return DIGITS[Math.abs(step) % 3] * Math.round(Math.pow(10, Math.abs(step) / 3));
    }

    @Override
    public String toString() {
        return step < 0 ? "1:" + ratio() : ratio() + ":1";
    }
}
