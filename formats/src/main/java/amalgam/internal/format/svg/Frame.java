package amalgam.internal.format.svg;

import amalgam.internal.curve2d.Point;
import amalgam.internal.format.reading.SourceFile;
import amalgam.internal.format.reading.XmlTree;
import amalgam.internal.math.Affine;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A system of user units: how it maps to the world, and the size of its viewport in those units. */
record Frame(Affine map, Point viewport) {
    static final double PIXEL = 25.4 / 96;

    /** The page, with y turned up and its lower left corner at the origin. {@code unit} overrides its stated size. */
    static Frame page(XmlTree.Element svg, Double unit) {
        Point natural = viewBox(svg).map(Frame::size).orElse(Point.ZERO);
        double width = absolute(svg, "width");
        double height = absolute(svg, "height");
        Point size = new Point(width, height);
        if (natural.x() > 0 && (unit != null || width == 0 || height == 0)) {
            double zoom = Math.max(width / natural.x(), height / natural.y());
            size = natural.times(unit == null && zoom > 0 ? zoom : 1);
        }
        Affine upright =
                Affine.scale(unit == null ? PIXEL : unit).after(Affine.of(1, 0, 0, 0, 0, -1, 0, size.y(), 0, 0, 1, 0));
        return new Frame(upright, size).fitted(svg, size);
    }

    /** Within an element that fits its viewBox, if it has one, into a size. */
    Frame fitted(XmlTree.Element element, Point size) {
        return viewBox(element)
                .map(box -> {
                    String fit = element.get("preserveAspectRatio", "");
                    double x = size.x() / box[2];
                    double y = size.y() / box[3];
                    double both = fit.contains("slice") ? Math.max(x, y) : Math.min(x, y);
                    Affine zoom = fit.contains("none") ? Affine.scale(x, y, 1) : Affine.scale(both);
                    Point spare = size.minus(size(box).mapped(zoom));
                    Affine place = Affine.shift(spare.x() * share(fit, "x"), spare.y() * share(fit, "Y"));
                    return new Frame(map.after(place).after(zoom).after(Affine.shift(-box[0], -box[1])), size(box));
                })
                .orElse(new Frame(map, size));
    }

    Frame shifted(Point by) {
        return new Frame(map.after(Affine.shift(by.x(), by.y())), viewport);
    }

    /** After a list of transforms, as an attribute or a style writes it. */
    Frame transformed(XmlTree.Element element, String transforms) {
        Affine all = map;
        Cursor list = new Cursor(
                element,
                "none".equals(transforms) ? "" : transforms.replace("px", "").replace("deg", ""));
        while (list.hasMore()) {
            String name = list.word();
            list.oneOf("(", "a bracket");
            DoubleStream.Builder numbers = DoubleStream.builder();
            while (list.hasNumber()) {
                numbers.add(list.number());
            }
            list.oneOf(")", "a number or a bracket");
            all = all.after(transform(name, numbers.build().toArray())
                    .orElseThrow(() -> SourceFile.damaged("the <" + element.name() + "> at line " + element.line()
                            + " has the unknown transform " + SourceFile.quoted(transforms))));
        }
        return new Frame(all, viewport);
    }

    private static Optional<Affine> transform(String name, double... n) {
        return Optional.ofNullable(
                switch (name + " " + n.length) {
                    case "matrix 6" -> flat(n);
                    case "translate 1", "translateX 1" -> flat(1, 0, 0, 1, n[0], 0);
                    case "translateY 1" -> flat(1, 0, 0, 1, 0, n[0]);
                    case "translate 2" -> flat(1, 0, 0, 1, n[0], n[1]);
                    case "scale 1", "scale 2" -> Affine.scale(n[0], n[n.length - 1], 1);
                    case "rotate 1" -> Affine.turn(n[0]);
                    case "rotate 3" ->
                        flat(1, 0, 0, 1, n[1], n[2]).after(Affine.turn(n[0])).after(flat(1, 0, 0, 1, -n[1], -n[2]));
                    case "skewX 1" -> flat(1, 0, Math.tan(Math.toRadians(n[0])), 1, 0, 0);
                    case "skewY 1" -> flat(1, Math.tan(Math.toRadians(n[0])), 0, 1, 0, 0);
                    default -> null;
                });
    }

    private static Affine flat(double... m) {
        return Affine.of(m[0], m[2], 0, m[4], m[1], m[3], 0, m[5], 0, 0, 1, 0);
    }

    /** In pixels; 0 for a percentage or for nothing, which give no size. */
    private static double absolute(XmlTree.Element svg, String attribute) {
        return Math.max(0, Cursor.length(svg, attribute, 0, 0));
    }

    private static double share(String fit, String axis) {
        return fit.contains(axis + "Min") ? 0 : fit.contains(axis + "Max") ? 1 : 0.5;
    }

    private static Point size(double... box) {
        return new Point(box[2], box[3]);
    }

    private static Optional<double[]> viewBox(XmlTree.Element element) {
        Cursor numbers = new Cursor(element, element.get("viewBox", ""));
        return numbers.hasMore()
                ? Optional.of(new double[] {numbers.number(), numbers.number(), numbers.number(), numbers.number()})
                        .filter(box -> box[2] > 0 && box[3] > 0)
                : Optional.empty();
    }
}
