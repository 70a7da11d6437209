/** The assembly guide: a picture and a list of parts for each step. */
package amalgam.internal.format.guide;
