package amalgam.internal.format.iges;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.support.UserFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The 80-column records of an IGES file, checked for faults on which the kernel would hang or leave things out. */
final class IgesRecords {
    private static final String SECTIONS = "SGDPT";
    private static final int WIDTH = 80;
    private static final int FIELD = 8;
    private static final int SECTION_COLUMN = 72;
    private static final int PARAMETER_COLUMNS = 64;
    private static final int SUBFIGURE = 308;
    private static final int INSTANCE = 408;
    private static final int EXTERNAL_REFERENCE = 416;

    private final Map<Character, List<String>> sections = new LinkedHashMap<>();
    private final Map<Integer, Long> sizes = new HashMap<>();

    IgesRecords(byte[] content) {
        SECTIONS.chars().forEach(letter -> sections.put((char) letter, new ArrayList<>()));
        split(columns(content));
        if (sections.get('T').isEmpty()) {
            throw SourceFile.damaged("it is cut short before its terminate section");
        }
        String totals = sections.get('T').get(0);
        for (char section : List.of('D', 'P')) {
            int at = SECTIONS.indexOf(section) * FIELD;
            double stated = SourceFile.number(totals.substring(at + 1, at + FIELD));
            if (sections.get(section).size() < stated) {
                throw SourceFile.damaged("its section " + section + " has "
                        + sections.get(section).size() + " of its " + (int) stated + " lines");
            }
        }
        for (int entry = 1; entry < sections.get('D').size(); entry += 2) {
            if (field(entry, 0) == EXTERNAL_REFERENCE) {
                throw new AmalgamException("it keeps its parts in other files; export the assembly as one file");
            }
            size(entry, 0);
        }
    }

    /** With a line feed after each record, as the kernel expects. */
    byte[] bytes() {
        return sections.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Columns count bytes, so each byte becomes a character; only what an editor saved as UTF-16 is decoded. */
    private static String columns(byte[] content) {
        boolean wide = content.length > 3 && (content[2] == 0 || content[3] == 0);
        return wide
                ? UserFiles.text(content)
                : new String(content, StandardCharsets.ISO_8859_1).replaceFirst("^\u00EF\u00BB\u00BF", "");
    }

    private void split(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        if (lines.size() == 1) {
            // Some old systems write records with nothing between them.
            lines = IntStream.range(0, text.length() / WIDTH)
                    .mapToObj(i -> text.substring(i * WIDTH, (i + 1) * WIDTH))
                    .toList();
        }
        for (int i = 0; i < lines.size() && sections.get('T').isEmpty(); i++) {
            String line = aligned(lines.get(i).stripTrailing());
            List<String> section = sections.get(line.charAt(SECTION_COLUMN));
            if (section == null && i == 0) {
                throw new AmalgamException("it is not IGES in text form: column 73 of its first line is not S;"
                        + " check the kind of file, or export it without compression");
            }
            if (section == null && i < lines.size() - 1) {
                throw SourceFile.damaged("line " + (i + 1) + " has no section letter in column 73");
            }
            if (section != null) {
                section.add(line);
            }
        }
    }

    /** A change of encoding makes a line with accents longer or shorter, but its last columns still hold its number. */
    private static String aligned(String line) {
        int tail = Math.max(0, line.length() - 2 * FIELD);
        String head = line.substring(0, tail) + " ".repeat(WIDTH);
        return line.length() == WIDTH ? line : head.substring(0, WIDTH - line.length() + tail) + line.substring(tail);
    }

    /** A number from the first line of a directory entry, which goes by that line's number. */
    private int field(int entry, int index) {
        List<String> directory = sections.get('D');
        if (entry < 1 || entry > directory.size()) {
            throw SourceFile.damaged("it refers to the entity D" + entry + ", which it does not have");
        }
        return (int) SourceFile.number(directory.get(entry - 1).substring(index * FIELD, (index + 1) * FIELD));
    }

    /** How many subfigures an entity places, counting each copy. */
    private long size(int entry, int depth) {
        int type = field(entry, 0);
        if (type != SUBFIGURE && type != INSTANCE) {
            return 0;
        }
        if (depth > 2 * Item.MAX_DEPTH) {
            throw SourceFile.damaged("a subfigure holds itself, or is nested more than " + Item.MAX_DEPTH + " deep");
        }
        if (!sizes.containsKey(entry)) {
            long size = Math.max(
                    1,
                    members(entry, type)
                            .mapToLong(member -> size(member, depth + 1))
                            .sum());
            if (size > Item.MAX_PLACED) {
                throw SourceFile.tooMany("placed parts", Item.MAX_PLACED);
            }
            sizes.put(entry, size);
        }
        return sizes.get(entry);
    }

    /** An instance starts with its subfigure. A subfigure has a depth, a name and a count before its members. */
    private IntStream members(int entry, int type) {
        List<String> lines = sections.get('P');
        StringBuilder text = new StringBuilder();
        for (int line = Math.max(0, field(entry, 1) - 1); line < lines.size(); line++) {
            if (SourceFile.number(lines.get(line).substring(PARAMETER_COLUMNS, SECTION_COLUMN)) != entry) {
                break;
            }
            text.append(lines.get(line), 0, PARAMETER_COLUMNS);
        }
        Matcher name = Pattern.compile("(\\d{1,4})H").matcher(text);
        if (name.find()) {
            text.delete(name.start(), name.end() + Integer.parseInt(name.group(1)));
        }
        int[] numbers = Stream.of(text.toString().split("[^-+.\\w ]"))
                .mapToInt(word -> (int) SourceFile.number(word))
                .toArray();
        return type == INSTANCE
                ? Arrays.stream(numbers).skip(1).limit(1)
                : Arrays.stream(numbers).skip(4).limit(numbers.length > 3 ? Math.max(0, numbers[3]) : 0);
    }
}
