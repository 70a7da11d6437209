package amalgam.internal.worker;

import java.io.Serializable;

/** Work that is sent to a worker. Jobs run one after another on one thread, and may leave state for later ones. */
public interface Job<R extends Serializable> extends Serializable {
    /** Throws a {@link Failure}, or any other exception, to fail. */
    R run();

    /** Called on another thread as soon as the job arrives, perhaps while the worker is still starting. Must not fail. */
    default void anticipate() {}
}
