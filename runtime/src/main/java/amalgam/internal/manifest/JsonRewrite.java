package amalgam.internal.manifest;

import amalgam.internal.support.Json;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes JSON text to hold another value, and touches only the values that differ. */
final class JsonRewrite {
    private static final Pattern FIRST_INDENT = Pattern.compile("[\r\n]([ \t]+)\\S");
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Pattern WRITTEN_BREAK = Pattern.compile("\n( *)");

    /** Where a value stands. {@code from} is just past the comma or bracket before it, so it takes in the key. */
    private record Span(String key, int from, int start, int end, List<Span> members) {}

    private final String text;
    private final String step;
    private final String lineEnd;

    private JsonRewrite(String text) {
        this.text = text;
        Matcher indent = FIRST_INDENT.matcher(text);
        step = indent.find() ? indent.group(1) : "  ";
        Matcher end = LINE_END.matcher(text);
        lineEnd = end.find() ? end.group() : "\n";
    }

    /** {@code text} is valid JSON, perhaps after a byte-order mark, and {@code before} is what it holds. */
    static String of(String text, Object before, Object after) {
        JsonRewrite rewrite = new JsonRewrite(text);
        try (JsonParser in =
                new JsonFactory().createParser(text.replace('\uFEFF', ' ').toCharArray())) {
            in.nextToken();
            Span whole = rewrite.span(in, null, 0);
            return rewrite.member(whole, before, after, rewrite.lineEnd) + text.substring(whole.end);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Span span(JsonParser in, String key, int from) throws IOException {
        int start = (int) in.currentTokenLocation().getCharOffset();
        List<Span> members = new ArrayList<>();
        if (in.currentToken().isStructStart()) {
            while (!in.nextToken().isStructEnd()) {
                String name = in.hasToken(JsonToken.FIELD_NAME) ? in.currentName() : null;
                if (name != null) {
                    in.nextToken();
                }
                members.add(span(in, name, (members.isEmpty() ? start : text.indexOf(',', last(members).end)) + 1));
            }
        }
        in.finishToken();
        return new Span(key, from, start, (int) in.currentLocation().getCharOffset(), members);
    }

    /** The text from {@code span.from} to its end, with the new value. {@code margin} starts a line beside it. */
    private String member(Span span, Object before, Object after, String margin) {
        if (Objects.equals(before, after)) {
            return text.substring(span.from, span.end);
        }
        List<String> members = List.of();
        if (!span.members.isEmpty() && before instanceof Map<?, ?> old && after instanceof Map<?, ?> now) {
            members = fields(span, old, now);
        } else if (!span.members.isEmpty() && before instanceof List<?> old && after instanceof List<?> now) {
            members = items(span, old, now);
        }
        if (members.isEmpty()) {
            return text.substring(span.from, span.start) + written(after, margin);
        }
        return text.substring(span.from, span.start + 1)
                + String.join(",", members)
                + text.substring(last(span.members).end, span.end);
    }

    private List<String> fields(Span object, Map<?, ?> before, Map<?, ?> after) {
        Map<String, Span> counting = new HashMap<>();
        object.members.forEach(field -> counting.put(field.key, field));
        List<String> fields = new ArrayList<>();
        for (Span field : object.members) {
            if (after.containsKey(field.key)) {
                Object old = before.get(field.key);
                // Of a key that is given twice only the last counts, and the others stay as they are.
                Object now = field.equals(counting.get(field.key)) ? after.get(field.key) : old;
                fields.add(member(field, old, now, margin(field)) + gapBeforeComma(object, field));
            }
        }
        String margin = margin(last(object.members));
        after.forEach((key, value) -> {
            if (!before.containsKey(key)) {
                fields.add(margin + written(key, margin) + ": " + written(value, margin));
            }
        });
        return fields;
    }

    /** Items pair up by position, except that in a list that shrank, those that differ are taken to be gone. */
    private List<String> items(Span array, List<?> before, List<?> after) {
        List<String> items = new ArrayList<>();
        for (int i = 0; i < before.size() && items.size() < after.size(); i++) {
            Span item = array.members.get(i);
            Object next = after.get(items.size());
            if (after.size() - items.size() >= before.size() - i || Objects.equals(before.get(i), next)) {
                items.add(member(item, before.get(i), next, margin(item)) + gapBeforeComma(array, item));
            }
        }
        String margin = margin(last(array.members));
        after.stream().skip(items.size()).forEach(item -> items.add(margin + written(item, margin)));
        return items;
    }

    /** The white space that leads up to a member. */
    private String margin(Span member) {
        String lead = text.substring(member.from, member.start);
        return lead.substring(0, lead.length() - lead.stripLeading().length());
    }

    private String gapBeforeComma(Span parent, Span member) {
        return member.end == last(parent.members).end ? "" : text.substring(member.end, text.indexOf(',', member.end));
    }

    /** A new value: indented like the file, or on one line if it shares its line. */
    private String written(Object value, String margin) {
        int lineStart = Math.max(margin.lastIndexOf('\n'), margin.lastIndexOf('\r')) + 1;
        return WRITTEN_BREAK
                .matcher(Json.write(value).strip())
                .replaceAll(line -> lineStart == 0
                        ? " "
                        : lineEnd
                                + margin.substring(lineStart)
                                + step.repeat(line.group(1).length() / 2));
    }

    private static Span last(List<Span> spans) {
        return spans.get(spans.size() - 1);
    }
}
