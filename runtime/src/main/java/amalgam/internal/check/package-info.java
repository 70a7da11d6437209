package amalgam.internal.check;

/** The rules of {@code amalgam check}: what would waste a print or an order. They work on meshes, within a worker. */
