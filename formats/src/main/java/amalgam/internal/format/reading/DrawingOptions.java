package amalgam.internal.format.reading;

import java.util.List;

/**
 * How an SVG or DXF file is read.
 *
 * @param unit the size of one unit in millimetres, or null to take it from the file
 * @param layers none means all that are shown
 * @param tolerance how far apart loose ends may be and still join
 * @param strokes whether strokes have their width; null is false, with a warning where that shows
 * @param colors whether each colour is a member; null is false, with a warning where that shows
 */
public record DrawingOptions(Double unit, List<String> layers, double tolerance, Boolean strokes, Boolean colors) {
    public boolean widensStrokes() {
        return Boolean.TRUE.equals(strokes);
    }

    public boolean separatesColors() {
        return Boolean.TRUE.equals(colors);
    }
}
