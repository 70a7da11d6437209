/** A part as the formats with assemblies see it: products, each stored once, and their named and placed uses. */
package amalgam.internal.format.tree;
