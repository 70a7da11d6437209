/**
 * The language server: the protocol, on lsp4j, round {@link amalgam.internal.assist}. No other package may use lsp4j,
 * since the launcher gives its jars to {@code amalgam lsp} alone.
 */
package amalgam.internal.lsp;
