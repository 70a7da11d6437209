package amalgam.internal.diff;

/** Compares the exports of two revisions, or two model files, and says what a builder must make and buy. */
