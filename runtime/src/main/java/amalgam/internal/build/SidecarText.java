package amalgam.internal.build;

import amalgam.internal.support.Json;
import amalgam.internal.support.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a sidecar says, in words for a page. What it does not say is empty. */
public record SidecarText(Map<String, Object> json) {
    /** Its size, material and mass. */
    public String caption() {
        return Stream.of(size(), materials(), mass())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** Of its bounding box, without the side that a flat shape lacks. */
    public String size() {
        Map<String, Object> box = Json.asObject(geometry().get("bounding_box"));
        List<?> min = Json.asArray(box.get("min"));
        List<?> max = Json.asArray(box.get("max"));
        List<String> sides = IntStream.range(0, Math.min(min.size(), max.size()))
                .mapToObj(i -> Numbers.text(number(max.get(i)) - number(min.get(i)), 1))
                .filter(side -> !"0".equals(side))
                .toList();
        return sides.isEmpty() ? "" : String.join(" × ", sides) + " mm";
    }

    /** Their names, with commas between, and a note if some members have none. */
    public String materials() {
        String names = Stream.concat(
                        Stream.ofNullable(json.get("material")), Json.asArray(json.get("materials")).stream())
                .map(material -> String.valueOf(Json.asObject(material).get("name")))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return json.containsKey("materials_incomplete") ? names + " (some members)" : names;
    }

    public String mass() {
        return mass(number(json.get("mass_g")));
    }

    /** Empty for null. */
    public static String mass(Double grams) {
        return grams == null ? "" : grams < 1000 ? amount(grams, "g") : amount(grams / 1000, "kg");
    }

    public String volume() {
        return amount(number(geometry().get("volume_mm3")) / 1000, "cm³");
    }

    public String area() {
        return amount(number(geometry().get("area_mm2")) / 100, "cm²");
    }

    public int solids() {
        return (int) number(geometry().get("solids"));
    }

    private Map<String, Object> geometry() {
        return Json.asObject(json.get("geometry"));
    }

    private static String amount(double value, String unit) {
        return value > 0 ? Numbers.rough(value, 3) + " " + unit : "";
    }

    private static double number(Object value) {
        return value instanceof Number number ? number.doubleValue() : 0;
    }
}
