package amalgam.internal.script;

import amalgam.error.AmalgamException;
import amalgam.error.SourceLine;
import amalgam.internal.support.AtomicFiles;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Json;
import amalgam.internal.support.Sha256;
import amalgam.internal.support.UserFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Keeps compiled scripts on disk, since starting Groovy's compiler takes longer than a small part does. An entry serves
 * only the same text at the same path on the same build. One that is damaged, or cannot be written, only costs time.
 */
public final class ScriptCache {
    /** A script's path chooses its file among so many, so that the folder stays small. */
    private static final int SLOTS = 4096;

    private static final int MAX_MEGABYTES = 64;

    /** Null in a process that keeps nothing. */
    private static volatile ScriptCache shared;

    private final Path folder;
    private final String build;

    ScriptCache(Path folder, String build) {
        this.folder = folder;
        this.build = build;
    }

    /** Has this process keep script files from now on. {@code build} tells this build of Amalgam from any other. */
    public static void use(Path folder, String build) {
        shared = new ScriptCache(folder, build);
    }

    /** Starts the parser if the script's file is newer than its entry. A wrong guess only costs time. */
    public static void anticipate(String file) {
        File script = new File(file);
        if (script.isFile()
                && (shared == null || shared.entryOf(file).toFile().lastModified() < script.lastModified())) {
            CompilerStart.startParser(script);
        }
    }

    static CompiledScript compile(String file, String text) {
        return shared == null ? new CompiledScript(file, text) : shared.get(file, text);
    }

    /** Either way, the current evaluation hears the compiler's warnings. */
    CompiledScript get(String file, String text) {
        Path entry = entryOf(file);
        String key = Sha256.of(String.join("\0", build, System.getProperty("java.version"), file, text));
        // A name that follows from the key is as unique as a counted one, and is the same in every process.
        String className = "Script" + Long.parseLong(key.substring(0, 15), 16);
        return read(entry, key)
                .map(kept -> restored(file, text, className, kept))
                .orElseGet(() -> compiled(file, text, className, entry, key));
    }

    private Path entryOf(String file) {
        return folder.resolve(Integer.toString(Math.floorMod(file.hashCode(), SLOTS)));
    }

    /** The first line is a checksum of the key and the rest. */
    private static Optional<Map<String, Object>> read(Path entry, String key) {
        // The error for a missing file would search the folder for a near name.
        if (!Files.exists(entry)) {
            return Optional.empty();
        }
        try {
            String[] lines =
                    UserFiles.text(UserFiles.bytes(entry, MAX_MEGABYTES)).split("\n", 2);
            return lines.length == 2 && lines[0].equals(Sha256.of(key + lines[1]))
                    ? Optional.of(Json.asObject(Json.parse(lines[1], entry.toString())))
                    : Optional.empty();
        } catch (AmalgamException e) {
            return Optional.empty();
        }
    }

    private static CompiledScript restored(String file, String text, String className, Map<String, Object> kept) {
        for (Object each : Json.asArray(kept.get("warnings"))) {
            Map<String, Object> warning = Json.asObject(each);
            SourceLine line = new SourceLine(file, ((Number) warning.get("line")).intValue());
            Evaluation.current().warn((String) warning.get("message"), line);
        }
        Map<String, byte[]> bytecode = new TreeMap<>();
        Json.asObject(kept.get("classes"))
                .forEach((name, code) -> bytecode.put(name, Base64.getDecoder().decode((String) code)));
        return CompiledScript.restored(file, text, className, bytecode);
    }

    private static CompiledScript compiled(String file, String text, String className, Path entry, String key) {
        Evaluation outer = Evaluation.current();
        List<Object> warnings = new ArrayList<>();
        Evaluation recording = new Evaluation() {
            @Override
            public void warn(String message, SourceLine line) {
                warnings.add(Json.object("message", message, "line", line == null ? 0 : line.line()));
                outer.warn(message, line);
            }
        };
        CompiledScript script = recording.run(() -> CompiledScript.named(file, text, className));
        // An annotation can read anything while compiling, so only a script that is known to be pure is kept.
        if (script.outsideReads().isEmpty()) {
            Map<String, String> classes = new TreeMap<>();
            script.bytecode()
                    .forEach((name, code) ->
                            classes.put(name, Base64.getEncoder().encodeToString(code)));
            write(entry, key, Json.write(Json.object("warnings", warnings, "classes", classes)));
        }
        return script;
    }

    private static void write(Path entry, String key, String content) {
        try {
            AtomicFiles.write(entry, Sha256.of(key + content) + "\n" + content);
        } catch (AmalgamException e) {
            // The next run compiles again.
        }
    }
}
