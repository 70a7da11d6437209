package amalgam.internal.format.drawing;

import amalgam.geometry.Plane;
import amalgam.geometry.Vector;
import amalgam.internal.assembly.Explosion;
import amalgam.internal.assembly.PartsList;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.format.writing.Document;
import amalgam.internal.hlr.Camera;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.hlr.Profiles;
import amalgam.internal.hlr.VisibleLines;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.shape.Shape;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a drawing shows, before it has a sheet and a scale.
 *
 * @param views front, top and side; or the one view of a sketch
 * @param isometric null for a sketch
 * @param size the overall width and height of the first view, and the depth
 * @param section null where there is none
 * @param balloons for each row of the parts, where its balloon may point, in the best view first
 */
record Subject(
        List<View> views,
        View isometric,
        Vector size,
        Features features,
        List<Callout> callouts,
        Section section,
        List<FilletGroup> fillets,
        PartsTable parts,
        List<List<Balloon>> balloons) {
    private static final Plane ISOMETRIC = new Plane(Vector.ZERO, new Vector(1, -1, 1), new Vector(1, 1, 0));
    private static final Plane FROM_LEFT = new Plane(Vector.ZERO, new Vector(-1, 0, 0), new Vector(0, -1, 0));

    /** A view, with what it shows of each member. */
    private record Sight(View view, List<PlacedBody> members, List<VisibleLines> lines) {
        Map<String, Balloon> balloons(boolean hidden) {
            return Balloon.in(view, members, lines, hidden);
        }
    }

    static Subject of(Document document) {
        List<PlacedBody> members = PlacedBody.of(document.shape());
        boolean solid = members.stream().anyMatch(member -> member.body().isSolid());
        Optional<Plane> flat = solid ? Optional.empty() : Profiles.planeOf(members);
        if (flat.isPresent() && isLevel(members, flat.get())) {
            return ofSketch(members, flat.get());
        }
        List<PartsList.Row> rows = PartsList.of(List.of(document.shape()), document.title(), group -> false).stream()
                .filter(row -> Objects.equals(row.copies().get(0).getDimension(), 3))
                .toList();
        return rows.stream().mapToInt(row -> row.copies().size()).sum() > 1
                ? ofAssembly(document, rows)
                : ofPart(document, members);
    }

    private static Subject ofSketch(List<PlacedBody> members, Plane plane) {
        List<VisibleLines> sights = VisibleLines.ofProfiles(members, plane);
        List<View> views = List.of(new View("", plane, sights, hidden -> hidden));
        Features features = Features.ofSketch(sights, plane);
        Vector size = new Vector(views.get(0).box().width(), views.get(0).box().height(), 0);
        return new Subject(
                views,
                null,
                size,
                features,
                Callout.of(features, views),
                null,
                FilletGroup.ofSketch(views.get(0)),
                PartsTable.NONE,
                List.of());
    }

    private static Subject ofPart(Document document, List<PlacedBody> members) {
        Features features = Features.ofSolids(members);
        List<View> views =
                sights(document, members, features).stream().map(Sight::view).toList();
        return new Subject(
                views,
                isometric("ISOMETRIC", members).view,
                size(document),
                features,
                Callout.of(features, views),
                Section.of(
                                document.shape(),
                                members,
                                views,
                                features,
                                document.options().mesh())
                        .orElse(null),
                FilletGroup.ofSolids(members),
                PartsTable.NONE,
                List.of());
    }

    /** The isometric view is exploded if it would otherwise hide an item. Nobody drills the holes of a bought part. */
    private static Subject ofAssembly(Document document, List<PartsList.Row> rows) {
        Map<String, String> items = new HashMap<>();
        Set<String> bought = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            String item = String.valueOf(i);
            rows.get(i)
                    .copies()
                    .forEach(copy ->
                            copy.leaves().forEach(leaf -> items.put(leaf.node().key(), item)));
            if (rows.get(i).copies().get(0).label().bought() != null) {
                bought.add(item);
            }
        }
        Function<ShapeValue, String> itemOf =
                leaf -> items.getOrDefault(leaf.node().key(), "");
        List<PlacedBody> members =
                bodies(document.shape().leaves().stream().map(leaf -> leaf.named(itemOf.apply(leaf))));
        Features features = Features.ofSolids(members.stream()
                .filter(member -> !bought.contains(member.label().name()))
                .toList());
        List<Sight> sights = sights(document, members, features);
        Sight picture = isometric("ISOMETRIC", members);
        if (!picture.balloons(false).keySet().containsAll(items.values())
                && document.shape().leaves().size() <= Explosion.MAX_MEMBERS) {
            picture = isometric(
                    "EXPLODED",
                    bodies(Explosion.of(document.shape(), document.options().mesh()).stream()
                            .map(move -> move.moved(1).named(itemOf.apply(move.leaf())))));
        }
        List<Map<String, Balloon>> choices = Stream.concat(
                        Stream.concat(Stream.of(picture), sights.stream()).map(sight -> sight.balloons(false)),
                        sights.stream().map(sight -> sight.balloons(true)))
                .toList();
        List<View> views = sights.stream().map(Sight::view).toList();
        return new Subject(
                views,
                picture.view,
                size(document),
                features,
                Callout.of(features, views),
                null,
                List.of(),
                new PartsTable(rows),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> choices.stream()
                                .map(choice -> choice.get(String.valueOf(i)))
                                .filter(Objects::nonNull)
                                .sorted(Comparator.comparing(balloon -> !balloon.clear()))
                                .toList())
                        .toList());
    }

    private static List<PlacedBody> bodies(Stream<Shape> leaves) {
        return PlacedBody.of(ShapeValue.of(Shapes.compound(leaves.toList())));
    }

    private static Vector size(Document document) {
        Vector size = document.shape().getBoundingBox().getSize();
        return new Vector(size.x(), size.z(), size.y());
    }

    /** Either way the side view stands right of the front view. */
    private static List<Sight> sights(Document document, List<PlacedBody> members, Features features) {
        return List.of(
                sight("FRONT", Plane.XZ, members, features),
                sight("TOP", Plane.XY, members, features),
                document.options().sheet().firstAngle()
                        ? sight("LEFT SIDE", FROM_LEFT, members, features)
                        : sight("RIGHT SIDE", Plane.YZ, members, features));
    }

    private static Sight isometric(String caption, List<PlacedBody> members) {
        List<VisibleLines> lines = VisibleLines.visible(members, ISOMETRIC);
        return new Sight(new View(caption, ISOMETRIC, lines, hidden -> hidden), members, lines);
    }

    /** Whether sketches that are parallel to a plane also lie at one height. */
    private static boolean isLevel(List<PlacedBody> members, Plane plane) {
        DoubleSummaryStatistics heights = members.stream()
                .mapToDouble(member -> new Camera(plane)
                        .within(member.location())
                        .curve(member.body().edges().get(0))
                        .start()
                        .height())
                .summaryStatistics();
        return heights.getMax() - heights.getMin() < Band.SAME;
    }

    private static Sight sight(String caption, Plane plane, List<PlacedBody> members, Features features) {
        List<VisibleLines> lines = VisibleLines.of(members, plane);
        View view = new View(caption, plane, lines, hidden -> {
            List<Curve> shown = hidden;
            for (ThreadFeature screw : features.screws()) {
                shown = screw.simplified(shown, new Camera(plane));
            }
            return shown;
        });
        return new Sight(view, members, lines);
    }
}
