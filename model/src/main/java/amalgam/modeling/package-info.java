/**
 * Makes and changes shapes from Java: the script vocabulary without builders. Lengths are millimetres and angles
 * degrees. A bad argument, or a result that cannot be trusted, is an {@code AmalgamException}.
 */
package amalgam.modeling;
