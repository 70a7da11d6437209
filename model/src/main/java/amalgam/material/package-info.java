/** Colours and materials. One material gives a shape both its physics and its appearance. */
package amalgam.material;
