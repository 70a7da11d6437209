package amalgam.internal.script;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a script may use and still be skipped when its recorded inputs are unchanged: the classes that only compute. A
 * script that names no other class can get hold of one only through a method of these, so those methods are listed as
 * escapes. {@code OutsideReadsSpec} goes through all methods of the classes, Groovy's additions too, and fails if the
 * list lacks one.
 */
final class PureValues {
    private static final Pattern CLASSES = Pattern.compile(
            String.join(
                    "|",
                    "amalgam\\.(geometry|shape|material|error)\\.[\\w$]+",
                    "amalgam\\.internal\\.(words\\.Constants|script\\.PartScript)",
                    "java\\.lang\\.(Object|Math|StrictMath|Number|Byte|Short|Integer|Long|Double|Float|Boolean|Character|Void)",
                    "java\\.lang\\.(CharSequence|Appendable|String|(Abstract)?StringBuilder|StringBuffer)",
                    "java\\.lang\\.(Enum|Record|Comparable|Iterable|Cloneable|Class|Throwable|AssertionError|\\w*Exception)",
                    "java\\.math\\.\\w+",
                    "java\\.util\\.(Collection|(Array|Linked)?List|(Array)?Deque|Queue|Map\\$Entry|Sequenced\\w+)",
                    "java\\.util\\.((Hash|LinkedHash|Tree|Sorted|Navigable)?(Map|Set)|\\w*Iterator|Spliterator)(\\$Of\\w+)?",
                    "java\\.util\\.(Arrays|Collections|Comparator|Enumeration|Objects|Optional\\w*|StringJoiner|\\w+Statistics)",
                    "java\\.util\\.(function\\.\\w+|regex\\.\\w+|stream\\.(\\w*Stream(\\$Builder)?|Collectors?))",
                    "groovy\\.lang\\.(Binding|Closure|\\w*Range|GString|Tuple\\d*|ListWithDefault|SpreadMap|Script|\\w*Exception)"));

    /** What the compiler's own code refers to. */
    private static final Pattern SCAFFOLDING = Pattern.compile(String.join(
            "|",
            "org\\.codehaus\\.groovy\\.(runtime\\..+|reflection\\..+|util\\.HashCodeHelper|transform\\.ImmutableASTTransformation)",
            "groovy\\.lang\\.(GroovyObject|MetaClass|Reference)",
            "java\\.lang\\.(ref\\.SoftReference|invoke\\.MethodHandles(\\$Lookup)?|NoClassDefFoundError)"));

    private static final Pattern ANNOTATIONS = Pattern.compile("java\\.lang\\.(Override|SuppressWarnings|Deprecated)"
            + "|groovy\\.transform\\.(Field|Canonical|Memoized|ToString|TupleConstructor|EqualsAndHashCode)");

    /** Methods that give a pure value, but not the same one each time, or that run code by its name or text. */
    private static final Set<String> IMPURE = names("""
            random shuffle shuffled hashCode dump timed timedMillis timedNanos getInteger getLong getBoolean
            evaluate run invokeMethod getProperty getProperties getMetaPropertyValues forName newInstance
            """);

    /**
     * Methods that give an object of another class, such as a URL or a process. A class's location, module and package
     * are left out: scripts use those names for much else, and they lead only to Amalgam's own jars.
     */
    private static final Set<String> LEADING_OUT = names("""
            execute toURL toURI writeTo buffered bufferedIterator subListBorders getStackTrace
            getMetaClass metaClass hasProperty getGroovydoc getClassLoader getResource getResourceAsStream
            getProtectionDomain componentType arrayType getRecordComponents getTypeParameters
            getConstructor getConstructors getDeclaredConstructor getDeclaredConstructors getEnclosingConstructor
            getField getFields getDeclaredField getDeclaredFields
            getMethod getMethods getDeclaredMethod getDeclaredMethods getEnclosingMethod
            getAnnotation getAnnotations getAnnotationsByType
            getDeclaredAnnotation getDeclaredAnnotations getDeclaredAnnotationsByType
            getAnnotatedInterfaces getAnnotatedSuperclass getGenericInterfaces getGenericSuperclass
            """);

    private PureValues() {}

    static boolean isPure(String className) {
        return CLASSES.matcher(className).matches();
    }

    static boolean allowsClass(String className) {
        return isPure(className) || SCAFFOLDING.matcher(className).matches();
    }

    static boolean allowsAnnotation(String className) {
        return ANNOTATIONS.matcher(className).matches();
    }

    /** Whether a method of this name is an escape, or the getter of a property of this name is. */
    static boolean isEscape(String name) {
        String getter = name.isEmpty() ? name : "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return IMPURE.contains(name)
                || LEADING_OUT.contains(name)
                || IMPURE.contains(getter)
                || LEADING_OUT.contains(getter);
    }

    private static Set<String> names(String text) {
        return Set.of(text.strip().replace('\n', ' ').split(" "));
    }
}
