package amalgam.internal.reference;

import amalgam.internal.support.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Javadoc of the public methods, in Markdown. Class files hold no comments, so {@code bin/reference} copies them
 * into a resource for the REPL's help and for completion.
 *
 * @param entries by {@link #signature}, with overloads in the order of the source
 */
public record ApiDocs(Map<String, MethodDoc> entries) {
    public static final String RESOURCE = "amalgam/internal/reference/javadoc.json";

    /**
     * @param text the comment's first paragraph
     * @param failure what follows {@code @throws AmalgamException}, such as "if it is empty"; may be empty
     */
    public record MethodDoc(String text, String failure) {
        /** The text, any remarks, then the failure as a sentence. */
        String markdown(String remarks) {
            return text
                    + (remarks.isEmpty() ? "" : " " + remarks)
                    + (failure.isEmpty() ? "" : " Fails " + failure + ".");
        }

        /** Whether it only refers to another overload. */
        boolean isCrossReference() {
            return text.startsWith("As ");
        }
    }

    static ApiDocs bundled() {
        return Bundled.DOCS;
    }

    /** Such as {@code Shape.plus(List)}. Packages and type arguments are left out of the parameters' types. */
    public static String signature(String className, String methodName, List<String> parameterTypes) {
        return parameterTypes.stream()
                .map(type -> type.replace("...", "[]").replaceAll("<.*>", "").replaceAll(".*[.$]", ""))
                .collect(Collectors.joining(", ", className + "." + methodName + "(", ")"));
    }

    Optional<MethodDoc> of(Method method) {
        List<String> types = Stream.of(method.getGenericParameterTypes())
                .map(Type::getTypeName)
                .toList();
        return Optional.ofNullable(
                entries.get(signature(method.getDeclaringClass().getSimpleName(), method.getName(), types)));
    }

    /**
     * The first overload of a method such as {@code Solids.box} that has a text of its own; none if the resource is
     * older than the method.
     */
    Optional<MethodDoc> first(String method) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(method + "("))
                .map(Map.Entry::getValue)
                .filter(doc -> !doc.isCrossReference())
                .findFirst();
    }

    public String toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        entries.forEach((signature, entry) -> json.put(
                signature,
                entry.failure.isEmpty() ? entry.text : Json.object("text", entry.text, "failure", entry.failure)));
        return Json.write(json);
    }

    /** Read on first use. */
    private static final class Bundled {
        static final ApiDocs DOCS = read();

        private static ApiDocs read() {
            try (InputStream in = ApiDocs.class.getResourceAsStream("/" + RESOURCE)) {
                Map<String, MethodDoc> entries = new LinkedHashMap<>();
                Json.asObject(Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), RESOURCE))
                        .forEach((signature, value) -> entries.put(
                                signature,
                                value instanceof Map<?, ?> both
                                        ? new MethodDoc((String) both.get("text"), (String) both.get("failure"))
                                        : new MethodDoc((String) value, "")));
                return new ApiDocs(entries);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
