package amalgam.internal.support;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * JSON as ordered maps, lists, strings, numbers, booleans and null. It uses Jackson's streaming layer alone, because
 * an ObjectMapper takes longer to start than a small part takes to build.
 */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Matches Jackson's advice on parser settings, which is cut from messages for users. */
    private static final String FOR_PROGRAMMERS = " \\(not recognized as one since .*|: enable `.*";

    private Json() {}

    public static Object read(Path file) {
        return parse(UserFiles.text(file), file.toString());
    }

    /** Parses text; {@code source} names it in errors. */
    public static Object parse(String text, String source) {
        return parse(FACTORY, text, source);
    }

    /** Indented by two spaces, with a final line feed. A value of another type is written as its text. */
    public static String write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** An ordered map from alternating keys and values; values may be null. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    /** A parsed object as a map; anything else as an empty one. */
    @SuppressWarnings("unchecked")
    public static Map<String, Object> asObject(Object value) {
        return value instanceof Map ? (Map<String, Object>) value : Map.of();
    }

    /** A parsed array as a list; anything else as an empty one. */
    public static List<?> asArray(Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    static Object parse(JsonFactory syntax, String text, String source) {
        try (JsonParser in = syntax.createParser(text)) {
            if (in.nextToken() == null) {
                throw new JsonParseException(in, "the file is empty");
            }
            Object value = value(in);
            if (in.nextToken() != null) {
                throw new JsonParseException(in, "there is more text after the end");
            }
            return value;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            throw new AmalgamException(
                            "this is not valid " + syntax.getFormatName().toUpperCase(Locale.ROOT) + ": "
                                    + e.getOriginalMessage()
                                            .replaceAll("\\s+", " ")
                                            .replaceAll(FOR_PROGRAMMERS, ""),
                            e)
                    .at(new SourceLine(source, line));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object value(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> map = new LinkedHashMap<>();
                for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                    in.nextToken();
                    map.put(key, value(in));
                }
                yield map;
            }
            case START_ARRAY -> {
                List<Object> list = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    list.add(value(in));
                }
                yield list;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getNumberValueExact();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NULL -> null;
            default -> in.getText();
        };
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Double || value instanceof Float) {
            out.writeNumber(
                    new BigDecimal(value.toString()).stripTrailingZeros().toPlainString());
        } else if (value instanceof Number) {
            out.writeNumber(value.toString());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeString(value == null ? null : value.toString());
        }
    }
}
