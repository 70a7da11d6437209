package amalgam.internal.format.table;

import amalgam.error.AmalgamException;
import amalgam.internal.support.FileErrors;
import amalgam.internal.support.Json;
import amalgam.internal.support.Toml;
import amalgam.internal.support.UserFiles;
import java.nio.file.Path;
import java.util.Locale;

/** Reads a data file by its extension, and records it as an input of the current evaluation. */
public final class Tables {
    /**
     * What a CSV file cannot always show of itself. Each is null to have it found from the file.
     *
     * @param header the line that names the columns, from 1; 0 if none does
     */
    public record Layout(String separator, String decimal, Integer header) {
        private static final Layout UNSTATED = new Layout(null, null, null);

        public Layout {
            if (separator != null && (separator.length() != 1 || "\"\n\r".contains(separator))) {
                throw new AmalgamException("readTable: separator is '" + separator
                        + "', but it must be one character, such as ';' or '\\t'");
            }
            if (decimal != null && !".".equals(decimal) && !",".equals(decimal)) {
                throw new AmalgamException("readTable: decimal is '" + decimal + "', but it must be '.' or ','");
            }
            if (header != null && header < 0) {
                throw new AmalgamException(
                        "readTable: header is " + header + ", but it must be a line's number, or 0 for none");
            }
        }
    }

    private Tables() {}

    /** Lists, maps, text, numbers, booleans and null, made anew for each call. */
    public static Object read(Path file, Layout layout) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (extension.matches("xls[xmb]?|f?ods|numbers")) {
            throw notText(file);
        }
        String text = UserFiles.input(file);
        if (text.indexOf('\0') >= 0) {
            throw notText(file);
        }
        if (!"json".equals(extension) && !"toml".equals(extension)) {
            return CsvTable.read(text, file, layout);
        }
        if (!layout.equals(Layout.UNSTATED)) {
            throw new AmalgamException(
                    "readTable: separator:, decimal: and header: describe CSV files; leave them out for "
                            + FileErrors.shown(file));
        }
        return "json".equals(extension) ? Json.parse(text, file.toString()) : Toml.parse(text, file.toString());
    }

    private static AmalgamException notText(Path file) {
        return new AmalgamException("readTable: " + FileErrors.shown(file)
                + " is not CSV, JSON or TOML; in a spreadsheet program, save the sheet as CSV");
    }
}
