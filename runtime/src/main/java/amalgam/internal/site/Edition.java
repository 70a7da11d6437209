package amalgam.internal.site;

import amalgam.internal.build.Bom;
import amalgam.internal.project.Variant;
import java.util.List;

/**
 * The project in one variant, or as it is without any. A variant has a folder that is laid out like the whole site.
 *
 * @param entries the assemblies first
 */
record Edition(Variant variant, List<Entry> entries) {
    /** @param variant whose folder holds its page and files: a part that a variant leaves alone is published once */
    record Entry(Exhibit exhibit, PartJob.Part part, Variant variant) {
        String name() {
            return exhibit.name();
        }

        String page() {
            return path(variant, "parts/" + name());
        }

        String guide() {
            return path(variant, "guides/" + name());
        }

        /** {@code file} starts at a folder that is laid out like exports/. */
        String file(String file) {
            return path(variant, "files/" + file);
        }

        String picture() {
            return exhibit.picture() == null ? null : file("png/" + name() + ".png");
        }

        String thumbnail() {
            return exhibit.picture() == null ? null : path(variant, "thumbnails/" + name() + ".png");
        }

        String step(int index) {
            return guide() + ".step-" + (index + 1) + ".png";
        }

        String model() {
            return path(variant, "models/" + name());
        }
    }

    static String path(Variant variant, String path) {
        return variant.isNamed() ? "variants/" + variant.name() + "/" + path : path;
    }

    String path(String path) {
        return path(variant, path);
    }

    /** Those whose pages and files are in its own folder. */
    List<Entry> own() {
        return entries.stream().filter(entry -> entry.variant.equals(variant)).toList();
    }

    Bom bill() {
        return new Bom(
                entries.stream().flatMap(entry -> entry.exhibit.rows().stream()).toList());
    }

    List<Entry> guided() {
        return entries.stream()
                .filter(entry -> !entry.exhibit.steps().isEmpty())
                .toList();
    }

    /** A title that also names the variant. */
    String titled(String title) {
        return variant.isNamed() ? title + " (" + variant.name() + ")" : title;
    }
}
