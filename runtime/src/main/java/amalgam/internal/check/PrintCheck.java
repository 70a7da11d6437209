package amalgam.internal.check;

import amalgam.error.AmalgamException;
import amalgam.geometry.Axis;
import amalgam.geometry.Vector;
import amalgam.internal.check.Footings.Footing;
import amalgam.internal.check.Overhangs.Sag;
import amalgam.internal.format.writing.Printable;
import amalgam.internal.mesh.Mesh;
import amalgam.internal.shape.Printing;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.Rule;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.MeshTolerance;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.Printer;
import amalgam.internal.support.Tolerance;
import amalgam.shape.PrintSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules for one printed part. */
final class PrintCheck {
    /** Another face is better if it leaves no more than this share of the area in the air. */
    private static final double BETTER = 0.5;

    /** In mm²: an island counts as an overhang of this area when faces are compared. */
    private static final double ISLAND_AREA = 50;

    private record Alternative(Footing footing, double inTheAir) {}

    private final Surface surface;
    private final Orientation print;
    private final Printer printer;
    private final Boolean supports;
    private final boolean inOwnCoordinates;

    /** {@code inOwnCoordinates} is false for a member, whose directions are not those that its script knows. */
    PrintCheck(ShapeValue part, Printing printing, Printer printer, boolean inOwnCoordinates) {
        this.printer = printer;
        this.inOwnCoordinates = inOwnCoordinates;
        surface = new Surface(fused(Prints.withoutBought(part).leaves().stream()
                .filter(Prints::isSolid)
                .toList()));
        print = Orientation.of(surface, printing);
        supports = printing.settings().supports();
    }

    /** Bodies that touch hold each other up, and thicken each other's walls. */
    private static Mesh fused(List<ShapeValue> bodies) {
        try {
            return joined(List.of(ShapeValue.of(Shapes.union(bodies))));
        } catch (AmalgamException e) {
            Evaluation.current()
                    .warn("check: the members of a print could not be fused, so each is judged as if it stood alone ("
                            + e.getMessage() + ")");
            return joined(bodies);
        }
    }

    private static Mesh joined(List<ShapeValue> bodies) {
        return Mesh.joined(bodies.stream()
                .flatMap(body -> Printable.solids(body, body.getLocation(), MeshTolerance.DEFAULT).stream())
                .toList());
    }

    List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>();
        new BedFit(print, printer.bed())
                .flaw()
                .ifPresent(flaw -> flaws.add(flaw.with(bestAlternative()
                        .map(best -> ", or " + lay(best.footing) + ", where it fits")
                        .orElse(""))));
        ThinWalls.of(print, printer.nozzle()).ifPresent(flaws::add);
        Optional<Flaw> floating = FloatingBodies.of(print, Boolean.TRUE.equals(supports));
        floating.ifPresent(flaws::add);
        if (floating.filter(Flaw::error).isEmpty() && !Boolean.TRUE.equals(supports)) {
            flaws.addAll(overhangs());
        }
        return flaws;
    }

    private List<Flaw> overhangs() {
        List<Sag> sags = Overhangs.of(print, printer);
        List<Vector> islands = Islands.of(print);
        if (sags.isEmpty() && islands.isEmpty()) {
            return List.of();
        }
        String remedy = bestAlternative()
                .filter(best -> best.inTheAir <= BETTER * inTheAir(sags, islands))
                .map(best -> lay(best.footing) + ", which leaves " + (best.inTheAir == 0 ? "nothing" : "less")
                        + " in the air")
                .orElse(null);
        List<Flaw> flaws = new ArrayList<>();
        List<Sag> ledges = sags.stream().filter(sag -> !sag.isBridge()).toList();
        List<Sag> bridges = sags.stream()
                .filter(Sag::isBridge)
                .sorted(Comparator.comparingDouble(sag -> -sag.span()))
                .toList();
        if (!ledges.isEmpty()) {
            String what = "about " + Numbers.text(inTheAir(ledges, List.of()), 0) + " mm² overhang by "
                    + Numbers.text(ledges.get(0).lean(), 0) + "° from the vertical, with nothing below,";
            flaws.add(overhang(
                    what, ledges, remedy != null ? remedy : "slope it to " + Numbers.text(printer.overhang()) + "°"));
        }
        if (!bridges.isEmpty()) {
            String what = "a bridge spans " + Numbers.text(bridges.get(0).span(), 1) + " mm, more than "
                    + Flaw.mm(printer.bridge()) + ",";
            flaws.add(overhang(what, bridges, remedy != null ? remedy : "add a rib or a pointed arch"));
        }
        if (!islands.isEmpty()) {
            String message = "a piece starts in mid-air at " + Flaw.places(islands.get(0), islands.size());
            flaws.add(overhang(
                    message,
                    islands.get(0),
                    Flaw.NO_TRIANGLES,
                    remedy != null ? remedy : "carry it down to the part or the bed"));
        }
        return flaws;
    }

    private Flaw overhang(String what, List<Sag> sags, String remedy) {
        Mesh painted = surface.mesh.only(sags.stream()
                .flatMap(sag -> sag.triangles().stream())
                .mapToInt(Integer::intValue)
                .toArray());
        return overhang(
                what + " at " + Flaw.places(sags.get(0).at(), sags.size()),
                sags.get(0).at(),
                painted,
                remedy);
    }

    /** The slicer's profile may add supports, so it is an error only where the script rules them out. */
    private Flaw overhang(String message, Vector at, Mesh painted, String remedy) {
        return new Flaw(
                Rule.OVERHANG,
                Boolean.FALSE.equals(supports),
                message + "; " + remedy + ", or ask for printed(supports: true)",
                at,
                painted);
    }

    /** Of the faces on which it fits the printer, the one that leaves the least in the air; the largest of equals. */
    private Optional<Alternative> bestAlternative() {
        Alternative best = null;
        for (Footing footing : Footings.of(surface)) {
            if (best != null && best.inTheAir == 0 || footing.down().negative().angleTo(print.up()) < 1) {
                continue;
            }
            Orientation other = Orientation.of(surface, Printing.on(footing.down(), PrintSettings.NONE));
            if (new BedFit(other, printer.bed()).fitsSquarely()) {
                double area = inTheAir(Overhangs.of(other, printer), Islands.of(other));
                best = best == null || area < best.inTheAir ? new Alternative(footing, area) : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private static double inTheAir(List<Sag> sags, List<Vector> islands) {
        return sags.stream().mapToDouble(Sag::area).sum() + ISLAND_AREA * islands.size();
    }

    private String lay(Footing footing) {
        return "lay it on the face at " + Flaw.place(footing.at())
                + (inOwnCoordinates ? " with printed(on: " + direction(footing.down()) + ")" : "");
    }

    /** As a script writes it. */
    private static String direction(Vector down) {
        return Map.of("X", Axis.X, "Y", Axis.Y, "Z", Axis.Z).entrySet().stream()
                .filter(axis -> Math.abs(axis.getValue().direction().dot(down)) > 1 - Tolerance.ROUNDING)
                .map(axis -> (axis.getValue().direction().dot(down) < 0 ? "-" : "") + axis.getKey())
                .findFirst()
                .orElse("[" + Numbers.text(down.x(), 5) + ", " + Numbers.text(down.y(), 5) + ", "
                        + Numbers.text(down.z(), 5) + "]");
    }
}
