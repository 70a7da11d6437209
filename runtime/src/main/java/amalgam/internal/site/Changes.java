package amalgam.internal.site;

import amalgam.internal.build.Sidecar;
import amalgam.internal.diff.Comparison;
import amalgam.internal.diff.Report;
import amalgam.internal.page.Block;
import amalgam.internal.worker.Event;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What changed in one edition since a revision.
 *
 * @param pictures by path
 */
record Changes(String title, List<Block> blocks, Map<String, byte[]> pictures) implements Serializable {
    /** A script that no longer runs in the old revision cannot be mended, so it draws only a warning, and a note on the page. */
    static Changes of(Site site, Edition edition, String commit) {
        List<PartJob.Part> parts =
                edition.entries().stream().map(Edition.Entry::part).toList();
        Cache cache = new Cache(
                site.cache(),
                site.project() + "\n" + edition.variant(),
                site.since()
                        + commit
                        + parts.stream().map(PartJob.Part::inputs).toList()
                        + Sidecar.in(edition.variant().within(site.project().exports()), List.of(), problem -> {}));
        Optional<Changes> kept = site.force() || !parts.stream().allMatch(PartJob.Part::repeatable)
                ? Optional.empty()
                : cache.recall(Changes.class);
        return kept.orElseGet(() -> {
            Report report = new Comparison(
                            site.project(), edition.variant(), null, site.timeout(), site.workers(), site.listener())
                    .ofRevisions(site.since(), null);
            Changes changes = of(report, edition, site.since());
            report.problems()
                    .forEach(problem -> site.listener().accept(site.project().root(), new Event.Warning(problem)));
            if (report.problems().isEmpty()) {
                cache.remember(changes);
            }
            return changes;
        });
    }

    private static Changes of(Report report, Edition edition, String since) {
        Map<String, String> paths = new LinkedHashMap<>();
        Map<String, byte[]> pictures = new TreeMap<>();
        report.pictures().forEach((export, png) -> {
            paths.put(export, edition.path("changes/" + export + ".png"));
            pictures.put(paths.get(export), png);
        });
        return new Changes(edition.titled("Changes since " + since), report.blocks(2, paths), pictures);
    }
}
