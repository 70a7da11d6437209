package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Json;
import amalgam.internal.worker.Failure;
import amalgam.internal.worker.Problem;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** HTTP on the loopback interface. It refuses what another site could make a browser send. */
final class Server implements AutoCloseable {
    private static final int MAX_BYTES = 1 << 20;

    /** Matches any port, since a tunnel may bring the page to another. */
    private static final Pattern LOOPBACK = Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

    private static final Map<String, String> ALWAYS = Map.of(
            "Cache-Control", "no-store",
            "Cross-Origin-Resource-Policy", "same-origin",
            "X-Content-Type-Options", "nosniff");

    private final Routes routes;
    private final HttpServer http;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Server(int port, Routes routes) {
        this.routes = routes;
        // Otherwise each small answer waits 40 ms for an acknowledgement.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        try {
            http = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
        } catch (IOException e) {
            throw new AmalgamException(
                    "cannot listen on port " + port + ": " + e.getMessage()
                            + "; choose another --port, or leave it out",
                    e);
        }
        http.createContext("/", this::serve);
        http.setExecutor(threads);
        http.start();
    }

    int port() {
        return http.getAddress().getPort();
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = answer(exchange);
            ALWAYS.forEach(exchange.getResponseHeaders()::set);
            response.headers().forEach(exchange.getResponseHeaders()::set);
            boolean silent = "HEAD".equals(exchange.getRequestMethod());
            exchange.sendResponseHeaders(response.status(), silent ? -1 : response.body().length);
            if (!silent) {
                exchange.getResponseBody().write(response.body());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Response answer(HttpExchange exchange) throws IOException, InterruptedException {
        Headers headers = exchange.getRequestHeaders();
        String host = Objects.requireNonNullElse(headers.getFirst("Host"), "");
        String origin = headers.getFirst("Origin");
        if (!LOOPBACK.matcher(host).matches() || origin != null && !origin.equals("http://" + host)) {
            return Response.error(403, "the viewer answers only its own page; open http://127.0.0.1:" + port() + "/");
        }
        String path = exchange.getRequestURI().getRawPath();
        try {
            return switch (exchange.getRequestMethod()) {
                case "GET", "HEAD" -> routes.get(path, exchange.getRequestURI().getRawQuery());
                case "POST" -> post(path, exchange);
                default -> Response.error(405, "use GET or POST").with("Allow", "GET, HEAD, POST");
            };
        } catch (AmalgamException e) {
            return Response.error(400, e.getMessage());
        } catch (Failure e) {
            return Response.error(409, e.getMessage());
        } catch (RuntimeException e) {
            return Response.error(500, Problem.of(e).message());
        }
    }

    private Response post(String path, HttpExchange exchange) throws IOException, InterruptedException {
        // This content type needs a CORS preflight from any other site, and none is ever granted.
        if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
                .startsWith(Response.JSON)) {
            return Response.error(415, "send the Content-Type " + Response.JSON);
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
        if (body.length > MAX_BYTES) {
            return Response.error(413, "the body is larger than 1 MB");
        }
        Object json = Json.parse(new String(body, StandardCharsets.UTF_8), "the body");
        return json instanceof Map
                ? routes.post(path, Json.asObject(json))
                : Response.error(400, "the body must be a JSON object");
    }
}
