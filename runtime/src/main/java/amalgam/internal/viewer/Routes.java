package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.format.Format;
import amalgam.internal.support.Json;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Answers the viewer's HTTP requests. */
final class Routes {
    /** How long a long poll waits for a change before it gets the old state. */
    private static final Duration LONG_POLL_TIMEOUT = Duration.ofSeconds(25);

    private static final Response NOT_FOUND = Response.error(404, "there is nothing here; the page is at /");

    private final ViewerState viewerState;
    private final Model model;

    Routes(ViewerState viewerState, Model model) {
        this.viewerState = viewerState;
        this.model = model;
    }

    /** {@code query} may be null. */
    Response get(String path, String query) throws InterruptedException {
        return switch (path) {
            case "/state" ->
                Response.json(Json.write(
                        viewerState.stateAfter(String.valueOf(query).replaceFirst("^after=", ""), LONG_POLL_TIMEOUT)));
            case "/model.glb" -> shown(picture -> Response.of("model/gltf-binary", picture.glb()));
            case "/model.json" -> shown(picture -> Response.json(picture.outline()));
            default -> Assets.find(path).orElse(NOT_FOUND);
        };
    }

    Response post(String path, Map<String, Object> body) throws InterruptedException {
        return switch (path) {
            case "/parameters" -> choose(body);
            case "/variant" -> {
                model.chooseVariant(
                        body.get("name") == null ? null : body.get("name").toString());
                yield get("/state", null);
            }
            case "/picks" -> inspect(Json.asArray(body.get("picks")), body.get("step"));
            case "/step" -> step(body.get("step"));
            case "/findings" -> Response.json(model.ask(new Findings()));
            case "/explosion" ->
                Response.json(model.ask((run, exports) -> Json.write(Movements.offsets(
                        TreeRow.of(exports), run.settings().writing().mesh()))));
            case "/download" -> download(body);
            default -> NOT_FOUND;
        };
    }

    private Response shown(Function<DisplayModel, Response> content) {
        ViewerState.Shown shown = viewerState.shown();
        return shown.picture() == null
                ? Response.error(404, "there is no model yet; /state says why")
                : content.apply(shown.picture()).with("ETag", "\"" + shown.number() + "\"");
    }

    private Response choose(Map<String, Object> body) throws InterruptedException {
        Map<String, String> values = new LinkedHashMap<>();
        body.forEach((name, value) -> {
            if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
                throw new AmalgamException("the value of '" + name + "' must be a number, a text, true or false");
            }
            values.put(name, value.toString());
        });
        model.choose(values);
        return get("/state", null);
    }

    private Response step(Object index) {
        DisplayModel picture = model.ask(new AtStep<>(index(index), DisplayModel::of));
        return Response.json(
                picture == null
                        ? "null"
                        : "{\"glb\": \"" + Base64.getEncoder().encodeToString(picture.glb()) + "\", \"outline\": "
                                + picture.outline() + "}");
    }

    /** {@code step} is null for picks on the model itself. */
    private Response inspect(List<?> picks, Object step) {
        if (picks.isEmpty() || picks.size() > 2) {
            throw new AmalgamException("give one pick or two");
        }
        Inspection inspection = new Inspection(picks.stream()
                .map(Json::asObject)
                .map(pick -> new Pick(
                        String.valueOf(pick.get("member")),
                        String.valueOf(pick.get("body")),
                        "face".equals(pick.get("kind")),
                        index(pick.get("index")),
                        Json.asArray(pick.get("at")).stream()
                                .filter(Number.class::isInstance)
                                .map(number -> ((Number) number).doubleValue())
                                .toList()))
                .toList());
        return Response.json(model.ask(step == null ? inspection : new AtStep<>(index(step), inspection)));
    }

    private static int index(Object value) {
        return value instanceof Integer index ? index : -1;
    }

    private Response download(Map<String, Object> body) throws InterruptedException {
        String format = Format.names(List.of(String.valueOf(body.get("format"))), "format")
                .get(0);
        if (Format.ALL.equals(format)) {
            throw new AmalgamException("a download has one format; name it");
        }
        List<String> members =
                Json.asArray(body.get("members")).stream().map(String::valueOf).toList();
        // Whoever has just moved a slider wants the model with that value.
        viewerState.awaitBuild();
        Download.File file = model.ask(new Download(viewerState.title(), Format.of(format), members));
        String name = URLEncoder.encode(file.name(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        return Response.of("application/octet-stream", file.content())
                .with("Content-Disposition", "attachment; filename*=UTF-8''" + name);
    }
}
