package amalgam.internal.manifest;

import amalgam.error.AmalgamException;
import amalgam.internal.support.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One object of the manifest. Changes go straight into its JSON, so unknown keys and the order stay. */
public final class ManifestEntry {
    private static final List<String> KEYS = List.of(
            "id",
            "source_repo",
            "source_path",
            "source_ref",
            "pinned_sha",
            "pinned_raw_url",
            "local_path",
            "checksum_sha256",
            "last_checked",
            "upstream_latest_sha",
            "status",
            "license",
            "orig_site_json",
            "orig_item_id");

    private final Map<String, Object> fields;

    ManifestEntry(Map<String, Object> fields) {
        this.fields = fields;
    }

    /** An entry with no pin and no place for its copy yet. */
    public static ManifestEntry of(String id, Origin origin) {
        ManifestEntry entry = new ManifestEntry(new LinkedHashMap<>());
        KEYS.forEach(key -> entry.fields.put(key, null));
        entry.set("id", id);
        entry.set("status", PinStatus.UNKNOWN.toString());
        entry.setOrigin(origin);
        return entry;
    }

    public Map<String, Object> json() {
        return Collections.unmodifiableMap(fields);
    }

    public String id() {
        return text("id");
    }

    public Origin origin() {
        return new Origin(required("source_repo"), text("source_ref"), required("source_path"));
    }

    /** Whether the entry follows that file, under the repository's present name or its former one. */
    public boolean follows(Origin origin) {
        return isFrom(origin.repository())
                && new Origin(origin.repository(), ref(), text("source_path")).sameAs(origin);
    }

    public boolean isFrom(String repository) {
        return repository.equalsIgnoreCase(repository()) || repository.equalsIgnoreCase(text("source_repo_was"));
    }

    public String repository() {
        return text("source_repo");
    }

    /** GitHub's number for the repository, which outlives its name; null if it is not known. */
    public Long repositoryId() {
        return fields.get("source_repo_id") instanceof Number id ? id.longValue() : null;
    }

    public String ref() {
        return text("source_ref");
    }

    public boolean isPinned() {
        return commit() != null && checksum() != null;
    }

    public String commit() {
        return lowerCase("pinned_sha");
    }

    public String checksum() {
        return lowerCase("checksum_sha256");
    }

    public String localPath() {
        return text("local_path");
    }

    public String license() {
        return text("license");
    }

    public PinStatus status() {
        return Stream.of(PinStatus.values())
                .filter(status -> status.toString().equals(text("status")))
                .findFirst()
                .orElse(PinStatus.UNKNOWN);
    }

    public String siteItem() {
        return text("orig_item_id");
    }

    /** The component files that hold the item, from the project's root. */
    public List<String> siteFiles() {
        return Stream.concat(Stream.of(text("orig_site_json")), Json.asArray(fields.get("more_site_json")).stream())
                .filter(Objects::nonNull)
                .map(Object::toString)
                .toList();
    }

    public void setOrigin(Origin origin) {
        set("source_repo", origin.repository());
        set("source_path", origin.path());
        set("source_ref", origin.ref());
    }

    /** Records what the repository is called now. The first name stays known, since links still use it. */
    public void setRepository(String name, Long id) {
        if (!isFrom(name) && text("source_repo_was") == null) {
            set("source_repo_was", repository());
        }
        set("source_repo", name);
        set("source_repo_id", id);
    }

    public void setLocalPath(String localPath) {
        set("local_path", localPath);
    }

    public void setPin(String commit, String rawUrl, String checksum, String license) {
        set("pinned_sha", commit);
        set("pinned_raw_url", rawUrl);
        set("checksum_sha256", checksum);
        set("license", license);
    }

    /** Records a look at upstream; {@code latest} is null if the look did not get that far. */
    public void setChecked(PinStatus status, String latest) {
        set("last_checked", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        set("status", status.toString());
        if (latest != null) {
            set("upstream_latest_sha", latest);
        }
    }

    public void setSite(String item, List<String> files) {
        set("orig_item_id", item);
        set("orig_site_json", files.get(0));
        if (files.size() > 1) {
            set("more_site_json", List.copyOf(files.subList(1, files.size())));
        } else {
            fields.remove("more_site_json");
        }
    }

    /** Follows another file or ref. The pin stays only while it is still a pin of that file. */
    public void retarget(Origin origin) {
        boolean sameRepository = isFrom(origin.repository());
        if (!sameRepository || !origin.path().equals(text("source_path"))) {
            setPin(null, null, null, null);
            setLocalPath(null);
        }
        if (!sameRepository) {
            fields.remove("source_repo_id");
            fields.remove("source_repo_was");
        }
        setOrigin(new Origin(sameRepository ? repository() : origin.repository(), origin.ref(), origin.path()));
        set("upstream_latest_sha", null);
        set("status", PinStatus.UNKNOWN.toString());
    }

    private void set(String key, Object value) {
        if (value != null || fields.containsKey(key)) {
            fields.put(key, value);
        }
    }

    private String text(String key) {
        Object value = fields.get(key);
        return value == null || value.toString().isBlank() ? null : value.toString();
    }

    private String lowerCase(String key) {
        return text(key) == null ? null : text(key).toLowerCase(Locale.ROOT);
    }

    private String required(String key) {
        if (text(key) == null) {
            throw new AmalgamException("the entry '" + id() + "' has no " + key + "; add it to the manifest");
        }
        return text(key);
    }
}
