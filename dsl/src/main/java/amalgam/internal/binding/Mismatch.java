package amalgam.internal.binding;

/** A value that is not of the kind that was wanted. Its message says what would be. */
final class Mismatch extends RuntimeException {
    final transient Object value;

    Mismatch(String wanted, Object value) {
        super(wanted, null, false, false);
        this.value = value;
    }
}
