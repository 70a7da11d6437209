package amalgam.internal.cli;

import amalgam.internal.build.Batch;
import amalgam.internal.build.Outcome;
import amalgam.internal.build.WorkerPool;
import amalgam.internal.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Convert STEP, IGES, BREP, STL, 3MF, OBJ, glTF, SVG or DXF files to other formats.",
        footer = "  amalgam convert bracket.step --format 3mf,gltf --out .")
final class ConvertCommand extends ExportingCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A model file.")
    List<Path> files;

    @Override
    boolean run(Terminal terminal) {
        Batch batch = batch();
        try (WorkerPool workers = new WorkerPool(1)) {
            List<Outcome> outcomes = batch.run(absolute(files), workers, terminal::hear);
            listFiles(terminal, outcomes);
            return conclude(terminal, outcomes);
        }
    }
}
