/** Reads DXF drawings. */
package amalgam.internal.format.dxf;
