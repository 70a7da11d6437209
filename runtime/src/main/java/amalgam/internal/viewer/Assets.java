package amalgam.internal.viewer;

import amalgam.internal.support.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of the page, and those of three.js that it uses, from the class path. */
public final class Assets {
    private static final Pattern OWN = Pattern.compile("/[a-z-]+\\.(js|css|svg)");
    private static final Pattern INCLUDE = Pattern.compile("<!-- include ([a-z-]+\\.html) -->");

    /** An import of a module, or a file that markup links to. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?m)(?:^(?:import|}).* from '\\./|(?:href|src)=\")([a-z-]+\\.(?:js|css|svg))");

    private static final Set<String> OF_THREE = Set.of(
            "/three/build/three.module.min.js",
            "/three/build/three.core.min.js",
            "/three/examples/jsm/controls/OrbitControls.js",
            "/three/examples/jsm/lines/LineMaterial.js",
            "/three/examples/jsm/lines/LineSegments2.js",
            "/three/examples/jsm/lines/LineSegmentsGeometry.js",
            "/three/examples/jsm/loaders/GLTFLoader.js",
            "/three/examples/jsm/utils/BufferGeometryUtils.js");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml");

    private Assets() {}

    /** The viewer that needs no server, by each file's path: index.html, and all that it loads. */
    public static Map<String, byte[]> embedded() {
        Map<String, byte[]> files = new TreeMap<>();
        addWithReferences("index.html", page("embed.html").body(), files);
        Stream.concat(OF_THREE.stream(), Stream.of("/three/LICENSE"))
                .forEach(path ->
                        files.put(path.substring(1), ofThree(path).orElseThrow().body()));
        return files;
    }

    static Optional<Response> find(String path) {
        if ("/".equals(path)) {
            Response page = page("index.html");
            return Optional.of(page.with("Content-Security-Policy", policy(page)));
        }
        if (OF_THREE.contains(path)) {
            return ofThree(path);
        }
        return OWN.matcher(path).matches() ? read("page" + path) : Optional.empty();
    }

    private static void addWithReferences(String name, byte[] content, Map<String, byte[]> files) {
        if (files.putIfAbsent(name, content) == null) {
            REFERENCE
                    .matcher(new String(content, StandardCharsets.UTF_8))
                    .results()
                    .map(match -> match.group(1))
                    .forEach(file -> addWithReferences(
                            file, read("page/" + file).orElseThrow().body(), files));
        }
    }

    private static Response page(String name) {
        String whole = INCLUDE.matcher(text(name)).replaceAll(match -> Matcher.quoteReplacement(text(match.group(1))));
        return Response.of(TYPES.get("html"), whole.getBytes(StandardCharsets.UTF_8));
    }

    private static String text(String name) {
        return new String(read("page/" + name).orElseThrow().body(), StandardCharsets.UTF_8);
    }

    private static Optional<Response> ofThree(String path) {
        return read("/META-INF/resources/webjars/three/" + threeVersion() + path.substring("/three".length()));
    }

    /** The page reaches only this server, is shown in no frame, and runs no inline script but its import map. */
    private static String policy(Response page) {
        String importMap = new String(page.body(), StandardCharsets.UTF_8)
                .replaceFirst("(?s).*<script type=\"importmap\">(.*?)</script>.*", "$1");
        return "default-src 'self' blob:; frame-ancestors 'none'; base-uri 'none'; script-src 'self' 'sha256-"
                + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Sha256.of(importMap))) + "'";
    }

    private static Optional<Response> read(String resource) {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            String type = TYPES.getOrDefault(resource.substring(resource.lastIndexOf('.') + 1), "text/plain");
            return in == null ? Optional.empty() : Optional.of(Response.of(type, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String threeVersion() {
        try (InputStream in =
                Assets.class.getResourceAsStream("/META-INF/maven/org.webjars.npm/three/pom.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
