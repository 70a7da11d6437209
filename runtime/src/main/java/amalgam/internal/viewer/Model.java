package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import java.io.Serializable;
import java.util.Map;

/** What a viewer shows: shapes that live in a worker. Any thread may call it. */
public interface Model {
    /** Throws a {@link amalgam.internal.worker.Failure} if there is no answer. */
    <R extends Serializable> R ask(ModelQuery<R> question);

    /** Starts to build again, with these texts of parameter values in place of all that were chosen before. */
    default void choose(Map<String, String> values) {
        throw new AmalgamException("this model has no parameters; save it as a script, and use 'amalgam view'");
    }

    /** Starts to build again in a variant, or with null in none, and drops the values that were chosen. */
    default void chooseVariant(String name) {
        throw new AmalgamException("this model has no variants; save it as a script, and use 'amalgam view'");
    }
}
