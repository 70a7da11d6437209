package amalgam.internal.format.drawing;

import amalgam.internal.curve2d.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The positions of holes in one direction, from the left or the lower edge of their view. They stand above the view
 * or right of it.
 *
 * @param stations the origin, then for each position the centre that is nearest to the figures
 */
record Ordinates(View view, boolean above, List<Point> stations) {
    private static final int MAX = 14;
    private static final double PITCH = 4.4;
    private static final double LEAD = 7;

    /** The positions whose figures have room. A hole on the middle line needs none. */
    static List<Ordinates> of(Subject subject, double scale) {
        List<Ordinates> all = new ArrayList<>();
        for (View view : subject.views()) {
            List<Point> centers = subject.callouts().stream()
                    .filter(callout -> callout.view() == view)
                    .flatMap(callout -> callout.centers().stream())
                    .toList();
            for (boolean above : new boolean[] {true, false}) {
                Point along = along(above);
                SortedMap<Long, Point> places = new TreeMap<>();
                Point origin = view.reach(along.times(-1), along(!above));
                for (Point center : centers) {
                    places.merge(
                            Math.round(center.minus(origin).dot(along) * 100 + 0.01),
                            center,
                            (a, b) -> a.minus(b).dot(along(!above)) > 0 ? a : b);
                }
                double extent = above ? view.box().width() : view.box().height();
                boolean central = places.size() == 1 && Math.abs(places.firstKey() - 50 * extent) < 1;
                places.put(0L, origin);
                if (places.size() > 1
                        && !central
                        && places.size() <= MAX
                        && (places.size() - 1) * PITCH < extent * scale + PITCH) {
                    all.add(new Ordinates(view, above, List.copyOf(places.values())));
                }
            }
        }
        return all;
    }

    private static Point along(boolean above) {
        return above ? new Point(1, 0) : new Point(0, 1);
    }

    private String figure(Point station) {
        return Sheet.number(Math.max(0, station.minus(stations.get(0)).dot(along(above))));
    }

    double room(Lettering lettering) {
        return LEAD
                + 1
                + stations.stream()
                        .mapToDouble(station -> lettering.width(figure(station), SheetText.SIZE))
                        .max()
                        .orElseThrow();
    }

    void draw(Sheet sheet, Placed placed) {
        Point along = along(above);
        Point out = along(!above);
        double[] places = spread(stations.stream()
                .mapToDouble(station -> placed.onPaper(station).dot(along))
                .toArray());
        for (int i = 0; i < places.length; i++) {
            Point source = placed.onPaper(stations.get(i));
            Point bend = along.times(source.dot(along)).plus(out.times(placed.edge(out) + 2.5));
            Point end = along.times(places[i]).plus(out.times(placed.edge(out) + LEAD));
            sheet.draw(LineType.THIN, source.plus(out.times(i == 0 ? 1 : 0)), bend, end.minus(out.times(1.5)), end);
            Point baseline = end.plus(out.times(0.8)).minus(out.left().times(SheetText.CAPITAL * SheetText.SIZE / 2));
            sheet.write(figure(stations.get(i)), baseline, 0, SheetText.SIZE, above);
        }
    }

    /** Rising places, moved as little as will keep their figures apart. */
    private static double[] spread(double[] wanted) {
        double[] places = new double[wanted.length];
        // Less the room of those before it, each place is the mean of the run that it is crowded into.
        for (int i = 0; i < places.length; i++) {
            double sum = wanted[i] - i * PITCH;
            int first = i;
            while (first > 0 && places[first - 1] > sum / (i - first + 1)) {
                sum += places[--first];
            }
            Arrays.fill(places, first, i + 1, sum / (i - first + 1));
        }
        Arrays.setAll(places, i -> places[i] + i * PITCH);
        return places;
    }
}
