package amalgam.internal.words;

import amalgam.error.AmalgamException;
import amalgam.geometry.Location;
import amalgam.geometry.Vector;
import amalgam.internal.binding.Conversions;
import amalgam.internal.binding.Omittable;
import amalgam.internal.binding.Option;
import amalgam.internal.binding.Options;
import amalgam.internal.binding.Spread;
import amalgam.internal.binding.Word;
import amalgam.internal.builder.AssemblyScope;
import amalgam.internal.builder.Session;
import amalgam.internal.format.writing.PictureOptions;
import amalgam.internal.format.writing.PictureSettings;
import amalgam.internal.support.Doc;
import amalgam.internal.support.Json;
import amalgam.modeling.Arranging;
import amalgam.modeling.Assembly;
import amalgam.modeling.Assembly.Travel;
import amalgam.shape.Mode;
import amalgam.shape.Shape;
import amalgam.shape.ShapeList;
import groovy.lang.Closure;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

@Doc("Groups, assemblies and joints")
final class AssemblyWords {
    private static final String EXAMPLE_START =
            "assembly('rig') {\n    add(box(20, 20, 4), name: 'base')\n    add(pos(0, 0, 7) * box(4, 4, 10), name: 'arm')\n    ";

    private AssemblyWords() {}

    record JointFrames(
            @Option(
                    doc =
                            "The joint's frame on the parent, where that was added: a location, a point, an axis, a plane or a face. Its z is the joint's axis.")
            Location on,

            @Option(
                    doc =
                            "The frame on the child, where that was added, that meets it; otherwise the child stays where it is. Two faces meet face to face.")
            Object at)
            implements Options {
        Location parent() {
            return on == null ? Location.ORIGIN : on;
        }

        Location child() {
            if (at == null) {
                return parent();
            }
            Location frame = Conversions.to(Location.class, "joint", "at", at);
            boolean face = (at instanceof ShapeList list ? list.get(0) : at) instanceof Shape shape
                    && Objects.equals(shape.getDimension(), 2);
            return face ? frame.getPlane().negative().getLocation() : frame;
        }
    }

    @Word(
            api = "Arranging.compound",
            example = "compound(box(10).colored('red'), pos(0, 0, 10) * sphere(5).colored('white'))")
    static Shape compound(@Omittable @Spread List<Shape> shapes) {
        return Arranging.compound(shapes);
    }

    @Word(api = "Arranging.pack", example = "compound(pack([box(10), cylinder(8, 4), sphere(5)], 2, alignZ: true))")
    static List<Shape> pack(
            List<Shape> shapes,
            double padding,
            @Option(doc = "Whether each is put down on XY.", or = "false") boolean alignZ) {
        return Arranging.pack(shapes, padding, alignZ);
    }

    @Word(
            doc =
                    "Keeps named members apart, and joins them. `add` puts a member in, at each active location; an assembly written"
                            + " inside another is a member too. Members that share a name are addressed as `'leg#1'`, `'leg#2'` and so on.",
            example =
                    "assembly('table') {\n    add(box(60, 40, 3), name: 'top')\n    gridLocations(50, 30, 2, 2) { add(pos(0, 0, -16.5) * cylinder(2, 30), name: 'leg') }\n}")
    static Shape assembly(Session session, @Omittable String name, Closure<?> block) {
        AssemblyScope scope = new AssemblyScope(name);
        session.within(scope, block::call);
        Shape result = scope.assembly().build();
        if (result.getMembers().isEmpty()) {
            throw new AmalgamException("assembly: it has no members; put each shape in with add(shape, name: '...')");
        }
        if (session.scope() instanceof AssemblyScope outer) {
            outer.offer(result);
            return result;
        }
        return session.built(session.place(result, Mode.PRIVATE));
    }

    @Word(
            api = "Assembly.step",
            doc = "A block may hold them. `--format guide` writes [the guide](assemblies.md#an-assembly-guide).",
            example =
                    "assembly('lamp') {\n    step('Foot') { add(cylinder(20, 4), name: 'foot') }\n    step('Stem', 'Glue the stem on.') { add(pos(0, 0, 22) * cylinder(3, 40), name: 'stem') }\n}")
    static void step(
            Session session,
            String name,
            @Omittable String text,
            @Option(doc = "Where its picture is seen from: a name such as `'top'`, or a direction.") Object view,
            @Omittable Closure<?> block) {
        if (!(session.scope() instanceof AssemblyScope scope)) {
            throw new AmalgamException("step: steps are those of an assembly's guide; write it inside assembly { }");
        }
        scope.assembly()
                .step(
                        name,
                        text,
                        PictureSettings.applied(PictureOptions.DEFAULTS, Json.object("view", view), "step: ")
                                .view());
        if (block != null) {
            block.call();
        }
    }

