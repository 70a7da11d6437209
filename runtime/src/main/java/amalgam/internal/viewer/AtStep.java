package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import java.io.Serializable;
import java.util.List;

/** Puts a question to what there was at a {@link Step} of the run, in place of its exports. */
record AtStep<R extends Serializable>(int index, ModelQuery<R> question) implements ModelQuery<R> {
    @Override
    public R answer(ScriptRun run, List<Export> exports) {
        List<Step> steps = Step.of(run);
        if (index < 0 || index >= steps.size()) {
            throw new AmalgamException("the last build has no such step; /state lists its steps");
        }
        return question.answer(run, steps.get(index).exports().get());
    }
}
