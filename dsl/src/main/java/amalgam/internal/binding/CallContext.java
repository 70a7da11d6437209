package amalgam.internal.binding;

/** Marks a type of parameter that the script host supplies, such as the session; a script cannot pass one. */
public interface CallContext {}
