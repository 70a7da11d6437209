package amalgam.internal.assist;

import amalgam.internal.assist.Source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The variables, methods and classes that a script defines, and where each is seen. */
final class Declarations {
    enum Form {
        /** Made with def or a type, or a parameter. */
        LOCAL,
        /** The variable of a for loop. */
        ITEM,
        /** Set with no def, so that methods and including scripts see it. */
        SHARED,
        METHOD,
        CLASS
    }

    /**
     * @param index that of its name
     * @param value what it is set to, what it loops over, or a method's body; may be empty
     */
    record Declaration(String name, Form form, int index, Span scope, Span value) {}

    private static final Span NOTHING = new Span(0, 0);

    private final Source source;
    private final Map<String, List<Declaration>> byName = new LinkedHashMap<>();
    private final Set<Declaration> reassigned = new HashSet<>();
    private final Set<Integer> parameters = new HashSet<>();
    private final List<Span> methods = new ArrayList<>();

    Declarations(Source source) {
        this.source = source;
        for (int i = 0; i < source.size(); i++) {
            if (source.isName(i) && !source.followsDot(i) && !parameters.contains(i)) {
                read(i);
            }
        }
    }

    /** The variable or class that a name means at a token. */
    Optional<Declaration> variable(String name, int at) {
        List<Declaration> named = byName.getOrDefault(name, List.of());
        for (int i = named.size() - 1; i >= 0; i--) {
            if (named.get(i).form != Form.METHOD && isSeen(named.get(i), at)) {
                return Optional.of(named.get(i));
            }
        }
        return Optional.empty();
    }

    /** The methods of a name, or else the variable that is set to a closure. */
    List<Declaration> callable(String name, int at) {
        List<Declaration> found = byName.getOrDefault(name, List.of()).stream()
                .filter(declared -> declared.form == Form.METHOD && isSeen(declared, at))
                .toList();
        return found.isEmpty()
                ? variable(name, at).filter(this::isClosure).stream().toList()
                : found;
    }

    Stream<Declaration> seenAt(int at) {
        return byName.keySet().stream()
                .flatMap(name -> Stream.concat(variable(name, at).stream(), callable(name, at).stream()))
                .distinct();
    }

    /** What a script that includes this one is given. */
    Stream<Declaration> exported() {
        return byName.values().stream()
                .flatMap(List::stream)
                .filter(declared ->
                        declared.form == Form.SHARED || declared.form == Form.METHOD && declared.scope.from() == 0);
    }

    boolean isReassigned(Declaration declared) {
        return reassigned.contains(declared);
    }

    boolean isClosure(Declaration declared) {
        return declared.form != Form.METHOD
                && declared.value != NOTHING
                && source.token(declared.value.from()).is("{");
    }

    /** Those of a method or a closure, each with its type and default. */
    List<Span> parameters(Declaration declared) {
        Span all = declared.form == Form.METHOD
                ? source.inside(declared.index + 1)
                : isClosure(declared) ? closureParameters(declared.value.from()) : NOTHING;
        return all.from() >= all.to() ? List.of() : source.items(all);
    }

    private void read(int index) {
        boolean typed = followsType(index);
        int bracket = source.enclosing(index);
        if (source.token(index - 1).is("class", "enum", "record", "interface", "trait")) {
            add(index, Form.CLASS, new Span(0, source.size()), NOTHING);
        } else if (source.token(index + 1).is("(")) {
            if (typed) {
                readMethod(index);
            }
        } else if (source.token(bracket - 1).is("for")
                && source.token(index + 1).is("in", ":")) {
            add(index, Form.ITEM, restOfBlock(index), new Span(index + 2, source.partner(bracket)));
        } else if (bracket == index - 1 && source.token(bracket).is("{") && closureParameters(bracket) != NOTHING) {
            addParameters(closureParameters(bracket), restOfBlock(index));
        } else if (source.token(index + 1).is("=")) {
            Span value = source.restOfStatement(index + 2);
            Optional<Declaration> earlier = typed ? Optional.empty() : variable(nameAt(index), index);
            if (earlier.isPresent()) {
                reassigned.add(earlier.get());
            } else if (typed || source.token(index - 1).is(",")) {
                add(index, Form.LOCAL, restOfBlock(index), value);
            } else {
                add(index, Form.SHARED, new Span(0, source.size()), value);
            }
        } else if (typed && (source.token(index + 1).is(",", ";", ")") || source.startsLine(index + 1))
                || source.token(bracket).is("(") && source.token(bracket - 1).is("def", "final", "var")) {
            add(index, Form.LOCAL, restOfBlock(index), NOTHING);
        }
    }

    private void readMethod(int index) {
        int body = source.next(index + 1);
        if (source.token(body).is("{")) {
            Span whole = new Span(index, source.partner(body));
            methods.add(whole);
            int owner = source.enclosing(index);
            add(index, Form.METHOD, owner < 0 ? new Span(0, source.size()) : source.inside(owner), source.inside(body));
            addParameters(source.inside(index + 1), whole);
        }
    }

    private void addParameters(Span all, Span scope) {
        for (Span parameter : source.items(all)) {
            int name = parameter.from();
            while (name + 1 < parameter.to() && !source.token(name + 1).is("=")) {
                name++;
            }
            if (source.isName(name)) {
                parameters.add(name);
                add(name, Form.LOCAL, scope, NOTHING);
            }
        }
    }

    /** What stands before the arrow, on the line of a brace. */
    private Span closureParameters(int brace) {
        for (int i = brace + 1; !source.startsLine(i) && !source.token(i).is("}"); i = source.next(i)) {
            if (source.token(i).is("->")) {
                return new Span(brace + 1, i);
            }
        }
        return NOTHING;
    }

    private boolean followsType(int index) {
        String before = source.token(index - 1).text();
        if (source.startsLine(index)) {
            return false;
        }
        return switch (before) {
            case "def", "final", "var", "static", "void", "boolean", "int", "long", "float", "double" -> true;
            case ">" -> source.token(index - 3).is("<", ",") && startsWithCapital(index - 2);
            case "]" -> source.token(index - 2).is("[");
            default -> startsWithCapital(index - 1);
        };
    }

    private boolean startsWithCapital(int index) {
        return source.isName(index) && Character.isUpperCase(nameAt(index).charAt(0));
    }

    private Span restOfBlock(int index) {
        int brace = source.enclosing(index);
        while (brace >= 0 && !source.token(brace).is("{")) {
            brace = source.enclosing(brace);
        }
        return new Span(index, brace < 0 ? source.size() : source.partner(brace));
    }

    /** A script's methods do not see its local variables. */
    private boolean isSeen(Declaration declared, int at) {
        if (!holds(declared.scope, at)) {
            return false;
        }
        return declared.form != Form.LOCAL && declared.form != Form.ITEM
                || methods.stream()
                        .noneMatch(method -> holds(method, at)
                                && !holds(method, declared.index)
                                && source.enclosing(method.from()) < 0);
    }

    private static boolean holds(Span span, int index) {
        return span.from() <= index && index <= span.to();
    }

    private String nameAt(int index) {
        return source.token(index).text();
    }

    private void add(int index, Form form, Span scope, Span value) {
        byName.computeIfAbsent(nameAt(index), name -> new ArrayList<>())
                .add(new Declaration(nameAt(index), form, index, scope, value));
    }
}
