/** Reads STEP and BREP, whose geometry the kernel translates. */
package amalgam.internal.format.step;
