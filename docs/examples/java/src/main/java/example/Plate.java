package example;

import amalgam.geometry.Axis;
import amalgam.geometry.Location;
import amalgam.modeling.Editing;
import amalgam.modeling.Exports;
import amalgam.modeling.Solids;
import amalgam.shape.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Models a plate with round corners and two holes, measures it, and writes it to target/plate in every format. */
public final class Plate {
    private Plate() {}

    public static void main(String[] arguments) {
        Shape blank = Solids.box(60, 40, 5);
        Shape plate = Editing.fillet(blank, blank.edges().filterBy(Axis.Z), 4);
        for (double x : new double[] {-20, 20}) {
            plate = plate.minus(Solids.cylinder(3, 5).moved(Location.at(x, 0, 0)));
        }
        System.out.printf(
                Locale.ROOT,
                "%.2f mm3, %d faces%n",
                plate.getVolume(),
                plate.faces().size());

        Path folder = Path.of("target", "plate");
        for (String extension : List.of("stl", "step", "3mf", "brep", "glb", "gltf", "obj", "dxf", "svg", "pdf")) {
            Exports.write(plate, folder.resolve("plate." + extension));
        }
        Exports.write(plate, folder.resolve("coarse.stl"), "stl-ascii", 0.1, 30);
        Exports.write(plate, folder.resolve("drawing.svg"), "drawings");
    }
}
