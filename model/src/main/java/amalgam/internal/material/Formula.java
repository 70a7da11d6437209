package amalgam.internal.material;

import amalgam.error.AmalgamException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out molar masses: of Fe, Al2O3, Cu0.63Zn0.37, CaSO4·2H2O, or of the repeating unit in (C3H4O2)n. */
public final class Formula {
    /** Standard atomic weights, abridged. Elements that have none are left out. */
    private static final String ELEMENTS = """
            H 1.008 He 4.0026 Li 6.94 Be 9.0122 B 10.81 C 12.011 N 14.007 O 15.999 F 18.998 Ne 20.180 Na 22.990
            Mg 24.305 Al 26.982 Si 28.085 P 30.974 S 32.06 Cl 35.45 Ar 39.95 K 39.098 Ca 40.078 Sc 44.956 Ti 47.867
            V 50.942 Cr 51.996 Mn 54.938 Fe 55.845 Co 58.933 Ni 58.693 Cu 63.546 Zn 65.38 Ga 69.723 Ge 72.630
            As 74.922 Se 78.971 Br 79.904 Kr 83.798 Rb 85.468 Sr 87.62 Y 88.906 Zr 91.224 Nb 92.906 Mo 95.95
            Ru 101.07 Rh 102.91 Pd 106.42 Ag 107.87 Cd 112.41 In 114.82 Sn 118.71 Sb 121.76 Te 127.60 I 126.90
            Xe 131.29 Cs 132.91 Ba 137.33 La 138.91 Ce 140.12 Pr 140.91 Nd 144.24 Sm 150.36 Eu 151.96 Gd 157.25
            Tb 158.93 Dy 162.50 Ho 164.93 Er 167.26 Tm 168.93 Yb 173.05 Lu 174.97 Hf 178.49 Ta 180.95 W 183.84
            Re 186.21 Os 190.23 Ir 192.22 Pt 195.08 Au 196.97 Hg 200.59 Tl 204.38 Pb 207.2 Bi 208.98 Th 232.04
            Pa 231.04 U 238.03
            """;

    private static final Map<String, Double> WEIGHTS = new HashMap<>();
    private static final Pattern COUNT = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern SYMBOL = Pattern.compile("[A-Z][a-z]?");
    private static final int MAX_LENGTH = 200;

    static {
        String[] words = ELEMENTS.split("\\s");
        for (int i = 0; i < words.length; i += 2) {
            WEIGHTS.put(words[i], Double.valueOf(words[i + 1]));
        }
    }

    private final String subject;
    private final String text;
    private int position;

    private Formula(String subject, String formula) {
        this.subject = subject + ": the formula '" + formula + "' ";
        // Subscripts become digits.
        text = Normalizer.normalize(formula, Normalizer.Form.NFKC).replace(" ", "");
    }

    /** In g/mol. Errors start with {@code subject}. */
    public static double molarMass(String subject, String formula) {
        if (formula.length() > MAX_LENGTH) {
            throw new AmalgamException(subject + ": a formula may have at most " + MAX_LENGTH + " characters");
        }
        Formula parser = new Formula(subject, formula);
        double mass = parser.count() * parser.sequence();
        while (parser.skip("·•*")) {
            mass += parser.count() * parser.sequence();
        }
        if (parser.position < parser.text.length()) {
            throw parser.unreadable();
        }
        return Math.round(mass * 1e6) / 1e6;
    }

    private double sequence() {
        double mass = 0;
        int start = position;
        while (true) {
            if (skip("([")) {
                double group = sequence();
                if (!skip(")]")) {
                    throw unreadable();
                }
                mass += group * (skip("n") ? 1 : count());
                continue;
            }
            String symbol = next(SYMBOL);
            if (symbol == null) {
                break;
            }
            if (!WEIGHTS.containsKey(symbol)) {
                throw new AmalgamException(
                        subject + "has '" + symbol
                                + "', which is not an element with a standard atomic weight; write it like 'Al2O3' or '(C3H4O2)n'");
            }
            mass += WEIGHTS.get(symbol) * count();
        }
        if (position == start) {
            throw unreadable();
        }
        return mass;
    }

    private double count() {
        String digits = next(COUNT);
        return digits == null ? 1 : Double.parseDouble(digits);
    }

    private String next(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private boolean skip(String anyOf) {
        boolean found = position < text.length() && anyOf.indexOf(text.charAt(position)) >= 0;
        position += found ? 1 : 0;
        return found;
    }

    private AmalgamException unreadable() {
        return new AmalgamException(subject
                + (position < text.length() ? "cannot be read from '" + text.substring(position) + "'" : "ends early")
                + "; write it like 'Al2O3' or '(C3H4O2)n'");
    }
}
