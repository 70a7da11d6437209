package amalgam.internal.lsp;

import amalgam.internal.assist.Source;
import amalgam.internal.support.PortablePaths;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** One version of a script that the editor has open. It is read on first use, since most versions are never asked about. */
final class OpenScript {
    private final String uri;
    private final Path file;
    private final int version;
    private final String text;
    private Source source;
    private Lines lines;

    OpenScript(String uri, int version, String text) {
        this.uri = uri;
        this.file = fileOf(uri);
        this.version = version;
        this.text = text;
    }

    String uri() {
        return uri;
    }

    /** Null if it is no file, as before it is first saved. */
    Path file() {
        return file;
    }

    int version() {
        return version;
    }

    synchronized Source source() {
        if (source == null) {
            source = new Source(file, text);
        }
        return source;
    }

    synchronized Lines lines() {
        if (lines == null) {
            lines = new Lines(source().text());
        }
        return lines;
    }

    /** Editors differ in what they escape, and some leave spaces and brackets as they are. */
    private static Path fileOf(String uri) {
        try {
            URI parsed = new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
            if (!"file".equals(parsed.getScheme()) || parsed.getPath() == null) {
                return null;
            }
            // Unlike Path, File takes /c:/parts for a drive. On Windows, a host is that of a share.
            String host = parsed.getAuthority();
            boolean isShared = host != null && !"localhost".equals(host) && File.separatorChar == '\\';
            return PortablePaths.onDisk(new File((isShared ? "//" + host : "") + parsed.getPath()).toPath());
        } catch (URISyntaxException | InvalidPathException e) {
            return null;
        }
    }
}
