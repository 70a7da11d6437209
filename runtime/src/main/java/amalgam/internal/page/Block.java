package amalgam.internal.page;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A part of a page. Paths start at the top of the site. Where content is an object, {@link Inline#all} says what it may be. */
public sealed interface Block extends Serializable {
    /** The title of a page has level 1. */
    record Heading(int level, String text) implements Block {}

    record Paragraph(List<Inline> content) implements Block {
        public static Paragraph of(Object... content) {
            return new Paragraph(Inline.all(Arrays.asList(content)));
        }
    }

    record Bullets(List<?> items) implements Block {}

    /** A column that is empty throughout is left out. */
    record Table(List<String> headings, List<? extends List<?>> rows) implements Block {
        /** The headings, then each row. */
        List<List<List<Inline>>> cells() {
            List<Integer> used = IntStream.range(0, headings.size())
                    .filter(column -> rows.stream()
                            .flatMap(row -> Inline.all(row.get(column)).stream())
                            .anyMatch(inline -> !inline.text().isEmpty()))
                    .boxed()
                    .toList();
            return Stream.<List<?>>concat(Stream.of(headings), rows.stream())
                    .map(row -> used.stream()
                            .map(column -> Inline.all(row.get(column)))
                            .toList())
                    .toList();
        }
    }

    /** @param model the viewer's files, without an extension, for a 3D view to take the picture's place; or null */
    record Picture(String path, String description, String model) implements Block {}

    /** A technical drawing, which wants white paper and all the width that there is. */
    record Sheet(String path, String description) implements Block {}

    record Gallery(List<Card> cards) implements Block {}

    /** @param picture null if it has none */
    record Card(Inline link, String picture, String caption) implements Serializable {}

    /** Side by side where there is room. */
    record Columns(List<Block> left, List<Block> right) implements Block {}
}
