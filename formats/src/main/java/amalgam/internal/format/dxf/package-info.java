/** Reads and writes DXF drawings. */
package amalgam.internal.format.dxf;
