package amalgam.internal.check;

import amalgam.internal.check.CheckJob.Checked;
import amalgam.internal.project.Project;
import amalgam.internal.script.Parameter;
import amalgam.internal.shape.Rule;
import amalgam.internal.worker.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds a script with each parameter at each of its limits, and then with mixes of the values that passed. The mixes are
 * seeded, so a script is always tried with the same ones.
 */
public final class ParameterSweep {
    private static final int MIXES = 12;
    private static final long SEED = 1;

    /** How often a number in a mix lies between its limits, and not at one. */
    private static final double BETWEEN = 0.3;

    /** Builds the script with each set of values, perhaps several at once. */
    @FunctionalInterface
    public interface Builds {
        List<Checked> of(List<Map<String, String>> values);
    }

    private final CheckJob base;
    private final Checked checked;
    private final Builds builds;
    private final Map<Map<String, String>, Checked> tried = new LinkedHashMap<>();

    /** {@code checked} is what {@code base} gave. Parameters that it sets stay as they are. */
    public ParameterSweep(CheckJob base, Checked checked, Builds builds) {
        this.base = base;
        this.checked = checked;
        this.builds = builds;
    }

    /** How many sets of values {@link #findings} has built. */
    public int count() {
        return tried.size();
    }

    /** One for each way in which it fails. */
    public List<Finding> findings() {
        List<Parameter> free = checked.parameters().stream()
                .filter(parameter -> !base.chosen().containsKey(parameter.name())
                        && !limits(parameter).isEmpty())
                .toList();
        build(free.stream()
                .flatMap(parameter -> limits(parameter).stream().map(value -> Map.of(parameter.name(), value)))
                .toList());
        Random random = new Random(SEED);
        build(Stream.generate(() -> mix(free, random)).limit(MIXES).toList());
        Map<String, Map<String, String>> byCause = new LinkedHashMap<>();
        tried.forEach((values, result) -> cause(result).ifPresent(cause -> byCause.putIfAbsent(cause, values)));
        return byCause.values().stream().map(this::fewest).map(this::finding).toList();
    }

    /** The values to try, but for the one that it has. */
    private static List<String> limits(Parameter parameter) {
        Stream<?> values = parameter.choices() != null
                ? parameter.choices().stream()
                : parameter.value() instanceof Boolean
                        ? Stream.of(true, false)
                        : Stream.of(least(parameter), greatest(parameter));
        return values.filter(Objects::nonNull)
                .map(ParameterSweep::text)
                .filter(value -> !value.equals(text(parameter.value())))
                .distinct()
                .toList();
    }

    private static BigDecimal least(Parameter parameter) {
        return allowed(parameter, parameter.min(), RoundingMode.CEILING);
    }

    private static BigDecimal greatest(Parameter parameter) {
        return allowed(parameter, parameter.max(), RoundingMode.FLOOR);
    }

    /** A limit may be null, or have decimals where the parameter takes none. */
    private static BigDecimal allowed(Parameter parameter, Number limit, RoundingMode inwards) {
        BigDecimal exact = limit == null ? null : new BigDecimal(limit.toString());
        return exact != null && "integer".equals(parameter.type()) ? exact.setScale(0, inwards) : exact;
    }

    private static String text(Object value) {
        return value instanceof Number
                ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    private Map<String, String> mix(List<Parameter> parameters, Random random) {
        Map<String, String> mix = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            List<String> passed = new ArrayList<>(limits(parameter));
            passed.removeIf(value -> tried.get(Map.of(parameter.name(), value)).problem() != null);
            boolean ranges = parameter.choices() == null && parameter.min() != null && parameter.max() != null;
            if (passed.size() < 2 || !ranges) {
                passed.add(text(parameter.value()));
            }
            String value = ranges && random.nextDouble() < BETWEEN
                    ? between(parameter, random)
                    : passed.get(random.nextInt(passed.size()));
            if (!value.equals(text(parameter.value()))) {
                mix.put(parameter.name(), value);
            }
        }
        return mix;
    }

    /** A whole number of steps above its least value. */
    private static String between(Parameter parameter, Random random) {
        BigDecimal min = least(parameter);
        BigDecimal range = greatest(parameter).subtract(min);
        BigDecimal usual = "integer".equals(parameter.type())
                ? BigDecimal.ONE
                : BigDecimal.ONE.scaleByPowerOfTen(range.precision() - range.scale() - 3);
        BigDecimal step = parameter.step() == null || parameter.step().doubleValue() <= 0
                ? usual
                : new BigDecimal(parameter.step().toString());
        return text(min.add(range.multiply(BigDecimal.valueOf(random.nextDouble()))
                .divide(step, 0, RoundingMode.DOWN)
                .multiply(step)));
    }

    private void build(List<Map<String, String>> sets) {
        List<Map<String, String>> fresh = sets.stream()
                .filter(values -> !values.isEmpty() && !tried.containsKey(values))
                .distinct()
                .toList();
        List<Checked> results = builds.of(fresh.stream().map(this::withChosen).toList());
        IntStream.range(0, fresh.size()).forEach(i -> tried.put(fresh.get(i), results.get(i)));
    }

    private Map<String, String> withChosen(Map<String, String> values) {
        Map<String, String> all = new LinkedHashMap<>(base.chosen());
        all.putAll(values);
        return all;
    }

    /** The same for failures of one operation at one line. Empty if it built, or said why not. */
    private static Optional<String> cause(Checked result) {
        return Optional.ofNullable(result)
                .filter(failed -> failed.problem() != null && !failed.announced())
                .map(failed -> failed.problem().line()
                        + failed.problem().message().split(":", 2)[0].replaceAll("-?[\\d.]+", ""));
    }

    /** Without each value that the failure does not need. */
    private Map<String, String> fewest(Map<String, String> values) {
        Map<String, String> needed = values;
        for (String name : values.keySet()) {
            Map<String, String> fewer = new LinkedHashMap<>(needed);
            fewer.remove(name);
            build(List.of(fewer));
            needed = cause(tried.get(fewer)).equals(cause(tried.get(values))) ? fewer : needed;
        }
        return needed;
    }

    private Finding finding(Map<String, String> values) {
        Problem problem = tried.get(values).problem();
        String flags = withChosen(values).entrySet().stream()
                .map(value -> " --set " + quoted(value.getKey() + "=" + value.getValue()))
                .collect(Collectors.joining("", base.variant().flag(), ""));
        String message = "it fails with" + flags
                + " and no require says why; add one, or narrow the limits. The failure is: " + problem.message();
        String name = Project.nameOf(Path.of(base.source()));
        String export = checked.exports().size() == 1 ? checked.exports().get(0) : name;
        return new Finding(
                export,
                List.of(),
                Rule.PARAMETERS,
                true,
                message,
                null,
                new float[0],
                problem.line(),
                checked.waiver(),
                null);
    }

    /** For a POSIX shell. */
    private static String quoted(String argument) {
        return argument.matches("[\\p{L}\\p{N}_.,+=/:-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
