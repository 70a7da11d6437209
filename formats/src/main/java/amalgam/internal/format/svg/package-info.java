/** Reads and writes SVG drawings. */
package amalgam.internal.format.svg;
