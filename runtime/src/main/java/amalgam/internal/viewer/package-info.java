/**
 * The live page and its server. The server holds only bytes and JSON; whatever needs geometry is a
 * {@link amalgam.internal.viewer.ModelQuery} that is answered in the worker.
 */
package amalgam.internal.viewer;
