/** Questions about kernel shapes: their sub-shapes, chains of edges, creases and measures. */
package amalgam.internal.ops.topology;
