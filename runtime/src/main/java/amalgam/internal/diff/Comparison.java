package amalgam.internal.diff;

import amalgam.error.AmalgamException;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.compare.Change;
import amalgam.internal.project.Project;
import amalgam.internal.project.Variant;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares two versions. All that it writes goes to a temporary folder, which it deletes.
 *
 * @param tolerance in millimetres; null to suit the shapes
 * @param timeout for each script and each comparison
 * @param listener hears only of progress: what an old script prints or warns of is no news
 */
public record Comparison(
        Project project,
        Variant variant,
        Double tolerance,
        Duration timeout,
        WorkerPool workers,
        BiConsumer<Path, Event> listener) {
    /** After this long, exact booleans give way to those of meshes. */
    private static final Duration EXACT_TIMEOUT = Duration.ofSeconds(60);

    /** For shapes that are known to differ, so that the slack that meshes are given does not hide where. */
    private static final double FINE = 0.001;

    private static final Pattern RANGE = Pattern.compile("(.*?)(\\.\\.\\.?)(.*)");

    private record Pair(String name, ExportFile before, ExportFile after) {}

    /** The hash of a revision, which must be there. */
    public static String commit(Project project, String revision) {
        return Git.around(project.root()).commit(revision);
    }

    /** Model files or scripts. If each has one export, these are compared whatever they are called. */
    public Report ofFiles(Path earlier, Path later) {
        try (Scratch scratch = new Scratch()) {
            return compare(
                    Revision.ofFile(earlier, variant, scratch.folder("old")),
                    Revision.ofFile(later, variant, scratch.folder("new")),
                    true);
        }
    }

    /** With a null {@code later}, that is the working tree, or the earlier may be a range: A..B or A...B, as for git diff. */
    public Report ofRevisions(String earlier, String later) {
        Git git = Git.around(project.root());
        Matcher range = RANGE.matcher(earlier);
        if (later != null || !range.matches()) {
            return ofCommits(git, earlier, git.commit(earlier), later);
        }
        String from = range.group(1).isEmpty() ? "HEAD" : range.group(1);
        String to = range.group(3).isEmpty() ? "HEAD" : range.group(3);
        return ofCommits(git, from, "..".equals(range.group(2)) ? git.commit(from) : git.mergeBase(from, to), to);
    }

    private Report ofCommits(Git git, String earlier, String earlierCommit, String later) {
        String laterCommit = later == null ? null : git.commit(later);
        Path folder = git.within(project.root());
        try (Scratch scratch = new Scratch()) {
            Revision before = Revision.ofCommit(earlier, git, earlierCommit, folder, variant, scratch.folder("old"));
            Revision after = later == null
                    ? Revision.ofWorkingTree(project, variant, scratch.folder("new"))
                    : Revision.ofCommit(later, git, laterCommit, folder, variant, scratch.folder("new"));
            if (Stream.of(before, after).allMatch(side -> side.models.isEmpty() && side.built.isEmpty())) {
                throw new AmalgamException(
                        before.hasVariant() || after.hasVariant()
                                ? "neither " + before.label + " nor " + after.label
                                        + " has a part or an export here; go to a project"
                                : "neither " + before.label + " nor " + after.label + " has the variant '"
                                        + variant.name() + "'; check amalgam.toml");
            }
            return compare(before, after, false);
        }
    }

    private Report compare(Revision before, Revision after, boolean files) {
        build(before, after);
        List<Problem> problems = Collections.synchronizedList(new ArrayList<>(before.failures.values()));
        problems.addAll(after.failures.values());
        List<Pair> pairs = files && before.models.size() == 1 && after.models.size() == 1
                ? after.models.values().stream()
                        .map(model -> new Pair(
                                model.name(), before.models.values().iterator().next(), model))
                        .toList()
                : pairs(before, after, files);
        List<ExportChange> changes = workers
                .map(pairs, (worker, pair) -> {
                    try {
                        return Optional.of(new ExportChange(
                                pair.name,
                                pair.before,
                                pair.after,
                                geometry(worker, pair, true),
                                twin(worker, pair, pairs)));
                    } catch (Failure e) {
                        problems.add(after.inOwnTerms(before.inOwnTerms(e.problem())));
                        return Optional.<ExportChange>empty();
                    }
                })
                .stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(ExportChange::change))
                .toList();
        return new Report(before, after, changes, problems);
    }

    private void build(Revision... sides) {
        workers.map(
                Stream.of(sides)
                        .flatMap(side -> side.built.stream().map(source -> Map.entry(source, side)))
                        .toList(),
                (worker, task) -> {
                    Revision side = task.getValue();
                    try {
                        side.add(task.getKey(), worker.run(side.job(task.getKey()), timeout, progress(task.getKey())));
                    } catch (Failure e) {
                        side.fail(task.getKey(), e);
                    }
                    return side;
                });
    }

    /** What a script would have exported is unknown if it failed, so none of that counts as added or removed. */
    private static List<Pair> pairs(Revision before, Revision after, boolean files) {
        return Stream.concat(before.models.keySet().stream(), after.models.keySet().stream())
                .distinct()
                .sorted()
                .map(name -> new Pair(name, before.models.get(name), after.models.get(name)))
                .filter(pair -> {
                    Set<String> failed = (pair.before == null ? before : after).failures.keySet();
                    ExportFile known = pair.before == null ? pair.after : pair.before;
                    return pair.before != null && pair.after != null
                            || failed.isEmpty()
                            || !files && (known.source() == null || !failed.contains(known.source()));
                })
                .toList();
    }

    private GeometryChange geometry(Worker worker, Pair pair, boolean pictured) {
        boolean both = pair.before != null && pair.after != null;
        if (both && pair.before.isIdenticalTo(pair.after)) {
            return GeometryChange.SAME;
        }
        CompareJob job = new CompareJob(
                pair.name,
                pair.before == null ? null : pair.before.file().toString(),
                pair.after == null ? null : pair.after.file().toString(),
                Stream.of(pair.before, pair.after)
                        .filter(Objects::nonNull)
                        .flatMap(ExportFile::wholeNames)
                        .collect(Collectors.toSet()),
                project.root().toString(),
                tolerance == null && both && pair.before.differsInSize(pair.after) ? Double.valueOf(FINE) : tolerance,
                pictured,
                false);
        try {
            return worker.run(job, timeout.compareTo(EXACT_TIMEOUT) < 0 ? timeout : EXACT_TIMEOUT, progress(pair.name));
        } catch (Failure e) {
            return worker.run(job.withMeshes(), timeout, progress(pair.name));
        }
    }

    /** The export that an added one was renamed from, or a removed one to. */
    private String twin(Worker worker, Pair pair, List<Pair> pairs) {
        return pairs.stream()
                .filter(other ->
                        pair.before == null && other.after == null || pair.after == null && other.before == null)
                .map(other -> pair.before == null
                        ? new Pair(other.name, other.before, pair.after)
                        : new Pair(other.name, pair.before, other.after))
                .filter(joined -> !joined.before.differsInSize(joined.after)
                        && Set.of(Change.SAME, Change.MOVED)
                                .contains(geometry(worker, joined, false).change()))
                .map(Pair::name)
                .findFirst()
                .orElse(null);
    }

    private Consumer<Event> progress(String subject) {
        return event -> {
            if (event instanceof Event.Running || event instanceof Event.Trace) {
                listener.accept(Path.of(subject), event);
            }
        };
    }
}
