import amalgam.internal.reference.ApiDocs;
import amalgam.internal.reference.Reference;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Reads the Javadoc of the public API, and writes docs/reference.md and the resource that the REPL's help reads. It
 * fails if a public method has no Javadoc. Its arguments are the checkout, and the folder to write under.
 */
public final class WriteReference extends TreePathScanner<Void, Void> {
    private static final Pattern FAILURE = Pattern.compile("(?s)\n *@throws AmalgamException (.*?)(?=\n *@|\\z)");

    private final Map<String, ApiDocs.MethodDoc> entries = new LinkedHashMap<>();
    private final List<String> undocumented = new ArrayList<>();
    private final DocTrees trees;

    private WriteReference(DocTrees trees) {
        this.trees = trees;
    }

    public static void main(String... arguments) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources(Path.of(arguments[0]))));
            WriteReference scanner = new WriteReference(DocTrees.instance(task));
            for (CompilationUnitTree unit : task.parse()) {
                scanner.scan(unit, null);
            }
            ApiDocs docs = new ApiDocs(scanner.entries);
            write(Path.of(arguments[1], "runtime/src/main/resources", ApiDocs.RESOURCE), docs.toJson());
            write(Path.of(arguments[1], "docs/reference.md"), new Reference(docs).page());
            scanner.undocumented.forEach(signature -> System.err.println(signature + " is public, but has no Javadoc"));
            System.exit(scanner.undocumented.isEmpty() ? 0 : 1);
        }
    }

    @Override
    public Void visitClass(ClassTree type, Void unused) {
        return type.getModifiers().getFlags().contains(Modifier.PUBLIC) ? super.visitClass(type, unused) : null;
    }

    @Override
    public Void visitMethod(MethodTree method, Void unused) {
        TreePath path = getCurrentPath();
        ClassTree type = (ClassTree) path.getParentPath().getLeaf();
        Set<Modifier> flags = method.getModifiers().getFlags();
        if (flags.contains(Modifier.PUBLIC)
                || type.getKind() == Tree.Kind.INTERFACE && !flags.contains(Modifier.PRIVATE)) {
            String signature = ApiDocs.signature(
                    type.getSimpleName().toString(),
                    method.getName().toString(),
                    method.getParameters().stream()
                            .map(parameter -> parameter.getType().toString())
                            .toList());
            String comment = trees.getDocComment(path);
            if (comment != null) {
                entries.put(signature, entry(comment));
            } else if (!method.getModifiers().toString().contains("@Override")) {
                undocumented.add(signature);
            }
        }
        return null;
    }

    private static List<Path> sources(Path checkout) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("model", "formats")) {
            Path root = checkout.resolve(module).resolve("src/main/java/amalgam");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java") && !file.startsWith(root.resolve("internal")))
                        .sorted()
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    private static ApiDocs.MethodDoc entry(String comment) {
        Matcher failure = FAILURE.matcher(comment);
        return new ApiDocs.MethodDoc(
                markdown(comment.split("<p>|(?m)^ *@", 2)[0]), failure.find() ? markdown(failure.group(1)) : "");
    }

    private static String markdown(String javadoc) {
        return javadoc.strip()
                .replaceAll("\\s+", " ")
                .replaceAll("\\{@code ([^}]*)}", "`$1`")
                .replaceAll("\\{@link (?:\\w*#)?(\\w+)[^}]*}", "`$1`");
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
