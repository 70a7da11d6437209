package amalgam.internal.assist;

import amalgam.internal.assist.Symbol.Argument;
import amalgam.internal.assist.Symbol.Kind;
import amalgam.internal.assist.Symbol.Passing;
import amalgam.internal.assist.Symbol.Place;
import amalgam.internal.assist.Tokens.Token;
import amalgam.internal.assist.Tokens.TokenType;
import amalgam.internal.script.Mistake;
import amalgam.internal.script.StaticCheck;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers one question about a script. An offset counts the characters before the cursor. */
public final class Assistant {
    /** The start of a text in double quotes, up to code in it that is not yet closed. */
    private static final Pattern BEFORE_CODE = Pattern.compile("(?s)\".*\\$(?=\\{[^}]*\\z|[\\w.]*\\z)\\{?");

    /** @param start where the text begins that a symbol replaces; the likeliest symbols come first */
    public record Completions(int start, List<Symbol> symbols) {}

    /** @param argument the one at the cursor, or null */
    public record Overload(Symbol symbol, Argument argument) {}

    private final Source source;
    private final Resolver resolver;

    /**
     * @param scripts reads those that it includes
     * @param outer the variables that it is given, as by earlier inputs at the REPL
     */
    public Assistant(Source source, Function<Path, Optional<Source>> scripts, Map<String, Class<?>> outer) {
        this(source, new Resolver(scripts, outer));
    }

    private Assistant(Source source, Resolver resolver) {
        this.source = source;
        this.resolver = resolver;
    }

    /** All that fits at the cursor, whatever has been typed of it. */
    public Completions completions(int offset) {
        int last = source.indexBefore(offset);
        Token token = source.token(last);
        if (source.isInComment(offset) || token.kind() == TokenType.NUMBER && offset <= token.end()) {
            return new Completions(offset, List.of());
        }
        if (isInText(token, offset)) {
            return inText(token, offset);
        }
        boolean begun = token.kind() == TokenType.NAME && offset <= token.end();
        int index = begun ? last : last + 1;
        Stream<Symbol> symbols;
        if (source.followsDot(index)) {
            symbols = resolver.members(source, index);
        } else if (source.token(index - 1).is("def", "var", "class")) {
            symbols = Stream.empty();
        } else {
            symbols = Stream.concat(
                    CallSite.at(source, offset).stream().flatMap(call -> forArgument(call, index)),
                    resolver.bare(source, index));
        }
        return completions(begun ? token.start() : offset, symbols);
    }

    /** Whether the cursor is after a member's dot or in quotes, and not after a range, a division or a closing quote. */
    public boolean invitesCompletion(int offset) {
        int last = source.indexBefore(offset);
        return source.followsDot(last + 1) || isInText(source.token(last), offset);
    }

    /** The ways to write the call round the cursor. */
    public List<Overload> overloads(int offset) {
        return CallSite.at(source, offset).map(this::overloads).orElse(List.of());
    }

    /** What the name at the cursor means. The path of an included script means that script. */
    public List<Symbol> symbolsAt(int offset) {
        int next = source.indexBefore(offset + 1);
        int index = source.token(next).kind() == TokenType.SIGN ? source.indexBefore(offset) : next;
        Token token = source.token(index);
        if (offset > token.end()) {
            return List.of();
        }
        if (token.kind() == TokenType.TEXT) {
            return resolver.included(source, index - (source.token(index - 1).is("(") ? 2 : 1)).stream()
                    .map(script -> new Symbol(
                            token.text(),
                            Kind.FILE,
                            script.file().toString(),
                            "",
                            List.of(),
                            new Place(script.file(), script.text(), 0, 0)))
                    .toList();
        }
        Optional<CallSite> call = CallSite.at(source, token.end())
                .filter(site ->
                        site.startsArgument(index) && source.token(index + 1).is(":"));
        if (call.isPresent()) {
            return arguments(call.get()).map(Argument::asOption).limit(1).toList();
        }
        return source.isName(index) ? resolver.symbols(source, index) : List.of();
    }

    /** What is wrong, as far as that shows without a run. */
    public List<Mistake> mistakes() {
        List<Mistake> mistakes = new ArrayList<>(StaticCheck.of(source.text()));
        if (mistakes.stream().anyMatch(Mistake::stopsCompiling) || StaticCheck.addsNames(source.text())) {
            return mistakes;
        }
        for (int i = 0; i < source.size(); i++) {
            if (source.isName(i) && source.followsDot(i)) {
                checkMember(i, mistakes);
            }
        }
        return mistakes;
    }

