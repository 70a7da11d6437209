package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.script.CompiledScript;
import amalgam.shape.Shape;
import groovy.lang.Binding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives the text that picks exactly one face or edge out of an export. Each text is evaluated before it is offered. */
final class SelectorText {
    private SelectorText() {}

    static Optional<String> of(TreeRow member, Shape target) {
        String prefix = prefix(member.path());
        return SelectorSearch.of(member.shape(), target).stream()
                .map(phrase -> prefix + phrase)
                .filter(text -> picks(text, member.export().shape(), target))
                .findFirst();
    }

    private static String prefix(List<String> path) {
        List<String> calls = path.size() > 1 && path.stream().noneMatch(name -> name.contains("/"))
                ? List.of(String.join("/", path))
                : path;
        return calls.stream().map(name -> "member(" + quoted(name) + ").").collect(Collectors.joining());
    }

    private static String quoted(String name) {
        return "'" + name.replaceAll("['\\\\]", "\\\\$0").replace("\n", "\\n").replace("\r", "\\r") + "'";
    }

    private static boolean picks(String selector, Shape whole, Shape target) {
        Binding variables = new Binding();
        variables.setVariable("shape", whole);
        try {
            Object result = new CompiledScript("selector", "shape." + selector)
                    .instantiate(variables)
                    .run();
            return target.equals(result) || List.of(target).equals(result);
        } catch (AmalgamException e) {
            return false;
        }
    }
}
