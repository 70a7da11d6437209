package amalgam.internal.binding;

/** A value that cannot be converted. The message describes what was expected, such as "a number". */
final class TypeMismatch extends RuntimeException {
    final transient Object value;

    TypeMismatch(String wanted, Object value) {
        super(wanted, null, false, false);
        this.value = value;
    }
}
