package amalgam.internal.site;

import amalgam.internal.project.Settings;
import amalgam.internal.project.Variant;
import amalgam.internal.script.Parameter;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import amalgam.internal.worker.Worker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the editions of a project, by running the scripts whose results are not in the cache. */
final class SiteBuild {
    /** The scripts that were run, each with the flag of its variant. */
    final List<String> built = Collections.synchronizedList(new ArrayList<>());

    final List<Problem> problems = Collections.synchronizedList(new ArrayList<>());

    private final Site site;
    private final Settings settings;

    SiteBuild(Site site, Settings settings) {
        this.site = site;
        this.settings = settings;
    }

    /** The one without a variant first. They are incomplete if there are problems. */
    List<Edition> editions() {
        List<PartJob.Part> plain = parts(site.project().parts(List.of()), Variant.NONE);
        List<Edition> editions = new ArrayList<>(List.of(edition(Variant.NONE, plain, List.of())));
        for (String name : problems.isEmpty() ? settings.variants().keySet() : Set.<String>of()) {
            Variant variant = new Variant(name);
            Map<Boolean, List<PartJob.Part>> byEffect = plain.stream()
                    .collect(Collectors.partitioningBy(part -> part.parameters().stream()
                            .map(Parameter::name)
                            .anyMatch(settings.valuesOf(variant)::containsKey)));
            List<PartJob.Part> own = parts(
                    byEffect.get(true).stream()
                            .map(part -> site.project().root().resolve(part.source()))
                            .toList(),
                    variant);
            Set<String> declared = Stream.concat(plain.stream(), own.stream())
                    .flatMap(part -> part.parameters().stream())
                    .map(Parameter::name)
                    .collect(Collectors.toSet());
            Parameter.unknown(site.project().parts(), variant, Set.of(), declared)
                    .filter(unknown -> problems.isEmpty())
                    .ifPresent(problems::add);
            editions.add(edition(variant, own, byEffect.get(false)));
        }
        return editions;
    }

    private List<PartJob.Part> parts(List<Path> scripts, Variant variant) {
        return site.workers().map(scripts, (worker, script) -> part(worker, script, variant)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<PartJob.Part> part(Worker worker, Path script, Variant variant) {
        PartJob job = new PartJob(script.toString(), site.project().root().toString(), variant, site.drawings());
        Cache cache = new Cache(site.cache(), script + "\n" + variant, job.toString());
        try {
            return cache.recall(PartJob.Part.class)
                    .filter(part -> !site.force() && part.isCurrent())
                    .or(() -> {
                        PartJob.Part part = worker.run(
                                job, site.timeout(), event -> site.listener().accept(script, event));
                        cache.remember(part);
                        built.add(part.source() + variant.flag());
                        return Optional.of(part);
                    });
        } catch (Failure e) {
            Problem problem = e.problem().orAt(script);
            problems.add(
                    variant.isNamed()
                            ? new Problem(
                                    "in the variant '" + variant.name() + "': " + problem.message(),
                                    problem.line(),
                                    problem.callers(),
                                    problem.trace())
                            : problem);
            return Optional.empty();
        }
    }

    private Edition edition(Variant variant, List<PartJob.Part> own, List<PartJob.Part> shared) {
        List<Edition.Entry> entries = Stream.concat(entries(own, variant), entries(shared, Variant.NONE))
                .sorted(Comparator.comparing(
                                (Edition.Entry entry) -> !entry.exhibit().isAssembly())
                        .thenComparing(Edition.Entry::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        // Names that differ only in case are one file on some systems.
        Map<String, Edition.Entry> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Edition.Entry entry : entries) {
            Edition.Entry other = byName.putIfAbsent(entry.name(), entry);
            if (other != null) {
                problems.add(new Problem(
                                "the name '" + entry.name() + "' is also exported by "
                                        + other.part().source() + "; rename one of the exports",
                                null)
                        .orAt(site.project().root().resolve(entry.part().source())));
            }
        }
        return new Edition(variant, entries);
    }

    private static Stream<Edition.Entry> entries(List<PartJob.Part> parts, Variant variant) {
        return parts.stream()
                .flatMap(part -> part.exhibits().stream().map(exhibit -> new Edition.Entry(exhibit, part, variant)));
    }
}
