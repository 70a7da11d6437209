/** The lazy graph behind shapes: steps that are worked out on demand, without recursion, and remembered by content. */
package amalgam.internal.graph;
