package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Builder;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Session;
import amalgam.internal.hardware.Family;
import amalgam.internal.hardware.SizeTables;
import amalgam.internal.support.Doc;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import amalgam.modeling.Components;
import amalgam.modeling.Fasteners;
import amalgam.modeling.Holes;
import amalgam.shape.Align;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

@Doc("Bought parts")
final class HardwareWords {
    private static final String SUNK = "Whether it is sunk until its top is flush.";
    private static final String THREADED = "Whether its body shows the thread, which is slower.";

    private HardwareWords() {}

    /** A bought part is only a value, so it has no mode. */
    record Lie(
            @Option(doc = "As for `cylinder`.") Object rotation,
            @Option(doc = "As for `cylinder`.") List<Align> align) implements Options {
        Shape apply(String word, Shape shape) {
            return new Placement(rotation, align, Mode.PRIVATE).apply(word, shape);
        }
    }

    @Word(
            api = "Fasteners.screw",
            doc =
                    "Like every bought part it is only a value, which `add` and `holeFor` place. See [hardware](hardware.md).",
            example = "screw('M3', 12, head: 'button')")
    static Shape screw(
            String size,
            double length,
            @Option(doc = "`'cap'`, which is the default, `'button'`, `'countersunk'` or `'hex'`.") String head,
            @Option(doc = SUNK, or = "false") boolean sunk,
            @Option(doc = THREADED, or = "false") boolean threaded) {
        return Fasteners.screw(size, length, Objects.requireNonNullElse(head, "cap"), sunk, threaded);
    }

    @Word(api = "Fasteners.nut", example = "nut('M5', lock: true)")
    static Shape nut(
            String size,
            @Option(doc = "`'ISO 4032'`, which is the default, `'DIN 934'`, `'ISO 10511'` or `'DIN 985'`.")
                    String standard,
            @Option(
                            doc =
                                    "Whether it has a nylon ring: ISO 10511 then stands for ISO 4032, and DIN 985 for DIN 934.",
                            or = "false")
                    boolean lock,
            @Option(doc = SUNK, or = "false") boolean sunk) {
        String plain = SizeTables.current()
                .series("nut", Family.NUT, "standard", Objects.requireNonNullElse(standard, "ISO 4032"));
        return Fasteners.nut(size, lock ? SizeTables.current().lockNuts(plain) : plain, sunk);
    }

    @Word(api = "Fasteners.washer", example = "washer('M4')")
    static Shape washer(String size) {
        return Fasteners.washer(size);
    }

    @Word(api = "Fasteners.insert", example = "insert('M3')")
    static Shape insert(String size) {
        return Fasteners.insert(size);
    }

    @Word(api = "Components.bearing", example = "bearing('608')")
    static Shape bearing(String size) {
        return Components.bearing(size);
    }

    @Word(api = "Components.linearBearing", example = "linearBearing('LM8UU')")
    static Shape linearBearing(String size) {
        return Components.linearBearing(size);
    }

    @Word(api = "Components.stepper", example = "stepper(17, length: 34)")
    static Shape stepper(
            String size,
            @Option(doc = "Of its body; otherwise a usual one.") Double length,
            @Option(doc = "From its face; otherwise a usual one.") Double shaftLength) {
        return Components.stepper(size, length, shaftLength);
    }

    @Word(api = "Components.rod", example = "rod(8, 100)")
    static Shape rod(double diameter, double length, Lie lie) {
        return lie.apply("rod", Components.rod(diameter, length));
    }

    @Word(api = "Fasteners.threadedRod", example = "threadedRod('M8', 100)")
    static Shape threadedRod(
            String size, double length, @Option(doc = THREADED, or = "false") boolean threaded, Lie lie) {
        return lie.apply("threadedRod", Fasteners.threadedRod(size, length, threaded));
    }

    @Word(api = "Components.extrusion", example = "extrusion('2040', 100)")
    static Shape extrusion(String size, double length, Lie lie) {
        return lie.apply("extrusion", Components.extrusion(size, length));
    }

    @Word(api = "Components.rail", example = "rail('MGN12', 150)")
    static Shape rail(
            String size,
            double length,
            @Option(doc = "From its end at -X to the first hole; otherwise the holes are centred.") Double end,
            Lie lie) {
        return lie.apply("rail", Components.rail(size, length, end));
    }

    @Word(
            api = "Components.carriage",
            example = "compound(rail('MGN12', 150), pos(0, 0, 13) * rot(180, 0, 0) * carriage('MGN12H'))")
    static Shape carriage(String size, Lie lie) {
        return lie.apply("carriage", Components.carriage(size));
    }

    @Word(api = "Components.leadNut", doc = "With no size it is the T8.", example = "leadNut('T8')")
    static Shape leadNut(@Omittable String size, Lie lie) {
        return lie.apply("leadNut", Components.leadNut(Objects.requireNonNullElse(size, "T8")));
    }

    @Word(api = "Components.pulley", example = "pulley(20, bore: 5)")
    static Shape pulley(String size, @Option(doc = "Its diameter; otherwise a usual one.") Double bore, Lie lie) {
        return lie.apply("pulley", Components.pulley(size, bore));
    }

    @Word(api = "Components.magnet", doc = "Three sizes give a block along X, Y and Z.", example = "magnet(6, 2)")
    static Shape magnet(@Spread List<Double> sizes, Lie lie) {
        if (sizes.size() != 2 && sizes.size() != 3) {
            throw new AmalgamException("magnet: it got " + Numbers.count(sizes.size(), "size")
                    + ". Write magnet(diameter, height) for a disc, or magnet(length, width, height) for a block");
        }
        return lie.apply(
                "magnet",
                sizes.size() == 2
                        ? Components.magnet(sizes.get(0), sizes.get(1))
                        : Components.magnet(sizes.get(0), sizes.get(1), sizes.get(2)));
    }

    @Word(
            api = "Holes.forPart",
            doc = "Outside a builder it gives the tool to subtract.",
            example =
                    "part {\n    box(50, 50, 6, align: [CENTER, CENTER, MAX])\n    holeFor(stepper(17), clearance: 0.1)\n}")
    static Shape holeFor(
            Session session,
            Shape part,
            @Option(doc = "Of a screw in its hole: `'fine'`, `'medium'`, which is the default, `'coarse'`, or `'tap'`.")
                    String fit,
            @Option(doc = "What it adds to each radius; otherwise `clearance` under `[printer]`, or 0.")
                    Double clearance,
            @Option(
                            doc =
                                    "How far it goes down. Without it, a screw's hole goes through all below, and a seat is as deep as its part.")
                    Double depth,
            @Option(doc = Teardrops.DOC) Object teardrop,
            @Option(doc = "How a builder combines it.", or = "SUBTRACT") Mode mode) {
        double gap = clearance == null ? Evaluation.current().printer().clearance() : clearance;
        OptionalDouble reach = session.builder().map(Builder::reach).orElse(OptionalDouble.empty());
        Double through = reach.isPresent() ? reach.getAsDouble() : null;
        return Teardrops.place(
                session,
                teardrop,
                up -> Holes.forPart(
                        part, new Holes.Options(Objects.requireNonNullElse(fit, "medium"), gap, depth, up), through),
                mode);
    }
}
