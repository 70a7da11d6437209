package amalgam.internal.site

import amalgam.internal.build.WorkerPool
import amalgam.internal.project.Project
import amalgam.internal.worker.Worker
import java.nio.file.Path
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification

/** Writes sites with one warm worker. */
abstract class SiteSpecification extends Specification {

    /** Small pictures are quick. */
    static final String SETTINGS = '[picture]\nsize = "200x150"\n[export]\nformat = "stl,step"\n'

    @Shared
    @AutoCleanup
    WorkerPool workers = new WorkerPool(1)

    Site.Result publish(Map options = [:], Path root) {
        new Site(new Project(root), options.markdown ?: false, options.drawings ?: false, options.since, false, Worker.DEFAULT_TIMEOUT,
            root.resolve('.home'), workers, { source, event -> }).write(root.resolve('site'))
    }
}
