/** What stands behind the {@code Shape} interface: a tree of placed, labelled steps. Exporters walk it. */
package amalgam.internal.shape;
