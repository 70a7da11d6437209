/** DXF and SVG: a profile, or the view from the top, at true size. */
package amalgam.internal.format.flat;
