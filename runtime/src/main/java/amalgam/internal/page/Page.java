package amalgam.internal.page;

import java.util.List;

/**
 * One page of a site.
 *
 * @param path from the top of the site, without an extension
 * @param menu the links that stand above it
 * @param blocks all that follows its title
 */
public record Page(String path, String title, List<Inline> menu, List<Block> blocks) {}
