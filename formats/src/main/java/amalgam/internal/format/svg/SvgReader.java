package amalgam.internal.format.svg;

import amalgam.error.AmalgamException;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Point;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.LayerFilter;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.VectorDrawing;
import amalgam.internal.format.reading.XmlTree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
    private final List<Mark> marks = new ArrayList<>();

    /** What an element hands down to those within it. */
    private record Context(Frame frame, Map<String, String> style, boolean wanted) {
        Context in(Frame inner) {
            return new Context(inner, style, wanted);
        }
    }

    private SvgReader(SourceFile source, LayerFilter layers) {
        this.source = source;
        this.layers = layers;
        drawing = new VectorDrawing(source);
    }

    /** {@code unit} is the size of a user unit, or null to take it from the file. */
    public static Item read(SourceFile source, Double unit, List<String> layers, double tolerance) {
        XmlTree.Element root = XmlTree.parse(unpacked(source), true);
        if (!"svg".equals(root.name())) {
            throw new AmalgamException("it is not SVG: its root element is " + SourceFile.quoted(root.name())
                    + "; check the kind of file");
        }
        if (unit == null
                && source.head().contains("Adobe Illustrator")
                && !root.get("width", "").matches(PHYSICAL)) {
            source.warn("it states no physical size, and was read at 96 units an inch, but Illustrator counts 72;"
                    + " give unit: 1.inch / 72");
        }
        SvgReader reader = new SvgReader(source, new LayerFilter(layers));
        reader.index(root);
        reader.visit(root, new Context(Frame.page(root, unit), Map.of(), layers.isEmpty()));
        reader.layers.requireFound();
        Mark.draw(reader.marks, reader.drawing);
        return reader.drawing.finish(tolerance);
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
        if (asked || !"none".equals(style.get("display")) && SourceFile.number(style.get("opacity")) != 0) {
            Frame frame = outer.frame.transformed(element, style.getOrDefault("transform", ""));
            show(element, new Context(frame, style, asked || outer.wanted));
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
        String link = element.get("href", element.get(LINK, "")).strip();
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
        List<List<Curve>> strokes = ElementCurves.of(element, context.frame.viewport()).stream()
                .map(stroke -> drawing.placed(stroke, context.frame.map()))
                .toList();
        if (!strokes.isEmpty()) {
            Map<String, String> style = new HashMap<>(context.style);
            if ("line".equals(element.name())) {
                style.put("fill", "none");
            }
            marks.add(Mark.of(strokes, style));
        }
    }
}
