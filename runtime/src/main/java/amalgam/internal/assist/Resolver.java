package amalgam.internal.assist;

import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.internal.assist.BuiltIns.Entry;
import amalgam.internal.assist.Declarations.Declaration;
import amalgam.internal.assist.Declarations.Form;
import amalgam.internal.assist.Source.Span;
import amalgam.internal.assist.Symbol.Argument;
import amalgam.internal.assist.Symbol.Kind;
import amalgam.internal.assist.Symbol.Passing;
import amalgam.internal.assist.Symbol.Place;
import amalgam.internal.assist.Tokens.Token;
import amalgam.internal.assist.Tokens.TokenType;
import amalgam.internal.support.PortablePaths;
import amalgam.shape.Shape;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a name means and what an expression gives, across includes. It serves one question, on one thread. */
final class Resolver {
    /** How many variables and calls are followed back. */
    private static final int MAX_DEPTH = 150;

    private static final int MAX_SIGNATURE_LENGTH = 120;
    private static final Set<Class<?>> GIVE_SHAPES = Set.of(Shape.class, Location.class, Plane.class);

    private record Ending(Source source, int index) {}

    private final Function<Path, Optional<Source>> scripts;
    private final Map<String, Class<?>> outer;
    private final Map<Path, Optional<Source>> included = new HashMap<>();
    private final Map<Ending, Value> values = new HashMap<>();
    private int depth;

    Resolver(Function<Path, Optional<Source>> scripts, Map<String, Class<?>> outer) {
        this.scripts = scripts;
        this.outer = outer;
    }

    /** What the name at a token may mean: several for overloads, and none if it is unknown. */
    List<Symbol> symbols(Source source, int index) {
        Source owner = owner(source, index);
        List<Declaration> declared = declarations(source, index);
        return declared.isEmpty()
                ? builtIns(source, index).stream().map(Entry::symbol).toList()
                : declared.stream().map(each -> symbol(owner, each)).toList();
    }

    /** All that may stand bare at a token, the script's own names first. */
    Stream<Symbol> bare(Source source, int index) {
        return Stream.of(
                        source.declarations()
                                .seenAt(index)
                                .filter(declared -> declared.index() != index)
                                .map(declared -> symbol(source, declared)),
                        outer.keySet().stream().map(name -> Symbol.of(name, Kind.VARIABLE)),
                        BuiltIns.bare().stream().map(Entry::symbol))
                .flatMap(symbols -> symbols);
    }

    /** All that may follow the dot before a token. */
    Stream<Symbol> members(Source source, int index) {
        Value receiver = receiver(source, index);
        return receiver.script() == null
                ? members(receiver).stream().map(Entry::symbol)
                : receiver.script().declarations().exported().map(declared -> symbol(receiver.script(), declared));
    }

    /** The value before the dot that a token follows. */
    Value receiver(Source source, int index) {
        Value value = endingAt(source, index - 2);
        return source.token(index - 1).is("*.") ? value.item() : value;
    }

