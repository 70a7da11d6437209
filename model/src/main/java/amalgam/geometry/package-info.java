/** Points, directions, planes and placements: immutable values in millimetres and degrees. */
package amalgam.geometry;
