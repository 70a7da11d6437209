package amalgam.internal.hardware;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A kind of table in hardware.toml, and the keys that its rows may have. */
public enum Family {
    THREAD(false, "diameter pitch tap fine medium coarse lead"),
    SCREW(true, "form head height key socket thread_length lengths shortest longest"),
    NUT(true, "flats height lock"),
    WASHER(false, "bore outside thickness"),
    INSERT(false, "outside length hole"),
    BEARING(false, "bore outside width"),
    LINEAR_BEARING(false, "bore outside width groove_width groove_diameter groove_span"),
    STEPPER(false, "side corners length boss boss_height shaft shaft_length spacing screw hole depth"),
    EXTRUSION(false, "width cells opening lip inside core web bore corner_bore radius chamfer notch"),
    RAIL(false, "width height spacing end screw hole counterbore counterbore_depth"),
    CARRIAGE(false, "rail length width top gap across along screw depth"),
    LEAD_NUT(false, "outside length flange flange_thickness stub holes hole circle screw"),
    PULLEY(false, "outside width hub hub_length flange flange_thickness bore");

    static final List<String> TEXTS = List.of("name", "source", "material", "form", "screw", "rail");

    private final boolean hasSeries;
    private final List<String> keys;

    Family(boolean hasSeries, String ownKeys) {
        this.hasSeries = hasSeries;
        this.keys = Stream.of(("name source material " + ownKeys).split(" ")).toList();
    }

    /** Whether it has a table for each head or standard, such as [screw.cap]. */
    boolean hasSeries() {
        return hasSeries;
    }

    List<String> keys() {
        return keys;
    }

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }
}
