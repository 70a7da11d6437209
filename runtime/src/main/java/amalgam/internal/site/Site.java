package amalgam.internal.site;

import amalgam.internal.build.WorkerPool;
import amalgam.internal.diff.Comparison;
import amalgam.internal.project.Project;
import amalgam.internal.project.Settings;
import amalgam.internal.script.SettingsFile;
import amalgam.internal.worker.Event;
import amalgam.internal.worker.Problem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A request for a project's site.
 *
 * @param since the revision that the page of changes starts from; null for no such page
 * @param force whether to build even the parts that are unchanged
 * @param cache the folder that remembers what parts gave
 */
public record Site(
        Project project,
        boolean markdown,
        boolean drawings,
        String since,
        boolean force,
        Duration timeout,
        Path cache,
        WorkerPool workers,
        BiConsumer<Path, Event> listener) {
    /**
     * @param built the scripts that had to be run
     * @param written this and {@code deleted} are paths within the folder
     * @param problems if there is one, the folder is as it was
     */
    public record Result(
            List<String> built, List<String> written, List<String> deleted, int files, List<Problem> problems) {}

    /** A site that lacked a part would mislead, so any failure leaves the earlier one in place. */
    public Result write(Path path) {
        project.parts(List.of());
        SiteFolder folder = new SiteFolder(path);
        folder.requireOwn();
        Settings settings = SettingsFile.read(project);
        String commit = since == null ? null : Comparison.commit(project, since);
        SiteBuild build = new SiteBuild(this, settings);
        List<Edition> editions = build.editions();
        List<String> built = build.built.stream().sorted().toList();
        if (!build.problems.isEmpty()) {
            return new Result(built, List.of(), List.of(), 0, List.copyOf(build.problems));
        }
        Map<String, byte[]> files = new SiteFiles(project, settings, markdown)
                .of(editions, commit == null ? null : edition -> Changes.of(this, edition, commit));
        SiteFolder.Update update = folder.update(files);
        return new Result(built, update.written(), update.deleted(), files.size(), List.of());
    }
}
