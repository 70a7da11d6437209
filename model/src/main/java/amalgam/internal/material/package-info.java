/** Helpers of materials: chemical formulas, texture images and sRGB conversion. */
package amalgam.internal.material;
