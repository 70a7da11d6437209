package amalgam.internal.viewer;

import amalgam.internal.project.Variant;
import amalgam.internal.script.Parameter;
import amalgam.internal.support.Json;
import amalgam.internal.worker.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** All that the pages should now show. Each change has a new revision, for which they wait. */
final class ViewerState {
    /** The last good model. Its number is 0 while there is none. */
    record Shown(long number, DisplayModel picture) {}

    private final String title;

    /** It starts at the current time, so that a page left open by an earlier server on this port sees a change. */
    private long revision = System.currentTimeMillis();

    private Shown shown = new Shown(0, null);
    private boolean building;
    private Map<String, Object> error;
    private List<Map<String, Object>> warnings = List.of();
    private List<Parameter> parameters = List.of();
    private Map<String, String> chosen = Map.of();
    private List<String> variants = List.of();
    private Variant variant = Variant.NONE;
    private List<Map<String, Object>> steps = List.of();

    /** Changes with each build that ends, even in an error. */
    private long build;

    ViewerState(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    synchronized void building() {
        building = true;
        announce();
    }

    /** {@code picture} is null if there is nothing to show. */
    synchronized void show(DisplayModel picture) {
        building = false;
        error = null;
        announce();
        shown = new Shown(picture == null ? 0 : revision, picture);
    }

    synchronized void fail(Problem problem) {
        building = false;
        error = describe(problem);
        announce();
    }

    synchronized void setParameters(List<Parameter> declared, Map<String, String> values) {
        parameters = Parameter.grouped(declared);
        chosen = values;
        announce();
    }

    synchronized void setVariants(List<String> names) {
        variants = names;
        announce();
    }

    synchronized void setVariant(Variant current) {
        variant = current;
        announce();
    }

    synchronized void setSteps(List<Map<String, Object>> ofLastBuild) {
        steps = ofLastBuild;
        announce();
        build = revision;
    }

    synchronized void setWarnings(List<Problem> problems) {
        warnings = problems.stream().map(ViewerState::describe).toList();
        announce();
    }

    /** Makes several changes that the pages see as one. */
    synchronized void together(Runnable changes) {
        changes.run();
    }

    synchronized Shown shown() {
        return shown;
    }

    /** The state, as soon as its revision differs from the one seen, or else after the timeout. */
    synchronized Map<String, Object> stateAfter(String seen, Duration timeout) throws InterruptedException {
        long end = System.nanoTime() + timeout.toNanos();
        while (String.valueOf(revision).equals(seen) && end - System.nanoTime() > 0) {
            wait((end - System.nanoTime()) / 1_000_000 + 1);
        }
        return Json.object(
                "revision", revision,
                "title", title,
                "model", shown.number(),
                "building", building,
                "error", error,
                "warnings", warnings,
                "parameters", Parameter.toJson(parameters),
                "chosen", chosen,
                "build", build,
                "steps", steps,
                "variants", variants,
                "variant", variant.name());
    }

    synchronized void awaitBuild() throws InterruptedException {
        while (building) {
            wait();
        }
    }

    private void announce() {
        revision++;
        notifyAll();
    }

    private static Map<String, Object> describe(Problem problem) {
        Map<String, Object> json = problem.toJson();
        json.put("source", problem.excerpt().orElse(null));
        json.put("callers", problem.callers().stream().map(Problem::shown).toList());
        return json;
    }
}
