package amalgam.internal.build;

import amalgam.geometry.BoundingBox;
import amalgam.geometry.Vector;
import amalgam.internal.kernel.Kernel;
import amalgam.internal.kernel.TopoType;
import amalgam.internal.manifest.VendoredFile;
import amalgam.internal.script.Export;
import amalgam.internal.script.Inputs;
import amalgam.internal.script.Parameter;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.Printing;
import amalgam.internal.shape.Prints;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Summaries;
import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import amalgam.internal.support.PortablePaths;
import amalgam.material.Material;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a sidecar says of a part and of how it was made. */
final class SidecarContent {
    private static final Pattern SYSTEM_FONT = Pattern.compile("(?i).*/\\.?fonts/.*\\.(ttf|otf|ttc|otc)");

    private SidecarContent() {}

    static Map<String, Object> of(ScriptRun run, Path source, Export export) {
        ShapeValue shape = export.shape();
        OptionalDouble mass = Summaries.knownMass(shape);
        List<Map<String, Object>> materials = shape.leaves().stream()
                .map(leaf -> material(leaf.getMaterial()))
                .distinct()
                .toList();
        Map<String, Object> json = Json.object(
                "schema", Sidecar.SCHEMA,
                "name", export.name(),
                "generator",
                        Json.object(
                                "name",
                                run.settings().writing().brand().application(),
                                "version",
                                Version.NUMBER,
                                "kernel",
                                Kernel.version()),
                "source", source(run, source),
                "parameters", Parameter.toJson(run.parameters()),
                "geometry", geometry(shape),
                "material", materials.size() == 1 ? materials.get(0) : material(shape.getMaterial()),
                "mass_g", mass.isPresent() ? rounded(mass.getAsDouble()) : null);
        if (run.variant().isNamed()) {
            json.put("variant", run.variant().name());
        }
        if (shape.label().printing() != null) {
            json.put("printing", printing(shape));
        }
        if (materials.size() > 1) {
            json.put("materials", materials.stream().filter(Objects::nonNull).toList());
            if (materials.stream().anyMatch(Objects::isNull)) {
                json.put("materials_incomplete", true);
            }
        }
        json.put("pieces", pieces(export));
        if (mass.isPresent()) {
            json.put("center_of_mass", point(shape.getCenterOfMass()));
        }
        return json;
    }

    static Map<String, Object> origin(VendoredFile file) {
        return Json.object(
                "id", file.id(), "repository", file.repository(), "commit", file.commit(), "license", file.license());
    }

    private static Map<String, Object> source(ScriptRun run, Path source) {
        Map<String, String> fingerprints = run.inputs().fingerprints();
        String own = source == null ? null : fingerprints.remove(source.toString());
        // Every check of upstream rewrites the manifest. What matters of it stands beside each vendored copy.
        fingerprints.remove(VendoredFile.manifestOf(run.project().root()).toString());
        List<Map<String, Object>> inputs = fingerprints.keySet().stream()
                .filter(path -> Inputs.isOfFile(fingerprints.get(path)))
                .map(path -> input(run, Path.of(path), fingerprints.get(path)))
                .sorted(Comparator.comparing(input -> (String) input.get("path")))
                .toList();
        return Json.object(
                "path", source == null ? null : run.project().relative(source), "sha256", own, "inputs", inputs);
    }

    private static Map<String, Object> input(ScriptRun run, Path file, String sha256) {
        // An installed font's place differs from one machine to the next.
        if (!file.startsWith(run.project().root())
                && SYSTEM_FONT.matcher(PortablePaths.text(file)).matches()) {
            return Json.object("path", file.getFileName().toString(), "sha256", sha256, "system", true);
        }
        Map<String, Object> input = Json.object("path", run.project().relative(file), "sha256", sha256);
        run.vendoredFiles().stream()
                .filter(copy -> Path.of(copy.path()).equals(file))
                .forEach(copy -> input.put("vendor", origin(copy)));
        return input;
    }

    private static Map<String, Object> geometry(ShapeValue shape) {
        BoundingBox box = shape.getBoundingBox();
        Map<String, Object> json = Json.object(
                "dimension", shape.getDimension(),
                "valid", shape.isValid(),
                "solids", Summaries.count(shape, TopoType.SOLID),
                "faces", Summaries.count(shape, TopoType.FACE),
                "edges", Summaries.count(shape, TopoType.EDGE),
                "volume_mm3", rounded(shape.getVolume()),
                "area_mm2", rounded(shape.getArea()),
                "center", point(shape.getCenter()),
                "bounding_box", Json.object("min", point(box.min()), "max", point(box.max())));
        if (Objects.equals(shape.getDimension(), 1)) {
            json.put("length_mm", rounded(shape.getLength()));
        }
        return json;
    }

    private static Map<String, Object> printing(ShapeValue shape) {
        Printing printing = shape.label().printing();
        return Json.object(
                "on", point(printing.bed().normal().negative()),
                "size", point(Prints.laidDown(shape).getBoundingBox().getSize()),
                "infill", printing.settings().infill(),
                "perimeters", printing.settings().perimeters(),
                "supports", printing.settings().supports());
    }

    /** No other file says how each member is come by, and a comparison with committed exports needs to know. */
    private static List<Map<String, Object>> pieces(Export export) {
        Map<Map<String, Object>, Long> quantities = BomItem.of(export).stream()
                .map(piece -> Json.object(
                        "name", piece.name(),
                        "action", piece.action().word(),
                        "designation",
                                piece.bought() == null ? null : piece.bought().title(),
                        "group", piece.shape().isGroup()))
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        return quantities.entrySet().stream()
                .map(kind -> {
                    Map<String, Object> json = new LinkedHashMap<>(kind.getKey());
                    json.put("quantity", kind.getValue());
                    return json;
                })
                .toList();
    }

    private static Map<String, Object> material(Material material) {
        return material == null
                ? null
                : Json.object("name", material.getName(), "density_g_cm3", material.getDensity());
    }

    private static List<Double> point(Vector point) {
        return Arrays.stream(point.toArray())
                .mapToObj(value -> Double.valueOf(Numbers.text(value, 6)))
                .toList();
    }

    /** Ten digits leave out the kernel's noise. */
    static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(10)).doubleValue();
    }
}
