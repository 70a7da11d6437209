package amalgam.internal.format.tree;

import amalgam.geometry.Location;

/** A product in an assembly, at a location in that assembly's coordinates. */
public record Use(String name, Location location, Product product) {}
