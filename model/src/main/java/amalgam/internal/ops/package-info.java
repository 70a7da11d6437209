/** Algorithms on kernel shapes. Each distrusts the kernel: it checks the result, tries safer routes, or explains. */
package amalgam.internal.ops;
