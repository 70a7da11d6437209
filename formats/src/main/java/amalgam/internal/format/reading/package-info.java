/** What the importers share: the file, the tree that is read from it, and the cache. Each format has a sub-package. */
package amalgam.internal.format.reading;
