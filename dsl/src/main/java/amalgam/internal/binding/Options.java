package amalgam.internal.binding;

/** A record of named options that several words share. */
public interface Options {}
