package amalgam.internal.format.step;

import amalgam.error.AmalgamException;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.SourceFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Looks a STEP file over for faults on which the kernel would crash, hang or quietly leave things out. */
final class StepPrescan {
    private static final String USE = "NEXT_ASSEMBLY_USAGE_OCCURRENCE";
    private static final int MAX_BRACKETS = 64;

    /** Only a measure, such as a volume, can sensibly be larger. */
    private static final double LARGEST = 1e10;

    private final String text;
    private final BitSet defined = new BitSet();
    private final BitSet referred = new BitSet();
    private final Map<Integer, List<Integer>> members = new HashMap<>();
    private final Map<Integer, Integer> sizes = new HashMap<>();
    private final List<Integer> numbers = new ArrayList<>();
    private int position;
    private int depth;
    private boolean use;
    private boolean measure;
    private String absurd;

    private StepPrescan(String text) {
        this.text = text;
    }

    static void check(String text) {
        if (!text.substring(0, Math.min(text.length(), 4000)).contains("ISO-10303-21")) {
            throw new AmalgamException("it is not STEP: it does not start with ISO-10303-21; check the kind of file");
        }
        if (!text.contains("END-ISO-10303-21")) {
            throw SourceFile.damaged("it is cut short before END-ISO-10303-21");
        }
        StepPrescan outline = new StepPrescan(text);
        outline.scan();
        outline.referred.andNot(outline.defined);
        // Some programs write #0 for a reference that is left out.
        int missing = outline.referred.nextSetBit(1);
        if (missing >= 0) {
            throw SourceFile.damaged("it refers to entity #" + missing + ", which it does not have");
        }
        outline.members.keySet().forEach(assembly -> outline.size(assembly, 0));
    }

    private void scan() {
        int end = text.lastIndexOf("END-ISO-10303-21");
        for (; position < end; position++) {
            switch (text.charAt(position)) {
                case '\'' -> skipTo("'");
                case '/' -> skipComment();
                case '#' -> reference();
                case '(' -> open();
                case ')' -> depth--;
                case ';' -> endEntity();
                case 'N' -> use |= depth <= 1 && text.startsWith(USE, position);
                case 'M' -> measure |= text.startsWith("MEASURE", position);
                default -> noteValue();
            }
        }
    }

    private void skipComment() {
        if (text.startsWith("/*", position)) {
            skipTo("*/");
        }
    }

    private void skipTo(String end) {
        position = text.indexOf(end, position + 1);
        if (position < 0) {
            throw SourceFile.damaged("a string or a comment in it never ends");
        }
    }

    private void open() {
        depth++;
        if (depth > MAX_BRACKETS) {
            throw SourceFile.tooMany("levels of brackets", MAX_BRACKETS);
        }
    }

    private void noteValue() {
        int start = position;
        if (Character.isDigit(text.charAt(start))
                && !Character.isJavaIdentifierPart(text.charAt(Math.max(0, start - 1)))) {
            while ("0123456789.Ee+-".indexOf(text.charAt(position + 1)) >= 0) {
                position++;
            }
            String value = text.substring(start, position + 1);
            absurd = SourceFile.number(value) < LARGEST ? absurd : value;
        }
    }

    private void reference() {
        long number = 0;
        for (; Character.isDigit(text.charAt(position + 1)); position++) {
            number = 10 * number + Character.digit(text.charAt(position + 1), 10);
            if (number >= Integer.MAX_VALUE) {
                throw SourceFile.damaged("it has an entity number above " + Integer.MAX_VALUE);
            }
        }
        (depth == 0 ? defined : referred).set((int) number);
        numbers.add((int) number);
    }

    private void endEntity() {
        if (depth != 0) {
            throw SourceFile.damaged(
                    "brackets do not match in " + (numbers.isEmpty() ? "its header" : "entity #" + numbers.get(0)));
        }
        if (absurd != null && !measure && !numbers.isEmpty()) {
            throw SourceFile.damaged(
                    "entity #" + numbers.get(0) + " has the impossible number " + SourceFile.quoted(absurd));
        }
        if (use && numbers.size() >= 3) {
            members.computeIfAbsent(numbers.get(1), assembly -> new ArrayList<>())
                    .add(numbers.get(2));
        }
        use = false;
        measure = false;
        absurd = null;
        numbers.clear();
    }

    /** How many parts a product places. */
    private int size(int product, int level) {
        if (level > Item.MAX_DEPTH) {
            throw SourceFile.damaged("an assembly holds itself, or is nested more than " + Item.MAX_DEPTH + " deep");
        }
        if (members.containsKey(product) && !sizes.containsKey(product)) {
            long size = members.get(product).stream()
                    .mapToLong(member -> size(member, level + 1))
                    .sum();
            if (size > Item.MAX_PLACED) {
                throw SourceFile.tooMany("placed parts", Item.MAX_PLACED);
            }
            sizes.put(product, (int) size);
        }
        return sizes.getOrDefault(product, 1);
    }
}
