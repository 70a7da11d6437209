package amalgam.internal.assist;

import amalgam.internal.assist.Source.Span;
import amalgam.internal.assist.Symbol.Argument;
import amalgam.internal.assist.Symbol.Passing;
import amalgam.internal.assist.Tokens.TokenType;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Optional;

/**
 * The call whose arguments are being written.
 *
 * @param callee the index of its name
 * @param current the place of the argument at the cursor
 */
record CallSite(Source source, int callee, List<Span> arguments, int current) {
    /** The innermost call round an offset, within the same block. It may be a word with no parentheses. */
    static Optional<CallSite> at(Source source, int offset) {
        int last = source.indexBefore(offset);
        int bracket = source.token(last).is("(", "[", "{") ? last : source.enclosing(last);
        if (source.token(last).is(")", "]", "}") && source.partner(last) >= 0) {
            bracket = source.enclosing(source.partner(last));
        }
        while (bracket >= 0 && !source.token(bracket).is("{")) {
            if (source.token(bracket).is("(") && source.isName(bracket - 1) && !source.startsLine(bracket)) {
                return Optional.of(of(source, bracket - 1, source.inside(bracket), last));
            }
            bracket = source.enclosing(bracket);
        }
        int first = last;
        while (first > bracket + 1 && !source.startsLine(first)) {
            first--;
        }
        boolean bare = source.isName(first)
                && Resolver.isCalled(source, first)
                && !source.token(first + 1).is("(", "{")
                && offset > source.token(first).end()
                && !source.breaksLine(source.token(last).end(), offset);
        return bare ? Optional.of(of(source, first, source.restOfStatement(first + 1), last)) : Optional.empty();
    }

    private static CallSite of(Source source, int callee, Span inside, int last) {
        List<Span> arguments = source.items(inside);
        int commas = (int) arguments.stream()
                .limit(arguments.size() - 1L)
                .filter(argument -> argument.to() <= last)
                .count();
        return new CallSite(source, callee, arguments, commas);
    }

    String name() {
        return source.token(callee).text();
    }

    /** Whether a token would be the first of the current argument, where an option's name may stand. */
    boolean startsArgument(int index) {
        return arguments.get(current).from() == index;
    }

    boolean gives(String option) {
        return arguments.stream().anyMatch(argument -> option.equals(label(argument)));
    }

    /** The text in quotes that an option is given. */
    Optional<String> textOf(String option) {
        return arguments.stream()
                .filter(argument -> option.equals(label(argument)))
                .flatMap(argument -> source.literal(new Span(argument.from() + 2, argument.to())).stream())
                .findFirst();
    }

    /** Which of a symbol's arguments the cursor is at. As in a run, one that may be left out yields to a later one. */
    Optional<Argument> argumentOf(Symbol symbol, Resolver resolver) {
        String label = label(arguments.get(current));
        if (label != null) {
            return symbol.arguments().stream()
                    .filter(argument -> argument.name().equals(label))
                    .findFirst();
        }
        List<Argument> open = symbol.arguments().stream()
                .filter(argument -> argument.passing() != Passing.NAMED && !gives(argument.name()))
                .toList();
        int place = 0;
        for (int i = 0; i <= current && place < open.size(); i++) {
            if (label(arguments.get(i)) == null) {
                while (place + 1 < open.size() && yields(open.get(place), resolver.valueOf(source, arguments.get(i)))) {
                    place++;
                }
                if (i < current && open.get(place).passing() != Passing.SPREAD) {
                    place++;
                }
            }
        }
        return open.stream().skip(place).findFirst();
    }

    private static boolean yields(Argument argument, Value given) {
        String wanted = argument.type().getTypeName();
        return argument.passing() != Passing.REQUIRED
                && given.isKnown()
                && (wanted.contains(Shape.class.getName())
                        ? given.raw() != Shape.class && !given.isList()
                        : wanted.contains("amalgam.") && given.raw() == Number.class);
    }

    /** Null for an argument that goes by its place. */
    private String label(Span argument) {
        return argument.to() > argument.from() + 1
                        && source.token(argument.from()).kind() == TokenType.NAME
                        && source.token(argument.from() + 1).is(":")
                ? source.token(argument.from()).text()
                : null;
    }
}
