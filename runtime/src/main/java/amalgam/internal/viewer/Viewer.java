package amalgam.internal.viewer;

import amalgam.internal.platform.OperatingSystem;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Serves the page for one model, and tells it what becomes of that model. Any thread may call it. */
public final class Viewer implements AutoCloseable {
    private final Model model;
    private final ViewerState viewerState;
    private final Server server;

    /** Starts to listen; on any free port, if that is 0. */
    public Viewer(String title, int port, Model model) {
        this.model = model;
        viewerState = new ViewerState(title);
        server = new Server(port, new Routes(viewerState, model));
    }

    public String url() {
        return "http://127.0.0.1:" + server.port() + "/";
    }

    /** Does nothing where there is no browser, so the caller should print the address too. */
    public void openBrowser() {
        try {
            new ProcessBuilder(OperatingSystem.current().browserCommand(url()))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
        } catch (IOException e) {
            // The user opens the address.
        }
    }

    /** Fetches the model's mesh on this thread, and shows it. */
    public void changed() {
        try {
            viewerState.show(model.ask(DisplayModel::of));
        } catch (Failure failure) {
            failed(failure.problem());
        }
    }

    /** Shows an error above the last good model. */
    public void failed(Problem problem) {
        viewerState.fail(problem);
    }

    @Override
    public void close() {
        server.close();
    }

    ViewerState viewerState() {
        return viewerState;
    }
}
