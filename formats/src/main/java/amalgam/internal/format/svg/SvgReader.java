package amalgam.internal.format.svg;

import amalgam.error.AmalgamException;
import amalgam.internal.curve2d.Point;
import amalgam.internal.format.reading.DrawingOptions;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.LayerFilter;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.VectorDrawing;
import amalgam.internal.format.reading.XmlTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Walks an SVG document as a viewer would, and collects what it shows. */
public final class SvgReader {
    private static final int MAX_UNPACKED = 100 << 20;
    private static final int MAX_DEPTH = 300;
    private static final String PHYSICAL = ".*(mm|cm|in|pt|pc)\\s*";
    private static final String LINK = "http://www.w3.org/1999/xlink href";
    private static final String LABEL = "http://www.inkscape.org/namespaces/inkscape label";

    private final SourceFile source;
    private final LayerFilter layers;
    private final VectorDrawing drawing;
    private final Styles styles = new Styles();
    private final Map<String, XmlTree.Element> byId = new HashMap<>();
    private final Deque<XmlTree.Element> path = new ArrayDeque<>();
    private final Marks marks;

    /** What an element hands down to those within it. */
    private record Context(Frame frame, Map<String, String> style, double opacity, boolean wanted) {
        Context in(Frame inner) {
            return new Context(inner, style, opacity, wanted);
        }
    }

    private SvgReader(SourceFile source, DrawingOptions options) {
        this.source = source;
        layers = new LayerFilter(options.layers());
        drawing = new VectorDrawing(source, options);
        marks = new Marks(drawing, options, new Paints(byId, styles));
    }

    public static Item read(SourceFile source, DrawingOptions options) {
        XmlTree.Element root = XmlTree.parse(unpacked(source), true);
        if (!"svg".equals(root.name())) {
            throw new AmalgamException("it is not SVG: its root element is " + SourceFile.quoted(root.name())
                    + "; check the kind of file");
        }
        if (options.unit() == null
                && source.head().contains("Adobe Illustrator")
                && !root.get("width", "").matches(PHYSICAL)) {
            source.warn("it states no physical size, and was read at 96 units an inch, but Illustrator counts 72;"
                    + " give unit: 1.inch / 72");
        }
        SvgReader reader = new SvgReader(source, options);
        reader.index(root);
        reader.visit(root, new Context(Frame.page(root, options.unit()), Map.of(), 1, reader.layers.areAll()));
        reader.layers.requireFound();
        reader.marks.draw(source);
        return reader.drawing.finish();
    }

    /** What an element refers to, such as "#id"; empty if nothing. */
    static String link(XmlTree.Element element) {
        return element.get("href", element.get(LINK, "")).strip();
    }

    private static byte[] unpacked(SourceFile source) {
        if (!source.head().startsWith("\u001F\u008B")) {
            return source.bytes();
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(source.bytes()))) {
            byte[] bytes = in.readNBytes(MAX_UNPACKED);
            if (in.read() >= 0) {
                throw SourceFile.tooMany("MB once unpacked", MAX_UNPACKED >> 20);
            }
            return bytes;
        } catch (IOException e) {
            throw SourceFile.damaged("it cannot be unpacked (" + e.getMessage() + ")");
        }
    }

    private void index(XmlTree.Element element) {
        byId.putIfAbsent("#" + element.get("id", ""), element);
        if ("style".equals(element.name())) {
            styles.addSheet(element.text());
        }
        element.children().forEach(this::index);
    }

    private void visit(XmlTree.Element element, Context outer) {
        drawing.count(1);
        if (path.size() > MAX_DEPTH) {
            throw SourceFile.damaged(
                    "the <" + element.name() + "> at line " + element.line() + " uses itself, or is nested too deeply");
        }
        path.push(element);
        Map<String, String> style = styles.of(path, outer.style);
        boolean byId = layers.include(element.get("id"));
        boolean asked = layers.include(element.get(LABEL)) || byId;
        double opacity = Paints.share(style.get("opacity"));
        if (asked || !"none".equals(style.get("display")) && opacity > 0) {
            Frame frame = outer.frame.transformed(element, style.getOrDefault("transform", ""));
            show(element, new Context(frame, style, asked ? 1 : opacity * outer.opacity, asked || outer.wanted));
        }
        path.pop();
    }

    private void show(XmlTree.Element element, Context context) {
        for (String property : List.of("clip-path", "mask", "transform-origin")) {
            if (context.wanted && !"none".equals(context.style.getOrDefault(property, "none"))) {
                source.warn("its " + property + " was not applied; apply it to the paths in the program that drew it");
            }
        }
        List<XmlTree.Element> children = element.children().stream()
                .filter(child -> child.namespace().equals(element.namespace()))
                .toList();
        switch (element.name()) {
            case "g", "a" -> children.forEach(child -> visit(child, context));
            case "svg", "symbol" ->
                viewport(element, context)
                        .ifPresent(inner -> children.forEach(child -> visit(child, context.in(inner))));
            case "switch" ->
                children.stream()
                        .filter(child -> child.get("requiredExtensions") == null
                                && !List.of("foreignObject", "title", "desc").contains(child.name()))
                        .findFirst()
                        .ifPresent(child -> visit(child, context));
            case "use" -> use(element, context);
            default -> draw(element, context);
        }
    }

    /** The frame within a nested drawing, whose size the element that uses it may set. A symbol shows only if used. */
    private Optional<Frame> viewport(XmlTree.Element element, Context context) {
        XmlTree.Element parent = path.stream().skip(1).findFirst().orElse(null);
        if (parent == null) {
            return Optional.of(context.frame);
        }
        Point whole = context.frame.viewport();
        XmlTree.Element sizer = "use".equals(parent.name()) ? parent : element;
        Point size = new Point(
                Cursor.length(sizer, "width", whole.x(), Cursor.length(element, "width", whole.x(), whole.x())),
                Cursor.length(sizer, "height", whole.y(), Cursor.length(element, "height", whole.y(), whole.y())));
        return "svg".equals(element.name()) || "use".equals(parent.name())
                ? Optional.of(context.frame
                        .shifted(ElementCurves.pair(element, whole, "x", "y"))
                        .fitted(element, size))
                : Optional.empty();
    }

    private void use(XmlTree.Element element, Context context) {
        String link = link(element);
        if (link.length() < 2 || !byId.containsKey(link)) {
            throw new AmalgamException("the <use> at line " + element.line() + " refers to " + SourceFile.quoted(link)
                    + ", which is not in this file; unlink or delete it in the program that drew it");
        }
        visit(
                byId.get(link),
                context.in(context.frame.shifted(ElementCurves.pair(element, context.frame.viewport(), "x", "y"))));
    }

    private void draw(XmlTree.Element element, Context context) {
        if (!context.wanted || !"visible".equals(context.style.getOrDefault("visibility", "visible"))) {
            return;
        }
        if (List.of("text", "flowRoot", "image", "foreignObject").contains(element.name())) {
            drawing.leaveOut("<" + element.name() + ">");
        }
        marks.add(element, context.frame, context.style, context.opacity);
    }
}
