/** Solids grown, shrunk and hollowed, and faces thickened. */
package amalgam.internal.ops.offsets;
