package amalgam.internal.viewer;

import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import java.io.Serializable;
import java.util.List;

/** Something that the page wants to know of the model. It is sent to the worker that holds the model. */
public interface ModelQuery<R extends Serializable> extends Serializable {
    /** The run must be the current evaluation. There may be no exports. */
    R answer(ScriptRun run, List<Export> exports);
}
