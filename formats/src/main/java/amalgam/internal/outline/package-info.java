/** Flat outlines as fonts and drawings give them, and the faces that they enclose. */
package amalgam.internal.outline;
