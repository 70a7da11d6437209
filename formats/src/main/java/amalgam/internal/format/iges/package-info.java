/** Reads IGES, whose geometry the kernel translates. */
package amalgam.internal.format.iges;
