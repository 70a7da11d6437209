/** Reads and writes BREP, the kernel's own format. */
package amalgam.internal.format.brep;