    @Word(
            api = "Assembly.rigidJoint",
            example = EXAMPLE_START + "rigidJoint('base', 'arm', on: [5, 5, 2], at: [0, 0, 2])\n}")
    static void rigidJoint(Session session, String parent, String child, JointFrames frames) {
        open(session).rigidJoint(parent, child, frames.parent(), frames.child());
    }

    @Word(
            api = "Assembly.revoluteJoint",
            doc = "`assembly.posed(child, angle)` turns it later.",
            example = EXAMPLE_START + "revoluteJoint('base', 'arm', on: Z, angle: 30, range: [0, 90])\n}")
    static void revoluteJoint(
            Session session,
            String parent,
            String child,
            JointFrames frames,
            @Option(doc = "How far it is turned.", or = "0") double angle,
            @Option(doc = "`[least, most]`; any other angle is an error.") List<Double> range) {
        open(session).revoluteJoint(parent, child, frames.parent(), frames.child(), travel(session, angle, range));
    }

    @Word(
            api = "Assembly.linearJoint",
            doc = "`assembly.posed(child, position)` moves it later.",
            example = EXAMPLE_START + "linearJoint('base', 'arm', on: X, position: 5, range: [-8, 8])\n}")
    static void linearJoint(
            Session session,
            String parent,
            String child,
            JointFrames frames,
            @Option(doc = "How far it has slid.", or = "0") double position,
            @Option(doc = "`[least, most]`; any other position is an error.") List<Double> range) {
        open(session).linearJoint(parent, child, frames.parent(), frames.child(), travel(session, position, range));
    }

    @Word(
            api = "Assembly.cylindricalJoint",
            doc = "`assembly.posed(child, position, angle)` moves it later.",
            example = EXAMPLE_START + "cylindricalJoint('base', 'arm', on: Z, position: 3, angle: 45)\n}")
    static void cylindricalJoint(
            Session session,
            String parent,
            String child,
            JointFrames frames,
            @Option(doc = "How far it has slid.", or = "0") double position,
            @Option(doc = "How far it is turned.", or = "0") double angle,
            @Option(doc = "`[least, most]` for the position.") List<Double> linearRange,
            @Option(doc = "`[least, most]` for the angle.") List<Double> angularRange) {
        open(session)
                .cylindricalJoint(
                        parent,
                        child,
                        frames.parent(),
                        frames.child(),
                        travel(session, position, linearRange),
                        travel(session, angle, angularRange));
    }

    @Word(
            api = "Assembly.ballJoint",
            doc = "`assembly.posed(child, x, y, z)` turns it later.",
            example =
                    EXAMPLE_START + "ballJoint('base', 'arm', on: [0, 0, 2], angles: [20, 0, 45], range: [-60, 60])\n}")
    static void ballJoint(
            Session session,
            String parent,
            String child,
            JointFrames frames,
            @Option(doc = "`[x, y, z]`.") Vector angles,
            @Option(doc = "`[least, most]` for all three angles, or a list of three such ranges.") List<Double> range) {
        double[] values = (angles == null ? Vector.ZERO : angles).toArray();
        List<Travel> travels = IntStream.range(0, 3)
                .mapToObj(i -> travel(
                        session,
                        values[i],
                        range != null && range.size() == 6 ? range.subList(2 * i, 2 * i + 2) : range))
                .toList();
        open(session)
                .ballJoint(
                        parent, child, frames.parent(), frames.child(), travels.get(0), travels.get(1), travels.get(2));
    }

    private static Travel travel(Session session, double value, List<Double> range) {
        if (range == null) {
            return Travel.free(value);
        }
        // A Groovy range such as 0..90 arrives with all the numbers between its ends.
        if (range.size() < 2 || !range.equals(range.stream().sorted().toList())) {
            throw new AmalgamException(
                    session.word() + ": the range is " + Conversions.shown(range) + ", but it must be [least, most]");
        }
        return new Travel(value, range.get(0), range.get(range.size() - 1));
    }

    private static Assembly open(Session session) {
        if (session.scope() instanceof AssemblyScope scope) {
            return scope.assembly();
        }
        throw new AmalgamException(
                session.word() + ": joints join the members of an assembly; write it inside assembly { }");
    }
}
