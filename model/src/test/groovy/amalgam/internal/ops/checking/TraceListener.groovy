package amalgam.internal.ops.checking

import amalgam.internal.support.Evaluation

/** An evaluation that keeps what its trace is told. */
class TraceListener extends Evaluation {

    final List<String> heard = []

    @Override
    void trace(String message) {
        heard << message
    }

}
