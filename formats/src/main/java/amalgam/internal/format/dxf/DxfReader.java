package amalgam.internal.format.dxf;

import amalgam.error.AmalgamException;
import amalgam.geometry.Vector;
import amalgam.internal.curve2d.Dashes;
import amalgam.internal.curve2d.FillLayer;
import amalgam.internal.curve2d.Stroke;
import amalgam.internal.curve2d.Subpath;
import amalgam.internal.format.reading.DrawingOptions;
import amalgam.internal.format.reading.Item;
import amalgam.internal.format.reading.LayerFilter;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.VectorDrawing;
import amalgam.internal.math.Affine;
import amalgam.material.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Draws the model space of a DXF file, with its blocks put in place. */
public final class DxfReader {
    /** In millimetres, by the value of $INSUNITS. */
    private static final double[] UNITS = {
        1, 25.4, 304.8, 1_609_344, 1, 10, 1000, 1e6, 25.4e-6, 25.4e-3, 914.4, 1e-7, 1e-6, 1e-3, 100, 1e4, 1e5
    };

    private static final Set<String> UNSEEN = Set.of("POINT", "VIEWPORT", "ATTDEF", "SEQEND", "XLINE", "RAY");
    private static final int FROZEN = 1;
    private static final int EXTERNAL = 4;
    private static final double MITER_LIMIT = 4;

    private final SourceFile source;
    private final DrawingOptions options;
    private final EntityColors colors = new EntityColors();
    private final LayerFilter layers;
    private final VectorDrawing drawing;
    private final List<Entity> model = new ArrayList<>();
    private final Map<String, Entity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int unitCode;

    private DxfReader(SourceFile source, DrawingOptions options) {
        this.source = source;
        this.options = options;
        layers = new LayerFilter(options.layers());
        drawing = new VectorDrawing(source, options);
        hidden.add("Defpoints");
    }

    public static Item read(SourceFile source, DrawingOptions options) {
        DxfReader reader = new DxfReader(source, options);
        reader.readSections(TagReader.entities(source));
        reader.draw(
                reader.model,
                Affine.scale(options.unit() == null ? reader.unit() : options.unit()),
                "0",
                FillLayer.INK,
                0);
        reader.layers.requireFound();
        return reader.drawing.finish();
    }

    private double unit() {
        if (unitCode < 0 || unitCode >= UNITS.length) {
            throw new AmalgamException(
                    "its $INSUNITS is " + unitCode + ", which is not a unit for parts; give unit:, such as 1.mm");
        }
        return UNITS[unitCode];
    }

    private void readSections(List<Entity> entities) {
        String section = null;
        List<Entity> target = new ArrayList<>();
        for (Entity entity : entities) {
            switch (entity.type()) {
                case "SECTION" -> {
                    section = entity.text(2, "").toUpperCase(Locale.ROOT);
                    target = "ENTITIES".equals(section) ? model : new ArrayList<>();
                    entity.runs(9).stream()
                            .filter(variable -> "$INSUNITS".equals(variable.text(9, "")))
                            .forEach(variable -> unitCode = (int) variable.number(70));
                }
                case "ENDSEC" -> {
                    section = null;
                    target = new ArrayList<>();
                }
                case "BLOCK" -> {
                    blocks.put(entity.text(2, ""), entity);
                    target = entity.followers();
                }
                case "ENDBLK" -> target = new ArrayList<>();
                case "LAYER" -> {
                    colors.addLayer(entity);
                    if (entity.flag(FROZEN) || entity.number(62, 0) < 0) {
                        hidden.add(entity.text(2, ""));
                    }
                }
                case "VERTEX" ->
                    (target.isEmpty() ? target : target.get(target.size() - 1).followers()).add(entity);
                default -> target.add(entity);
            }
        }
        if (section != null) {
            throw SourceFile.damaged("it ends in the middle of the section " + SourceFile.quoted(section));
        }
    }

    /** What a block has on layer 0 takes the layer of the reference that places it. */
    private void draw(List<Entity> entities, Affine map, String outerLayer, Color outerColor, int depth) {
        for (Entity entity : entities) {
            drawing.count(1);
            boolean onPaper = depth == 0 && entity.number(67, 0) != 0;
            if (onPaper || entity.number(60, 0) != 0 || UNSEEN.contains(entity.type())) {
                continue;
            }
            String layer = "0".equals(entity.text(8, "0")) ? outerLayer : entity.text(8, "");
            boolean wanted = layers.include(layer) || layers.areAll() && !hidden.contains(layer);
            Color color = options.separatesColors() ? colors.of(entity, layer, outerColor) : FillLayer.INK;
            if ("INSERT".equals(entity.type()) && (wanted || !hidden.contains(layer))) {
                insert(entity, map, layer, color, depth + 1);
            } else if (wanted) {
                trace(entity, map, color);
            }
        }
    }

    private void trace(Entity entity, Affine map, Color color) {
        double width = EntityCurves.width(entity);
        if (width > 0 && options.widensStrokes()) {
            Stroke stroke = new Stroke(width, Stroke.Cap.BUTT, Stroke.Join.MITER, MITER_LIMIT, Dashes.NONE);
            Subpath path = EntityCurves.middle(entity);
            if (!path.curves().isEmpty()) {
                drawing.paint(drawing.widened(path, stroke, map.after(EntityCurves.frame(entity))), false, color);
            }
            return;
        }
        if (width < 0 && options.widensStrokes()) {
            source.warn("polylines whose width varies were taken along their middles; convert them to outlines");
        } else if (width != 0 && options.strokes() == null) {
            source.warn("polylines were taken along their middles; give strokes: true for their width, or false to"
                    + " take their middles quietly");
        }
        EntityCurves.of(entity)
                .ifPresentOrElse(
                        curves -> drawing.line(drawing.placed(curves, map), color),
                        () -> drawing.leaveOut(
                                entity.type().matches("\\w{1,40}") ? entity.type() : SourceFile.quoted(entity.type())));
    }

    private void insert(Entity reference, Affine map, String layer, Color color, int depth) {
        String name = reference.text(2, "");
        Entity block = blocks.get(name);
        if (block == null) {
            throw reference.fault("places the block " + SourceFile.quoted(name) + ", which the file does not have");
        }
        if (block.flag(EXTERNAL)) {
            throw new AmalgamException("the block " + SourceFile.quoted(name)
                    + " is in another file; bind it in the program that drew it");
        }
        if (depth > Item.MAX_DEPTH) {
            throw reference.fault("nests blocks more than " + Item.MAX_DEPTH + " deep, or within themselves");
        }
        Affine placed = map.after(reference.objectCoordinates())
                .after(Affine.shift(reference.point(10)))
                .after(Affine.turn(reference.number(50, 0)));
        Affine sized = Affine.scale(reference.number(41, 1), reference.number(42, 1), reference.number(43, 1))
                .after(Affine.shift(block.optionalPoint(10).orElse(Vector.ZERO).negative()));
        for (int row = 0; row < Math.max(1, reference.number(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, reference.number(70, 1)); column++) {
                drawing.count(1);
                Vector cell = Vector.of(column * reference.number(44, 0), row * reference.number(45, 0));
                draw(block.followers(), placed.after(Affine.shift(cell)).after(sized), layer, color, depth);
            }
        }
    }
}
