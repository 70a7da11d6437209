/** Convex hulls in space. */
package amalgam.internal.ops.hulls;
