package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.Session;
import amalgam.internal.ops.curves.PlanarFaces;
import amalgam.internal.ops.topology.Chains;
import amalgam.internal.ops.topology.ShapeQueries;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Doc;
import amalgam.modeling.Forming;
import amalgam.modeling.FreeForm;
import amalgam.modeling.Surfacing;
import amalgam.shape.Kind;
import amalgam.shape.Shape;
import amalgam.shape.Side;
import amalgam.shape.Transition;
import amalgam.shape.Until;
import java.util.List;
import java.util.Objects;

@Doc("From faces to solids")
final class FormingWords {
    private FormingWords() {}

    @Word(
            api = "Forming.extrude",
            doc =
                    "With no faces, it takes the pending ones. With `until:` in place of an amount, it goes as far as the part."
                            + " Curves give faces.",
            example = "part {\n    sketch { rectangle(20, 10) }\n    extrude(8, taper: 10)\n}")
    static Shape extrude(
            Session session,
            @Omittable Shape faces,
            @Omittable Double amount,
            @Option(doc = "The direction, in place of the normal.") Vector dir,
            @Option(doc = "Whether it goes that far each way.", or = "false") boolean both,
            @Option(doc = "The angle by which it narrows.", or = "0") double taper,
            @Option(
                            doc =
                                    "`Until.NEXT` or `Until.LAST`: the surface ahead at which it ends; `PREVIOUS` and `FIRST` look behind.")
                    Until until,
            @Option(doc = "The solid that `until:` looks for, in place of the part.") Shape target,
            Twisting twisting,
            Combining options) {
        if (amount == null == (until == null) || until != null && taper != 0) {
            throw new AmalgamException("extrude: give either an amount, as in extrude(5), or until: with no taper");
        }
        if (twisting.isAsked() && (until != null || taper != 0)) {
            throw new AmalgamException("extrude: twist: and scale: go with an amount, and not with taper: or until:");
        }
        Shape profiles = session.orPending(faces, 2);
        return session.deliver(
                twisting.isAsked()
                        ? twisting.extrude(session, profiles, amount, dir, both)
                        : until != null
                                ? Forming.extrude(profiles, until, session.orCurrent(target), dir, both)
                                : areCurves(profiles) && taper == 0
                                        ? Surfacing.extrude(profiles, amount, dir, both)
                                        : Forming.extrude(profiles, amount, dir, both, taper),
                options.mode(),
                profiles);
    }

    @Word(
            api = "Forming.revolve",
            doc = "With no faces, it takes the pending ones; with no axis, Z. Curves give faces.",
            example =
                    "part {\n    sketch(XZ) { locations([10, 0]) { rectangle(4, 6) } }\n    revolve(Z, arcSize: 270)\n}")
    static Shape revolve(
            Session session,
            @Omittable Shape faces,
            @Omittable Axis axis,
            @Option(doc = "The angle, counter-clockwise as the axis points at you.", or = "360") double arcSize,
            Combining options) {
        Shape profiles = session.orPending(faces, 2);
        Axis about = axis == null ? Axis.Z : axis;
        return session.deliver(
                areCurves(profiles)
                        ? Surfacing.revolve(profiles, about, arcSize)
                        : Forming.revolve(profiles, about, arcSize),
                options.mode(),
                profiles);
    }

    @Word(
            api = "Forming.loft",
            doc = "Points serve as vertices. With no sections, it takes the pending faces.",
            example =
                    "part {\n    sketch { rectangle(20, 20) }\n    sketch(XY.offset(15)) { circle(5) }\n    loft()\n}")
    static Shape loft(
            Session session,
            @Omittable @Spread List<Object> sections,
            @Option(doc = "Whether it runs straight from each section to the next.", or = "false") boolean ruled,
            @Option(
                            doc =
                                    "Whether curves give a solid rather than faces; otherwise they do if all are closed and flat.")
                    Boolean solid,
            Combining options) {
        List<Shape> all = sections.isEmpty()
                ? List.of(session.orPending(null, 2))
                : sections.stream().map(FormingWords::section).toList();
        boolean filled = solid == null ? all.stream().allMatch(FormingWords::canBeFilled) : solid;
        return session.deliver(
                filled ? Forming.loft(all, ruled) : Surfacing.loft(all, ruled),
                options.mode(),
                all.toArray(Shape[]::new));
    }

