package amalgam.internal.binding;

/** Something that a word is handed by its caller rather than by the script. */
public interface Context {}
