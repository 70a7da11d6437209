package amalgam.internal.format.step;

import amalgam.error.AmalgamException;
import amalgam.internal.format.tree.Product;
import amalgam.internal.format.tree.ProductTree;
import amalgam.internal.format.tree.Use;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.kernel.Topology;
import amalgam.internal.kernel.exchange.StepWriting;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Content;
import amalgam.material.Color;
import amalgam.material.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** STEP: exact geometry, with the tree, names, colours and materials. */
public final class StepWriter implements Writer {
    /** Loads and starts the kernel's STEP library, which takes a while. Any thread may call it, at any time. */
    public static void preload() {
        StepWriting.load();
    }

    @Override
    public boolean suits(ShapeValue shape) {
        return Summaries.canHaveFaces(shape);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        return Map.of("step", prepare(document).get("step").bytes());
    }

    @Override
    public Map<String, Content> prepare(Document document) {
        ProductTree tree = ProductTree.of(document, shape -> !shape.isEmpty());
        List<StepWriting.Item> items = new ArrayList<>();
        List<StepWriting.Occurrence> occurrences = new ArrayList<>();
        for (Product product : tree.products()) {
            items.add(item(
                    product,
                    document.shape().isGroup()
                            ? product.geometry()
                            : document.shape().topo()));
            for (Use use : product.uses()) {
                occurrences.add(new StepWriting.Occurrence(
                        use.name(),
                        product.index(),
                        use.product().index(),
                        ShapeQueries.frame(use.location().getPlane())));
            }
        }
        WriteOptions options = document.options();
        StepWriting.Header header = new StepWriting.Header(
                document.title(),
                options.projectName(),
                options.brand().label(),
                options.brand().application());
        return Map.of("step", out -> {
            try {
                out.write(StepWriting.write(header, items, occurrences));
            } catch (KernelException e) {
                throw new AmalgamException(
                        "'" + document.name() + "' cannot be written as STEP (" + e.getMessage()
                                + "); export it as brep",
                        e);
            }
        });
    }

    private static StepWriting.Item item(Product product, Topo geometry) {
        Color color = product.color();
        Material material = product.label().material();
        return new StepWriting.Item(
                product.name(),
                geometry == null ? null : StepWriting.product(Topology.group(geometry.pieces())),
                new double[] {color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, color.alpha() / 255.0},
                material == null ? null : material.getName(),
                material == null ? 0 : Objects.requireNonNullElse(material.getDensity(), 0.0));
    }
}
