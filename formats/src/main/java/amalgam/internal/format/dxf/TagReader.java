package amalgam.internal.format.dxf;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.support.UserFiles;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a DXF file, text or binary, into entities: runs of tags that each start with group code 0. */
final class TagReader {
    private static final String BINARY = "AutoCAD Binary DXF\r\n\u001A\0";
    private static final int MAX_ENTITIES = 1_000_000;
    private static final int COMMENT = 999;
    private static final Pattern CODE_PAGE = Pattern.compile("\\$DWGCODEPAGE\\s+3\\s+(?i:ANSI)_(\\d{3,4})");

    /** How binary files store values: pairs of a last group code and a size in bytes. 0 is text, -1 counted bytes. */
    private static final int[] SIZES = {
        9,
        0,
        59,
        8,
        79,
        2,
        99,
        4,
        109,
        0,
        169,
        8,
        179,
        2,
        239,
        8,
        289,
        2,
        299,
        1,
        309,
        0,
        319,
        -1,
        369,
        0,
        389,
        2,
        399,
        0,
        409,
        2,
        419,
        0,
        429,
        4,
        439,
        0,
        459,
        4,
        469,
        8,
        1003,
        0,
        1004,
        -1,
        1009,
        0,
        1059,
        8,
        1070,
        2,
        Integer.MAX_VALUE,
        4
    };

    private final List<Entity> entities = new ArrayList<>();
    private boolean ended;

    private TagReader() {}

    static List<Entity> entities(SourceFile source) {
        TagReader tags = new TagReader();
        if (source.head().startsWith(BINARY)) {
            tags.readBinary(ByteBuffer.wrap(source.bytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .position(BINARY.length()));
        } else if (source.head().startsWith("AC10")) {
            throw new AmalgamException("this is a DWG file; save it as DXF");
        } else {
            tags.readText(decoded(source.bytes()).lines().iterator());
        }
        return tags.entities;
    }

    private static String decoded(byte[] bytes) {
        String text = UserFiles.text(bytes);
        Matcher page = CODE_PAGE.matcher(text.substring(0, Math.min(text.length(), 2000)));
        boolean legacy = page.find()
                && !UserFiles.charset(bytes).name().startsWith("UTF")
                && Charset.isSupported("windows-" + page.group(1));
        return legacy ? new String(bytes, Charset.forName("windows-" + page.group(1))) : text;
    }

    private void readText(Iterator<String> lines) {
        for (int line = 1; lines.hasNext() && !ended; line++) {
            String code = lines.next().strip();
            if (code.isEmpty() || "\u001A".equals(code)) {
                continue;
            }
            if (code.length() > 4 || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                String fault = "line " + line + " has " + SourceFile.quoted(code) + " where a group code belongs";
                throw entities.isEmpty()
                        ? new AmalgamException("it is not DXF: " + fault + "; check the kind of file")
                        : SourceFile.damaged(fault);
            }
            line++;
            add(Integer.parseInt(code), lines.hasNext() ? lines.next().strip() : "", line);
        }
    }

    private void readBinary(ByteBuffer in) {
        // Before release 13, a group code took one byte.
        boolean narrow = in.remaining() > 1 && in.get(in.position() + 1) != 0;
        try {
            for (int line = 2; in.hasRemaining() && !ended; line += 2) {
                int code = narrow ? in.get() & 0xFF : in.getShort();
                code = narrow && code == 0xFF ? in.getShort() : code;
                add(code, binaryValue(in, code), line);
            }
        } catch (BufferUnderflowException e) {
            throw SourceFile.damaged("it ends in the middle of a value");
        }
    }

    private static String binaryValue(ByteBuffer in, int code) {
        int range = 0;
        while (code > SIZES[range]) {
            range += 2;
        }
        return switch (SIZES[range + 1]) {
            case 1 -> String.valueOf(in.get());
            case 2 -> String.valueOf(in.getShort());
            case 4 -> String.valueOf(in.getInt());
            case 8 -> String.valueOf(in.getDouble());
            case -1 -> {
                in.get(new byte[in.get() & 0xFF]);
                yield "";
            }
            default -> {
                ByteArrayOutputStream text = new ByteArrayOutputStream();
                for (byte next = in.get(); next != 0; next = in.get()) {
                    text.write(next);
                }
                yield UserFiles.text(text.toByteArray());
            }
        };
    }

    private void add(int code, String value, int line) {
        if (code == 0) {
            entities.add(new Entity(value.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>(), line));
            ended = "EOF".equalsIgnoreCase(value);
            if (entities.size() > MAX_ENTITIES) {
                throw SourceFile.tooMany("entities", MAX_ENTITIES);
            }
        } else if (code < COMMENT && !entities.isEmpty()) {
            entities.get(entities.size() - 1).tags().add(new Entity.Tag(code, value, line));
        }
    }
}
