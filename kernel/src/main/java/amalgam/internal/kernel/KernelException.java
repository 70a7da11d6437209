package amalgam.internal.kernel;

/** The kernel gave up. Its message is rarely of use to a user, so callers explain the failure themselves. */
public final class KernelException extends RuntimeException {
    public KernelException(String message) {
        super(message);
    }

    /** Whether the algorithm was stopped because it used up its processor time. */
    public boolean isEndless() {
        return "the kernel ran out of time".equals(getMessage());
    }
}
