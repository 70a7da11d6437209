package amalgam.internal.ops.hardware;

/** The bodies of bought parts, made from their rows of sizes, and the teeth of gears. */
