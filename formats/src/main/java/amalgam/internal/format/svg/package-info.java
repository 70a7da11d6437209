/** Reads SVG drawings. */
package amalgam.internal.format.svg;