    @Word(
            api = "Forming.sweep",
            doc = "With no sections, it takes the pending faces.",
            example = "def path = helix(5, 20, 10)\nsweep(path.locationAt(0) * circle(1), path: path, frenet: true)")
    static Shape sweep(
            Session session,
            @Omittable Shape sections,
            @Option(doc = "The curve to follow; otherwise the pending one.") Shape path,
            @Option(doc = "Whether the section follows the path's own twist, as on a helix.", or = "false")
                    boolean frenet,
            @Option(doc = "Whether it blends through all sections, rather than sweeping each.", or = "false")
                    boolean multisection,
            @Option(doc = "How it turns a corner of the path: `RIGHT` is a mitre.", or = "RIGHT") Transition transition,
            @Option(doc = "A direction to which the section keeps its angle.") Vector normal,
            @Option(
                            doc =
                                    "A curve beside the path. The section turns with it, and is scaled with its distance from the path.")
                    Shape guide,
            @Option(doc = "Whether `guide:` scales the section as well as turning it.", or = "true") boolean scaled,
            Combining options) {
        Shape profiles = session.orPending(sections, 2);
        if (guide != null && (frenet || multisection || normal != null)) {
            throw new AmalgamException(
                    "sweep: guide: turns the section by itself; leave out frenet:, multisection: and normal:");
        }
        session.builder()
                .filter(builder -> guide != null)
                .ifPresent(builder -> builder.pending().use(guide));
        Shape spine = session.orPending(path, 1);
        return session.deliver(
                guide == null
                        ? Forming.sweep(profiles, spine, frenet, multisection, transition, normal)
                        : FreeForm.guided(profiles, spine, guide, scaled),
                options.mode(),
                profiles,
                spine);
    }

    @Word(
            api = "Forming.thicken",
            doc = "With no faces, it takes the pending ones.",
            example = "thicken(cylinder(10, 20).faces().filterBy(GeomType.CYLINDER), 2)")
    static Shape thicken(
            Session session,
            @Omittable Shape faces,
            double amount,
            @Option(doc = "Whether it goes that far each way.", or = "false") boolean both,
            Combining options) {
        Shape profiles = session.orPending(faces, 2);
        return session.deliver(Forming.thicken(profiles, amount, both), options.mode(), profiles);
    }

    @Word(
            api = "Forming.makeBrakeFormed",
            doc = "With no curve, it takes the pending one.",
            example = "makeBrakeFormed(filletPolyline([0, 0], [30, 0], [30, 20], radius: 4), 1.5, 25)")
    static Shape makeBrakeFormed(
            Session session,
            @Omittable Shape line,
            double thickness,
            List<Double> stationWidths,
            @Option(doc = "The side of the curve that the sheet is on.", or = "LEFT") Side side,
            @Option(doc = "How it goes round a sharp corner.", or = "ARC") Kind kind,
            Combining options) {
        Shape bend = session.orPending(line, 1);
        return session.deliver(
                Forming.makeBrakeFormed(bend, thickness, stationWidths, side, kind), options.mode(), bend);
    }

    private static boolean areCurves(Shape profiles) {
        return Objects.equals(profiles.getDimension(), 1);
    }

    private static boolean canBeFilled(Shape section) {
        return !areCurves(section)
                || Chains.of(ShapeValue.of(section).topo()).stream()
                        .allMatch(curve -> curve.isClosed() && PlanarFaces.isFlat(curve.wire()));
    }

    private static Shape section(Object given) {
        if (given instanceof Vector || Conversions.isPoint(given)) {
            Vector point = Conversions.to(Vector.class, "loft", "a point", given);
            return Shapes.lazy("vertex", 0, () -> ShapeQueries.vertex(point), point);
        }
        return Conversions.to(Shape.class, "loft", "a section", given);
    }
}
