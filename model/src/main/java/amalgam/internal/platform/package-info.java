package amalgam.internal.platform;

/** What differs between Linux and Windows. */
