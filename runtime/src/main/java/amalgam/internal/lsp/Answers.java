package amalgam.internal.lsp;

import amalgam.internal.assist.Assistant;
import amalgam.internal.assist.Assistant.Completions;
import amalgam.internal.assist.Assistant.Overload;
import amalgam.internal.assist.Symbol;
import amalgam.internal.assist.Symbol.Argument;
import amalgam.internal.assist.Symbol.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/** What is known at one position of a document, in the protocol's terms. */
final class Answers {
    /** Editors sort by text, so each rank has the same number of digits. */
    private static final int FIRST_RANK = 100_000;

    private final Documents documents;
    private final OpenScript document;
    private final Assistant assistant;
    private final int offset;

    Answers(Documents documents, OpenScript document, Position position) {
        this.documents = documents;
        this.document = document;
        this.assistant = documents.assistant(document);
        this.offset = document.lines().offset(position);
    }

    /** @param unasked whether the editor asks only because a certain character was typed */
    List<CompletionItem> completions(boolean unasked) {
        if (unasked && !assistant.invitesCompletion(offset)) {
            return List.of();
        }
        Completions found = assistant.completions(offset);
        Range replaced = document.lines().range(found.start(), offset);
        List<CompletionItem> items = new ArrayList<>();
        for (Symbol symbol : found.symbols()) {
            boolean option = symbol.kind() == Kind.OPTION;
            CompletionItem item = new CompletionItem(symbol.name() + (option ? ":" : ""));
            item.setKind(kindOf(symbol.kind()));
            item.setSortText(String.valueOf(FIRST_RANK + items.size()));
            item.setTextEdit(Either.forLeft(new TextEdit(replaced, symbol.name() + (option ? ": " : ""))));
            item.setDetail(option || symbol.signature().isEmpty() ? null : symbol.signature());
            if (!symbol.doc().isEmpty()) {
                item.setDocumentation(markdown(symbol.doc()));
            }
            items.add(item);
        }
        return items;
    }

    /** Null outside a known call. */
    SignatureHelp signatures() {
        List<Overload> overloads = assistant.overloads(offset);
        if (overloads.isEmpty()) {
            return null;
        }
        List<SignatureInformation> signatures =
                overloads.stream().map(Answers::signature).toList();
        int fitting = IntStream.range(0, overloads.size())
                .filter(i -> overloads.get(i).argument() != null)
                .findFirst()
                .orElse(0);
        return new SignatureHelp(signatures, fitting, signatures.get(fitting).getActiveParameter());
    }

    /** Null where nothing is known. */
    Hover hover() {
        String text = assistant.symbolsAt(offset).stream()
                .map(symbol -> ("```groovy\n" + symbol.signature() + "\n```\n\n" + symbol.doc()).strip())
                .distinct()
                .collect(Collectors.joining("\n\n"));
        return text.isEmpty() ? null : new Hover(markdown(text));
    }

    List<Location> definitions() {
        return assistant.symbolsAt(offset).stream()
                .map(Symbol::place)
                .filter(Objects::nonNull)
                .map(place -> new Location(
                        place.file() == null ? document.uri() : documents.uriOf(place.file()),
                        new Lines(place.text()).range(place.start(), place.end())))
                .toList();
    }

    /** Arguments are marked by their offsets, since one's name may be a part of another's. */
    private static SignatureInformation signature(Overload overload) {
        Symbol symbol = overload.symbol();
        List<ParameterInformation> parameters = new ArrayList<>();
        int end = symbol.name().length();
        for (Argument argument : symbol.arguments()) {
            int start = symbol.signature().indexOf(argument.label(), end);
            end = start + argument.label().length();
            ParameterInformation parameter = new ParameterInformation();
            parameter.setLabel(Tuple.two(start, end));
            if (!argument.doc().isEmpty()) {
                parameter.setDocumentation(markdown(argument.doc()));
            }
            parameters.add(parameter);
        }
        SignatureInformation signature = new SignatureInformation(
                symbol.signature(), markdown(symbol.doc().split("\n\n", 2)[0]), parameters);
        signature.setActiveParameter(
                overload.argument() == null
                        ? parameters.size()
                        : symbol.arguments().indexOf(overload.argument()));
        return signature;
    }

    private static MarkupContent markdown(String text) {
        return new MarkupContent(MarkupKind.MARKDOWN, text);
    }

    private static CompletionItemKind kindOf(Kind kind) {
        return switch (kind) {
            case WORD -> CompletionItemKind.Function;
            case METHOD -> CompletionItemKind.Method;
            case PROPERTY -> CompletionItemKind.Property;
            case VARIABLE -> CompletionItemKind.Variable;
            case CONSTANT -> CompletionItemKind.Constant;
            case TYPE -> CompletionItemKind.Class;
            case OPTION -> CompletionItemKind.Field;
            case VALUE -> CompletionItemKind.Value;
            case FILE -> CompletionItemKind.File;
        };
    }
}
