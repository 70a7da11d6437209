/**
 * Exact lines, conics and splines in a plane, for readers and writers alike: how they are joined into outlines, and
 * how outlines are filled to make faces. Lengths are in millimetres.
 */
package amalgam.internal.curve2d;
