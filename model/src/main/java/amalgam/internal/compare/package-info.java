package amalgam.internal.compare;

/** Tells whether two shapes are the same, the same but moved, or different, and what material came and went. */
