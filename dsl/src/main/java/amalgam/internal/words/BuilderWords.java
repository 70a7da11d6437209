package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.AssemblyScope;
import amalgam.internal.builder.Builder;
import amalgam.internal.builder.Placement;
import amalgam.internal.builder.Scope;
import amalgam.internal.builder.Session;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Doc;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import groovy.lang.Closure;
import java.util.List;

@Doc("Builders")
final class BuilderWords {
    private BuilderWords() {}

    @Word(
            doc =
                    "Builds solids: each object in the block is combined with the shape so far, `current`. Planes, if given, are its first"
                            + " workplanes. Inside another builder it starts at its own origin, and its result is placed at each outer location.",
            example = "part {\n    box(20, 20, 5)\n    hole(3)\n}")
    static Shape part(Session session, @Omittable @Spread List<Plane> planes, Combining options, Closure<?> block) {
        Builder builder = new Builder(session, 3, Location.ORIGIN);
        session.within(builder, () -> builder.onPlanes(planes.isEmpty() ? List.of(Plane.XY) : planes, block::call));
        return session.built(session.place(builder.result(), options.mode()));
    }

    @Word(
            doc =
                    "Builds flat faces in local coordinates, then puts them on the planes, or else on the active ones. In a part they are"
                            + " pending until `extrude`, `revolve`, `loft` or `sweep` takes them.",
            example =
                    "part {\n    sketch(XZ) {\n        rectangle(20, 10)\n        circle(3, mode: SUBTRACT)\n    }\n    extrude(5)\n}")
    static Shape sketch(Session session, @Omittable @Spread List<Plane> planes, Combining options, Closure<?> block) {
        return drawn(session, 2, planes, options.mode(), block);
    }

    @Word(
            doc =
                    "Builds curves in local coordinates, then puts them on the plane, or else on the active ones. In a sketch or a part"
                            + " they are pending until `makeFace` takes them, or `sweep` follows them.",
            example =
                    "sketch {\n    curve {\n        def base = line([0, 0], [10, 0])\n        threePointArc(base.end, [5, 5], base.start)\n    }\n    makeFace()\n}")
    static Shape curve(Session session, @Omittable Plane plane, Combining options, Closure<?> block) {
        return drawn(session, 1, plane == null ? List.of() : List.of(plane), options.mode(), block);
    }

    @Word(
            doc =
                    "Runs a block away from the builder and its locations: objects and operations only return shapes. Gives the block's value.",
            example = "part {\n    add(detached { box(10) - sphere(6) })\n}")
    static Object detached(Session session, Closure<?> block) {
        return session.within(new Scope(), block::call);
    }

    @Word(
            doc = "Puts shapes that were made elsewhere into the builder or the assembly, at each active location.",
            example =
                    "def peg = cylinder(1, 8)\npart {\n    box(20, 10, 2)\n    locations([-5, 0], [5, 0]) { add(peg) }\n}")
    static Shape add(
            Session session,
            @Spread List<Shape> shapes,
            @Option(doc = "An angle about Z, angles `[x, y, z]`, or a `rot(...)`.") Object rotation,
            @Option(doc = "Its name, by which an assembly's joints find it.") String name,
            @Option(
                            doc =
                                    "How exploded views move a member: along an axis such as `-Z`, by an offset `[x, y, z]`, or `false` for not at all.")
                    Object explode,
            Combining options) {
        Kinds.requireSelection("add", "shapes", shapes);
        List<Shape> turned = shapes.stream()
                .map(shape -> Placement.turned("add", shape, rotation))
                .toList();
        if (session.scope() instanceof AssemblyScope assembly) {
            if (options.mode() != Mode.ADD) {
                throw new AmalgamException("add: mode is " + options.mode()
                        + ", but an assembly keeps its members apart; combine them in a part first");
            }
            return Shapes.group(turned.stream()
                    .flatMap(shape -> assembly.add(shape, name, way(explode)).stream())
                    .toList());
        }
        if (explode != null) {
            throw new AmalgamException("add: explode is for the members of an assembly, but a builder fuses what it is"
                    + " given; write it inside assembly { }");
        }
        Shape all = Shapes.group(turned);
        session.builder().ifPresent(builder -> builder.pending().use(all));
        return session.place(name == null ? all : all.named(name), options.mode());
    }

    private static Object way(Object explode) {
        if (explode instanceof Boolean moves) {
            return moves ? null : Vector.ZERO;
        }
        if (explode == null || explode instanceof Axis) {
            return explode;
        }
        if (!Conversions.isPoint(explode)) {
            throw new AmalgamException("add: explode is " + Conversions.shown(explode)
                    + ", but it must be an axis such as -Z, an offset [x, y, z], or false");
        }
        return Conversions.to(Vector.class, "add", "explode", explode);
    }

    private static Shape drawn(Session session, int dimension, List<Plane> planes, Mode mode, Closure<?> block) {
        List<Location> locations = session.scope().locationsOn(planes);
        Builder builder = new Builder(session, dimension, locations.isEmpty() ? Location.ORIGIN : locations.get(0));
        session.within(builder, block::call);
        Shape result = builder.result();
        return session.built(session.drew(
                session.scope().take(builder.name(), result, locations, mode),
                locations.stream().map(result::moved).toList()));
    }
}