    /** The script that the call of {@code include} at a token names. */
    Optional<Source> included(Source source, int word) {
        if (source.file() == null || !source.token(word).is("include") || source.followsDot(word)) {
            return Optional.empty();
        }
        Span path = source.token(word + 1).is("(") ? source.inside(word + 1) : new Span(word + 1, word + 2);
        try {
            return source.literal(path)
                    .map(name -> PortablePaths.find(source.file().resolveSibling(""), name))
                    .flatMap(file -> included.computeIfAbsent(file, scripts));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Of several operands, a shape decides the type, and else the first that is no number. */
    Value valueOf(Source source, Span span) {
        if (source.token(span.from()).is("include")
                && source.token(span.from() + 1).kind() == TokenType.TEXT) {
            return named(source, span.from());
        }
        List<Value> operands = new ArrayList<>();
        boolean arithmetic = true;
        for (int i = span.from(); i <= span.to(); i = i == span.to() ? i + 1 : Math.min(source.next(i), span.to())) {
            Token token = source.token(i);
            boolean joins = token.kind() == TokenType.SIGN
                    ? !token.is(".", "?.", "*.", "(", "[", "{")
                    : token.is("as", "in", "instanceof");
            if (i == span.to() || joins) {
                arithmetic &= i == span.to() || token.is("+", "-", "*", "&");
                if (i > span.from() && source.endsValue(i - 1)) {
                    operands.add(endingAt(source, i - 1));
                }
            }
        }
        if (operands.size() == 1 && arithmetic) {
            return operands.get(0);
        }
        if (operands.stream().anyMatch(operand -> operand.raw() == Shape.class)
                && !operands.get(0).isList()) {
            return arithmetic && operands.stream().allMatch(each -> each.sure() && GIVE_SHAPES.contains(each.raw()))
                    ? Value.of(Shape.class)
                    : Value.guessed(Shape.class);
        }
        return operands.stream()
                .filter(operand -> operand.raw() != Number.class)
                .findFirst()
                .or(() -> operands.stream().findFirst())
                .orElse(Value.UNKNOWN)
                .doubted();
    }

    static boolean isCalled(Source source, int index) {
        return !source.startsLine(index + 1)
                && (source.token(index + 1).is("(", "{")
                        || source.token(index + 1).kind() != TokenType.SIGN && source.endsValue(index + 1));
    }

    private Value endingAt(Source source, int index) {
        Ending ending = new Ending(source, index);
        // What is defined by itself finds this.
        Value known = values.putIfAbsent(ending, Value.UNKNOWN);
        if (known != null || depth > MAX_DEPTH) {
            return known == null ? Value.UNKNOWN : known;
        }
        depth++;
        values.put(ending, find(source, index));
        depth--;
        return values.get(ending);
    }

    private Value find(Source source, int index) {
        Token token = source.token(index);
        if (token.kind() != TokenType.SIGN) {
            return source.isName(index)
                    ? named(source, index)
                    : token.kind() == TokenType.NAME
                            ? Value.UNKNOWN
                            : Value.of(token.kind() == TokenType.TEXT ? String.class : Number.class);
        }
        if (!token.is(")", "]", "}") || source.partner(index) < 0) {
            return Value.UNKNOWN;
        }
        int opening = source.partner(index);
        if (source.startsLine(opening) || !source.endsValue(opening - 1)) {
            return token.is(")")
                    ? valueOf(source, source.inside(opening))
                    : token.is("]") ? Value.guessed(List.class) : Value.UNKNOWN;
        }
        Value before = endingAt(source, opening - 1);
        if (token.is("]")) {
            return source.text(source.inside(opening)).contains("..") ? before.doubted() : before.item();
        }
        return before.isClass() ? Value.guessed(before.type()) : before;
    }

    private Value named(Source source, int index) {
        if (source.token(index - 1).is("*.")) {
            return Value.guessed(List.class);
        }
        List<Declaration> declared = declarations(source, index);
        if (!declared.isEmpty()) {
            return valueOf(owner(source, index), declared.get(0));
        }
        String name = source.token(index).text();
        if (!source.followsDot(index)) {
            if ("include".equals(name)) {
                return new Value(
                        Object.class, false, false, included(source, index).orElse(null));
            }
            if ("param".equals(name) && source.token(index + 1).is("(")) {
                List<Span> arguments = source.items(source.inside(index + 1));
                return arguments.size() > 1 ? valueOf(source, arguments.get(1)).doubted() : Value.UNKNOWN;
            }
            if (outer.containsKey(name) && !isCalled(source, index)) {
                return Value.guessed(outer.get(name));
            }
            if ("it".equals(name)) {
                return itemFor(source, index);
            }
        }
        List<Value> results =
                builtIns(source, index).stream().map(Entry::value).distinct().toList();
        boolean sure = results.size() == 1
                && (!source.followsDot(index) || receiver(source, index).sure());
        return results.isEmpty()
                ? Value.UNKNOWN
                : sure ? results.get(0) : results.get(0).doubted();
    }

    private Value valueOf(Source source, Declaration declared) {
        Declarations all = source.declarations();
        if (declared.form() == Form.METHOD || all.isClosure(declared)) {
            Span body = declared.form() == Form.METHOD
                    ? declared.value()
                    : source.inside(declared.value().from());
            return endingAt(source, body.to() - 1).doubted();
        }
        Optional<Entry> type = BuiltIns.bare(source.token(declared.index() - 1).text()).stream()
                .filter(entry -> entry.value().isClass() && !source.startsLine(declared.index()))
                .findFirst();
        if (type.isPresent()) {
            return Value.of(type.get().value().type());
        }
        if (source.token(declared.index() + 1).is("->")) {
            return itemFor(source, declared.index());
        }
        Value value = valueOf(source, declared.value());
        return declared.form() == Form.ITEM ? value.item() : all.isReassigned(declared) ? value.doubted() : value;
    }

    /** What the block round a token is given, where that block follows a method of a list. */
    private Value itemFor(Source source, int index) {
        int brace = source.enclosing(index);
        while (brace >= 0 && !source.token(brace).is("{")) {
            brace = source.enclosing(brace);
        }
        return source.followsDot(brace - 1) ? receiver(source, brace - 1).item() : Value.UNKNOWN;
    }

    /** The script that would declare the name at a token; null for a member of any other value. */
    private Source owner(Source source, int index) {
        return source.followsDot(index) ? receiver(source, index).script() : source;
    }

    /** As when a script runs, a variable takes the place of a word only if it holds a closure. */
    private List<Declaration> declarations(Source source, int index) {
        String name = source.token(index).text();
        Source owner = owner(source, index);
        if (source.followsDot(index)) {
            return owner == null
                    ? List.of()
                    : owner.declarations()
                            .exported()
                            .filter(declared -> declared.name().equals(name))
                            .toList();
        }
        if (isCalled(source, index)) {
            List<Declaration> callable = source.declarations().callable(name, index);
            if (!callable.isEmpty() || !BuiltIns.bare(name).isEmpty()) {
                return callable;
            }
        }
        return source.declarations().variable(name, index).stream().toList();
    }

    private List<Entry> builtIns(Source source, int index) {
        String name = source.token(index).text();
        if (!source.followsDot(index)) {
            return BuiltIns.bare(name);
        }
        return members(receiver(source, index)).stream()
                .filter(entry -> entry.symbol().name().equals(name))
                .toList();
    }

    /** A value of unknown type is most likely a shape. */
    private static List<Entry> members(Value receiver) {
        return receiver.script() != null
                ? List.of()
                : BuiltIns.members(receiver.isKnown() ? receiver : Value.guessed(Shape.class));
    }

    private static Symbol symbol(Source source, Declaration declared) {
        Token name = source.token(declared.index());
        Place place = new Place(source.file(), source.text(), name.start(), name.end());
        String doc = source.commentAbove(declared.index());
        if (declared.form() == Form.METHOD || source.declarations().isClosure(declared)) {
            List<Argument> arguments = source.declarations().parameters(declared).stream()
                    .map(parameter -> oneLine(source.text(parameter)))
                    .map(label -> new Argument(label, label, "", Object.class, Passing.REQUIRED))
                    .toList();
            String signature =
                    arguments.stream().map(Argument::label).collect(Collectors.joining(", ", name.text() + "(", ")"));
            return new Symbol(name.text(), Kind.METHOD, signature, doc, arguments, place);
        }
        String value = oneLine(source.text(declared.value()));
        String signature = name.text() + (value.isEmpty() ? "" : declared.form() == Form.ITEM ? " in " : " = ") + value;
        Kind kind = declared.form() == Form.CLASS ? Kind.TYPE : Kind.VARIABLE;
        return new Symbol(name.text(), kind, signature, doc, List.of(), place);
    }

    private static String oneLine(String code) {
        int lineEnd = code.indexOf('\n');
        int end = Math.min(lineEnd < 0 ? code.length() : lineEnd, MAX_SIGNATURE_LENGTH);
        return end == code.length() ? code : code.substring(0, end).stripTrailing() + " …";
    }
}
