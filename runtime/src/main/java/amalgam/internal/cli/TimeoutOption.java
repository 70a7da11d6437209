package amalgam.internal.cli;

import amalgam.internal.support.Numbers;
import amalgam.internal.worker.Worker;
import java.time.Duration;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The time that each script has. */
final class TimeoutOption {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--timeout",
            order = 11,
            paramLabel = "SECONDS",
            description = "Stop a script after this long. The default is 600.")
    Double timeout;

    Duration timeout() {
        if (timeout != null && (timeout.isNaN() || timeout <= 0)) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--timeout is " + Numbers.text(timeout) + ", but it must be more than 0 seconds");
        }
        return timeout == null ? Worker.DEFAULT_TIMEOUT : Duration.ofMillis((long) (Math.min(timeout, 1e9) * 1000));
    }
}
