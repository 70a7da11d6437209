package amalgam.shape;

/** The default of methods that need the kernel, so that a class written before they were added still compiles. */
final class Unsupported {
    private Unsupported() {}

    static UnsupportedOperationException by(Object implementer, String method) {
        return new UnsupportedOperationException(
                implementer.getClass().getName() + " does not implement " + method + "; use a value that Amalgam made");
    }
}