    /** The scripts that it includes, directly or through others. */
    public Set<Path> includes() {
        Set<Path> found = new HashSet<>();
        Deque<Source> waiting = new ArrayDeque<>(List.of(source));
        while (!waiting.isEmpty()) {
            Source script = waiting.pop();
            IntStream.range(0, script.size())
                    .mapToObj(index -> resolver.included(script, index))
                    .flatMap(Optional::stream)
                    .filter(included -> found.add(included.file()))
                    .forEach(waiting::add);
        }
        return found;
    }

    private void checkMember(int index, List<Mistake> mistakes) {
        Value receiver = resolver.receiver(source, index);
        boolean called = Resolver.isCalled(source, index);
        // A list passes a property that it lacks on to its items.
        if (!receiver.sure() || !receiver.raw().getName().startsWith("amalgam.") || receiver.isList() && !called) {
            return;
        }
        Token name = source.token(index);
        if (!receiver.isClass() || receiver.raw().isEnum() && !called) {
            StaticCheck.member(receiver.raw(), name.text(), called, name.start())
                    .ifPresent(mistakes::add);
        }
        if (source.token(index + 1).is("(") && !receiver.isClass()) {
            source.items(source.inside(index + 1)).stream()
                    .filter(item -> source.isName(item.from())
                            && source.token(item.from() + 1).is(":"))
                    .map(item -> source.token(item.from()))
                    .forEach(option -> StaticCheck.optionOfMethod(name.text(), option.text(), option.start())
                            .ifPresent(mistakes::add));
        }
    }

    private static boolean isInText(Token token, int offset) {
        String text = token.text();
        return token.kind() == TokenType.TEXT
                && (offset < token.end()
                        || offset == token.end() && (text.length() == 1 || !text.endsWith(text.substring(0, 1))));
    }

    private Completions inText(Token token, int offset) {
        String typed = source.text().substring(token.start(), offset);
        Matcher code = BEFORE_CODE.matcher(typed);
        if (code.lookingAt()) {
            String opened = source.text().substring(0, token.start()) + " ".repeat(code.end() - 1) + "{"
                    + typed.substring(code.end());
            return new Assistant(new Source(source.file(), opened), resolver).completions(offset);
        }
        Optional<CallSite> call = CallSite.at(source, offset);
        List<Argument> arguments = call.stream().flatMap(this::arguments).toList();
        if (arguments.stream().anyMatch(argument -> argument.type() == Path.class)) {
            String folder = typed.substring(1, Math.max(1, typed.lastIndexOf('/') + 1));
            return completions(token.start() + 1 + folder.length(), Choices.files(call.get(), folder));
        }
        return completions(
                token.start() + 1,
                arguments.stream()
                        .flatMap(argument -> Choices.texts(call.get(), argument))
                        .map(text -> Symbol.of(text, Kind.VALUE)));
    }

    private Stream<Symbol> forArgument(CallSite call, int index) {
        Stream<Symbol> values = arguments(call)
                .flatMap(argument -> Stream.concat(
                        Choices.constants(argument),
                        Choices.texts(call, argument).map(text -> Symbol.of("'" + text + "'", Kind.VALUE))));
        Stream<Symbol> options = overloads(call).stream()
                .flatMap(overload -> overload.symbol.arguments().stream())
                .filter(argument -> argument.passing() == Passing.NAMED)
                .filter(option -> call.startsArgument(index)
                        && (!call.gives(option.name()) || source.token(index).is(option.name())))
                .map(Argument::asOption);
        return Stream.concat(values, options);
    }

    private List<Overload> overloads(CallSite call) {
        return resolver.symbols(source, call.callee()).stream()
                .filter(symbol -> symbol.kind() == Kind.WORD || symbol.kind() == Kind.METHOD)
                .map(symbol ->
                        new Overload(symbol, call.argumentOf(symbol, resolver).orElse(null)))
                .toList();
    }

    /** The argument at the cursor, in each overload that has one. */
    private Stream<Argument> arguments(CallSite call) {
        return overloads(call).stream().flatMap(overload -> Stream.ofNullable(overload.argument));
    }

    /** Overloads count once. */
    private static Completions completions(int start, Stream<Symbol> symbols) {
        Set<List<Object>> seen = new HashSet<>();
        return new Completions(
                start,
                symbols.filter(symbol -> seen.add(List.of(symbol.name(), symbol.kind())))
                        .toList());
    }
}
