/** What is seen of shapes from one direction, with hidden lines told from visible ones. */
package amalgam.internal.hlr;
