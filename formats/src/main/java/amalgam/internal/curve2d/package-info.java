/** Exact curves as a viewer sees them, and how they are tidied into outlines. Lengths are in millimetres. */
package amalgam.internal.curve2d;
