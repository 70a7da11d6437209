/** Solids made from faces: extrusions, tapers, revolutions, lofts and sweeps. */
package amalgam.internal.ops.forming;
