/** Linear algebra that several formats share. */
package amalgam.internal.math;
