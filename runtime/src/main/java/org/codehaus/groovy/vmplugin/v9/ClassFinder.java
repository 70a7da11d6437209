package org.codehaus.groovy.vmplugin.v9;

import java.net.URI;
import java.util.Map;
import java.util.Set;

/**
 * Takes the place of Groovy's class of this name, by coming first on the class path. With that one, the compiler starts
 * by listing every class of the packages that scripts import by default, which is a tenth of a small part's processor
 * time. The list only seeds a cache: a name that is not in it is looked up in each of those packages.
 */
public final class ClassFinder {
    private ClassFinder() {}

    /** Finds nothing. */
    public static Map<String, Set<String>> find(
            URI location, String packageName, boolean recursive, boolean innerClasses) {
        return Map.of();
    }
}
