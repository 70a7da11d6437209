package amalgam.internal.viewer;

import amalgam.error.AmalgamException;
import amalgam.internal.build.OutputFile;
import amalgam.internal.format.Format;
import amalgam.internal.script.Export;
import amalgam.internal.script.ScriptRun;
import amalgam.internal.shape.Kinds;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.shape.Shapes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes one format, as {@code amalgam run} would. Several files become one ZIP archive.
 *
 * @param title names the archive
 * @param ids the members to put together in one file; if there are none, each export gets its own
 */
record Download(String title, Format format, List<String> ids) implements ModelQuery<Download.File> {
    private static final int MAX_NAME_LENGTH = 48;

    record File(String name, byte[] content) implements Serializable {}

    @Override
    public File answer(ScriptRun run, List<Export> exports) {
        if (exports.isEmpty()) {
            throw new AmalgamException("there is no model yet; make a shape first");
        }
        List<Export> wanted = ids.isEmpty() ? exports : List.of(selection(TreeRow.of(exports)));
        List<File> files = wanted.stream()
                .filter(export -> format.writer().suits(export.shape()))
                .flatMap(export -> OutputFile.of(format, export, run.settings()).stream())
                .map(file -> new File(
                        file.path().substring(file.path().indexOf('/') + 1),
                        file.content().bytes()))
                .toList();
        if (files.isEmpty()) {
            throw new AmalgamException("'" + wanted.get(0).name() + "' is "
                    + Kinds.describe(wanted.get(0).shape()) + ", which the format " + format.id()
                    + " cannot hold; choose another format");
        }
        String name = wanted.size() == 1 ? wanted.get(0).name() : title;
        return files.size() == 1 ? files.get(0) : new File(name + "-" + format.id() + ".zip", zipped(files));
    }

    private Export selection(List<TreeRow> tree) {
        List<TreeRow> members = ids.stream()
                .distinct()
                .filter(id -> ids.stream().noneMatch(other -> id.startsWith(other + "/")))
                .map(id -> TreeRow.find(tree, id))
                .toList();
        TreeRow first = members.get(0);
        if (members.size() == 1 && first.path().isEmpty()) {
            return first.export();
        }
        String name = members.size() == 1 ? title + "-" + first.name() : title + "-selection";
        ShapeValue shape = ShapeValue.of(Shapes.group(members.stream()
                .map(member -> member.path().isEmpty() ? member.shape().named(member.name()) : member.shape())
                .toList()));
        boolean everything = members.size() == tree.size()
                && members.stream().allMatch(member -> member.path().isEmpty());
        return new Export(
                fileName(everything ? title : name), shape, null, first.export().line());
    }

    private static String fileName(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{N}_-]+", "_");
        return plain.substring(
                0, plain.offsetByCodePoints(0, Math.min(MAX_NAME_LENGTH, plain.codePointCount(0, plain.length()))));
    }

    private static byte[] zipped(List<File> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (File file : files) {
                zip.putNextEntry(new ZipEntry(file.name()));
                zip.write(file.content());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
