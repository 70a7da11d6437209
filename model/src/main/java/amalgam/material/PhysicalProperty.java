package amalgam.material;

import amalgam.internal.support.Numbers;

/** The physical properties of a material. Their ranges hold every real material, and catch a wrong unit. */
enum PhysicalProperty {
    DENSITY("density", "g/cm³", 1e-5, 30),
    YOUNGS_MODULUS("youngsModulus", "GPa", 1e-9, 2000),
    POISSON_RATIO("poissonRatio", "", -1, 0.5),
    YIELD_STRENGTH("yieldStrength", "MPa", 0, 200_000),
    TENSILE_STRENGTH("tensileStrength", "MPa", 0, 200_000),
    THERMAL_CONDUCTIVITY("thermalConductivity", "W/(m·K)", 0, 10_000),
    THERMAL_EXPANSION("thermalExpansion", "µm/(m·K)", -1000, 2000),
    SPECIFIC_HEAT("specificHeat", "J/(kg·K)", 20, 20_000),
    MELTING_POINT("meltingPoint", "°C", -273.15, 5000);

    private final String key;
    private final String unit;
    private final double min;
    private final double max;

    PhysicalProperty(String key, String unit, double min, double max) {
        this.key = key;
        this.unit = unit;
        this.min = min;
        this.max = max;
    }

    String key() {
        return key;
    }

    double checked(Fields fields) {
        double value = fields.number(key, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        if (value < min || value > max) {
            throw fields.refuse(
                    key,
                    (unit.isEmpty() ? "" : "in " + unit + ", ") + "from " + Numbers.text(min) + " to "
                            + Numbers.text(max)
                            + (this == DENSITY && value > max ? "; divide a figure in kg/m³ by 1000" : ""));
        }
        return value;
    }
}
