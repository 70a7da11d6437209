package amalgam.internal.format.dxf;

import amalgam.internal.curve2d.Box;
import amalgam.internal.curve2d.Point;
import amalgam.internal.format.flat.BendLayer;
import amalgam.internal.format.flat.Layer;
import amalgam.internal.format.flat.LayerNames;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.shape.ShapeValue;
import amalgam.material.Color;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** DXF in millimetres, with the tables, blocks and objects that strict readers ask for. */
public final class DxfWriter implements Writer {
    /** Red, yellow, green, cyan, blue and magenta, then black: the index colours 1 to 7. */
    private static final int[] INDEX_COLORS = {0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0x000000};

    private static final int LONGEST_NAME = 240;

    @Override
    public boolean suits(ShapeValue shape) {
        return PlacedBody.canBeViewed(shape);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        List<Layer> layers = Layer.of(document);
        List<String> names = LayerNames.unique(layers, DxfWriter::allowed);
        Box box = Layer.bounds(layers);
        DxfTags tags = new DxfTags();
        List<String> spaces = List.of(tags.newHandle(), tags.newHandle());
        tags.add(0, "SECTION", 2, "CLASSES", 0, "ENDSEC");
        tables(tags, layers, names, box, spaces);
        blocks(tags, spaces);
        tags.add(0, "SECTION", 2, "ENTITIES");
        for (int i = 0; i < layers.size(); i++) {
            DxfEntities entities = new DxfEntities(tags, spaces.get(0), names.get(i));
            layers.get(i).outlines().forEach(entities::add);
            layers.get(i).notes().forEach(entities::text);
        }
        String root = tags.newHandle();
        String groups = tags.newHandle();
        tags.add(0, "ENDSEC", 0, "SECTION", 2, "OBJECTS")
                .add(0, "DICTIONARY", 5, root, 330, "0", 100, "AcDbDictionary", 281, 1, 3, "ACAD_GROUP", 350, groups)
                .add(0, "DICTIONARY", 5, groups, 330, root, 100, "AcDbDictionary", 281, 1, 0, "ENDSEC", 0, "EOF");

        // Old cutters read only R2000, which has neither UTF-8 nor true colours.
        boolean plain = layers.stream()
                .allMatch(layer -> layer.color() == null && layer.name().chars().allMatch(c -> c < 127));
        DxfTags header = new DxfTags()
                .add(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, plain ? "AC1015" : "AC1021")
                .add(9, "$DWGCODEPAGE", 3, "ANSI_1252", 9, "$HANDSEED", 5, tags.newHandle())
                .add(9, "$INSUNITS", 70, 4, 9, "$MEASUREMENT", 70, 1)
                .add(9, "$EXTMIN", 10, new Point(box.left(), box.bottom()))
                .add(9, "$EXTMAX", 10, new Point(box.right(), box.top()), 0, "ENDSEC");
        return Map.of("dxf", (header.toString() + tags).getBytes(StandardCharsets.UTF_8));
    }

    private static String allowed(String name) {
        String allowed = name.strip().replaceAll("[<>/\\\\\":;?*|,=`\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", "_");
        int length = Math.min(allowed.codePointCount(0, allowed.length()), LONGEST_NAME);
        return allowed.isEmpty() ? "0" : allowed.substring(0, allowed.offsetByCodePoints(0, length));
    }

