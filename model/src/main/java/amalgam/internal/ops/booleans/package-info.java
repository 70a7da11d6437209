/** Unions, cuts and intersections with their checks, and the sections and predicates that rest on them. */
package amalgam.internal.ops.booleans;
