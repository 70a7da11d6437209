/** Reads and writes STEP, whose geometry the kernel translates. */
package amalgam.internal.format.step;
