package amalgam.internal.cli;

import amalgam.internal.reference.Gdsl;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Print what gives a shell or an editor its completion.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  source <(amalgam completion bash)",
            "  amalgam completion powershell | Out-String | Invoke-Expression",
            "  amalgam completion gdsl > amalgam.gdsl"
        })
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "KIND",
            description = "bash, zsh or powershell for the commands; gdsl for the vocabulary, in IntelliJ IDEA.")
    String kind;

    @Mixin
    HelpOption help;

    @Override
    public void run() {
        System.out.print(
                switch (kind) {
                    case "bash", "zsh" ->
                        AutoComplete.bash("amalgam", spec.root().commandLine());
                    case "powershell" -> PowerShellCompletion.of(spec.root());
                    case "gdsl" -> Gdsl.text();
                    default ->
                        throw new ParameterException(
                                spec.commandLine(),
                                "there is no completion for '" + kind + "'; use bash, zsh, powershell or gdsl");
                });
    }
}
