package amalgam.internal.ops.checking;

import amalgam.error.AmalgamException;
import amalgam.internal.kernel.KernelException;
import amalgam.internal.kernel.Topo;
import amalgam.internal.support.Evaluation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Named ways to make one result, tried in order until the operation's {@link Definition} accepts what one of them
 * gives. JTS's {@code OverlayNGRobust} is the model.
 */
public final class Strategies {
    /** Whether this thread works on a step of some other operation, which the trace leaves out. */
    private static final ThreadLocal<Boolean> UNTRACED = ThreadLocal.withInitial(() -> false);

    private static final ThreadLocal<Long> ATTEMPTS = ThreadLocal.withInitial(() -> 0L);

    private static final ThreadLocal<Hangs> HANGS = ThreadLocal.withInitial(() -> new Hangs(null, false));

    private final String operation;
    private final Definition definition;
    private final Map<String, Supplier<Topo>> strategies = new LinkedHashMap<>();
    private final List<String> failures = new ArrayList<>();
    private String firstCause;

    /**
     * What a hang of the kernel means for the work that a thread is doing.
     *
     * @param seen whether one has happened; null where none is remembered
     * @param endsTrial whether it ends the work, and not only one strategy
     */
    private record Hangs(AtomicBoolean seen, boolean endsTrial) {}

    private Strategies(String operation, Definition definition) {
        this.operation = operation;
        this.definition = definition;
    }

    public static Strategies of(String operation, Definition definition) {
        return new Strategies(operation, definition);
    }

    /** Adds a strategy. It gives null where it does not apply, and fails by a kernel's or an Amalgam exception. */
    public Strategies then(String name, Supplier<Topo> strategy) {
        if (strategies.put(name, strategy) != null) {
            throw new IllegalArgumentException("two strategies are named " + name);
        }
        return this;
    }

    /** Moves a strategy to the front, in a case where the others are known to fail or to be slow. */
    public Strategies firstIf(boolean known, String name) {
        if (known) {
            Map<String, Supplier<Topo>> others = new LinkedHashMap<>(strategies);
            strategies.clear();
            strategies.put(name, others.remove(name));
            strategies.putAll(others);
        }
        return this;
    }

    /** The first result that the definition accepts. The evaluation's trace hears which strategy gave it. */
    public Optional<Topo> result() {
        for (Map.Entry<String, Supplier<Topo>> strategy : strategies.entrySet()) {
            Topo result = untraced(() -> attempt(strategy.getKey(), strategy.getValue()));
            if (result != null) {
                trace("made by '" + strategy.getKey() + "'");
                return Optional.of(result);
            }
        }
        trace("no strategy worked");
        return Optional.empty();
    }

    /** The result, or else the error that {@code refusal} makes of the reason why the first strategy failed. */
    public Topo orElseThrow(Function<String, AmalgamException> refusal) {
        return result().orElseThrow(() -> refusal.apply(firstCause()));
    }

    /** For a step inside another strategy, which fails with it. */
    public Topo orElseFail() {
        return result().orElseThrow(() -> new KernelException(firstCause()));
    }

    /** Why the first strategy that applied has failed. */
    public String firstCause() {
        return firstCause == null ? "no strategy applies" : firstCause;
    }

    /** Does work whose own operations the trace leaves out. */
    public static <T> T untraced(Supplier<T> work) {
        return with(UNTRACED, true, work);
    }

    /** Does all the work on one solid, the search for a remedy included, within which {@link #unlessHung} holds. */
    public static <T> T rememberingHangs(Supplier<T> work) {
        return with(HANGS, new Hangs(new AtomicBoolean(), HANGS.get().endsTrial()), work);
    }

    /** Runs an algorithm of the kernel, but fails at once if it has hung on this solid, as it would hang again. */
    public static Topo unlessHung(Supplier<Topo> algorithm) {
        if (hasHung()) {
            throw new KernelException("the kernel ran out of time before");
        }
        try {
            return algorithm.get();
        } catch (KernelException e) {
            if (e.isEndless() && HANGS.get().seen() != null) {
                HANGS.get().seen().set(true);
            }
            throw e;
        }
    }

    /** Whether an algorithm that {@link #unlessHung} ran has hung on this solid. */
    public static boolean hasHung() {
        return HANGS.get().seen() != null && HANGS.get().seen().get();
    }

    /** Whether an operation works; empty if the kernel hung on the way, which ends the trial. */
    static Optional<Boolean> trial(Supplier<Boolean> works) {
        try {
            return Optional.of(with(HANGS, new Hangs(HANGS.get().seen(), true), () -> untraced(works)));
        } catch (KernelException e) {
            return e.isEndless() ? Optional.empty() : Optional.of(false);
        }
    }

    /** How many strategies this thread has tried: a measure of work that no other load on the machine changes. */
    static long attempts() {
        return ATTEMPTS.get();
    }

    private static <S, T> T with(ThreadLocal<S> setting, S value, Supplier<T> work) {
        S before = setting.get();
        setting.set(value);
        try {
            return work.get();
        } finally {
            setting.set(before);
        }
    }

    private Topo attempt(String name, Supplier<Topo> strategy) {
        ATTEMPTS.set(attempts() + 1);
        String cause;
        try {
            Topo result = strategy.get();
            cause = result == null ? null : definition.flawIn(result).orElse(null);
            if (cause == null) {
                return result;
            }
        } catch (KernelException | AmalgamException e) {
            if (HANGS.get().endsTrial() && e instanceof KernelException failure && failure.isEndless()) {
                throw failure;
            }
            cause = e.getMessage() == null || e.getMessage().isBlank() ? "the kernel gave no reason" : e.getMessage();
        }
        firstCause = firstCause == null ? cause : firstCause;
        failures.add("; '" + name + "' failed: " + cause);
        return null;
    }

    private void trace(String outcome) {
        if (!UNTRACED.get()) {
            Evaluation.current().trace(operation + ": " + outcome + String.join("", failures));
        }
    }
}