    private static void tables(DxfTags tags, List<Layer> layers, List<String> names, Box box, List<String> spaces) {
        tags.add(0, "SECTION", 2, "TABLES");
        Table views = new Table(tags, "VPORT", "Viewport", 1);
        views.entry("*Active")
                .add(
                        10,
                        0.0,
                        20,
                        0.0,
                        11,
                        1.0,
                        21,
                        1.0,
                        12,
                        box.center().x(),
                        22,
                        box.center().y())
                .add(16, 0.0, 26, 0.0, 36, 1.0, 40, 1.2 * Math.max(box.width(), box.height()), 41, 1.0, 0, "ENDTAB");
        Table types = new Table(tags, "LTYPE", "Linetype", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            types.entry(name).add(3, "", 72, 65, 73, 0, 40, 0.0);
        }
        tags.add(0, "ENDTAB");
        layers(tags, layers, names);
        new Table(tags, "STYLE", "TextStyle", 1).entry("Standard").add(40, 0.0, 41, 1.0, 3, "txt", 0, "ENDTAB");
        new Table(tags, "VIEW", "View", 0).tags.add(0, "ENDTAB");
        new Table(tags, "UCS", "UCS", 0).tags.add(0, "ENDTAB");
        new Table(tags, "APPID", "RegApp", 1).entry("ACAD").add(0, "ENDTAB");
        Table styles = new Table(tags, "DIMSTYLE", "DimStyle", 1);
        tags.add(100, "AcDbDimStyleTable");
        styles.entry("Standard").add(0, "ENDTAB");
        Table blocks = new Table(tags, "BLOCK_RECORD", "Block", 2);
        blocks.entry("*Model_Space", spaces.get(0));
        blocks.entry("*Paper_Space", spaces.get(1)).add(0, "ENDTAB", 0, "ENDSEC");
    }

    private static void layers(DxfTags tags, List<Layer> layers, List<String> names) {
        Table table = new Table(tags, "LAYER", "Layer", layers.size() + (names.contains("0") ? 0 : 1));
        if (!names.contains("0")) {
            table.entry("0").add(62, 7, 6, "Continuous", 390, "0");
        }
        for (int i = 0; i < layers.size(); i++) {
            Color color = layers.get(i).color();
            // Cutters tell layers apart by colour, so each gets one.
            int spare = layers.get(i).notes().isEmpty() ? (i + 6) % 7 + 1 : nearestIndex(BendLayer.COLOR);
            table.entry(names.get(i)).add(62, color == null ? spare : nearestIndex(color));
            if (color != null) {
                tags.add(420, color.red() << 16 | color.green() << 8 | color.blue());
            }
            tags.add(6, "Continuous", 390, "0");
        }
        tags.add(0, "ENDTAB");
    }

    private static int nearestIndex(Color color) {
        int brightest = Math.max(color.red(), Math.max(color.green(), color.blue()));
        int pure = 0;
        for (int channel : new int[] {color.red(), color.green(), color.blue()}) {
            pure = pure << 8 | (3 * channel > 2 * brightest ? 0xFF : 0);
        }
        int index = 0;
        while (index < INDEX_COLORS.length - 1 && INDEX_COLORS[index] != pure) {
            index++;
        }
        return index + 1;
    }

    private static void blocks(DxfTags tags, List<String> spaces) {
        tags.add(0, "SECTION", 2, "BLOCKS");
        for (int i = 0; i < 2; i++) {
            String name = i == 0 ? "*Model_Space" : "*Paper_Space";
            tags.add(0, "BLOCK", 5, tags.newHandle(), 330, spaces.get(i), 100, "AcDbEntity", 8, "0")
                    .add(100, "AcDbBlockBegin", 2, name, 70, 0, 10, Point.ZERO, 3, name, 1, "")
                    .add(0, "ENDBLK", 5, tags.newHandle(), 330, spaces.get(i), 100, "AcDbEntity", 8, "0")
                    .add(100, "AcDbBlockEnd");
        }
        tags.add(0, "ENDSEC");
    }

    /** A table of the file. Its constructor writes the header. */
    private static final class Table {
        private final DxfTags tags;
        private final String type;
        private final String subclass;
        private final String handle;

        Table(DxfTags tags, String type, String subclass, int entries) {
            this.tags = tags;
            this.type = type;
            this.subclass = "AcDb" + subclass + "TableRecord";
            handle = tags.newHandle();
            tags.add(0, "TABLE", 2, type, 5, handle, 330, "0", 100, "AcDbSymbolTable", 70, entries);
        }

        DxfTags entry(String name) {
            return entry(name, tags.newHandle()).add(70, 0);
        }

        DxfTags entry(String name, String ownHandle) {
            return tags.add(0, type, "DIMSTYLE".equals(type) ? 105 : 5, ownHandle, 330, handle)
                    .add(100, "AcDbSymbolTableRecord", 100, subclass, 2, name);
        }
    }
}
