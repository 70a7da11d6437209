package amalgam.internal.format.drawing;

import amalgam.error.AmalgamException;
import amalgam.internal.curve2d.Curve;
import amalgam.internal.curve2d.Line;
import amalgam.internal.curve2d.Outline;
import amalgam.internal.curve2d.Point;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.apache.pdfbox.util.Matrix;

/** Writes a sheet as a PDF with its fonts embedded. */
final class SheetPdf {
    private static final float POINTS_PER_MM = 72 / 25.4f;

    private SheetPdf() {}

    /** One at a time, since fonts are shared and are read until the document is saved. */
    static synchronized byte[] of(Sheet sheet, String title, String application) {
        try (PDDocument document = new PDDocument()) {
            // Without an id of its own the file would get one from the clock.
            document.setDocumentId(0L);
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator(application);
            PDPage page = new PDPage(new PDRectangle(
                    (float) sheet.paper().width() * POINTS_PER_MM,
                    (float) sheet.paper().height() * POINTS_PER_MM));
            document.addPage(page);
            // A print dialogue that shrinks the page to fit would falsify the scale.
            PDViewerPreferences preferences = new PDViewerPreferences();
            preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
            document.getDocumentCatalog().setViewerPreferences(preferences);
            try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                out.transform(Matrix.getScaleInstance(POINTS_PER_MM, POINTS_PER_MM));
                out.setLineJoinStyle(1);
                for (Map.Entry<LineType, List<Outline>> entry : sheet.lines().entrySet()) {
                    draw(entry.getKey(), entry.getValue(), out);
                }
                write(sheet, document, out);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new AmalgamException(
                    "the drawing of '" + title + "' cannot embed a font (" + e.getMessage()
                            + "); use other letters in its names, or remove that font",
                    e);
        }
    }

    private static void draw(LineType pen, List<Outline> outlines, PDPageContentStream out) throws IOException {
        float[] dashes = new float[pen.dashes().length];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = (float) pen.dashes()[i];
        }
        out.setLineWidth((float) pen.width());
        out.setLineCapStyle(dashes.length == 0 ? 1 : 0);
        out.setLineDashPattern(dashes, 0);
        for (Outline outline : outlines) {
            out.moveTo((float) outline.start().x(), (float) outline.start().y());
            for (Curve curve : outline.curves()) {
                trace(curve, out);
            }
            if (pen == LineType.ARROWS) {
                out.fill();
            } else if (outline.isClosed()) {
                out.closeAndStroke();
            } else {
                out.stroke();
            }
        }
    }

    private static void trace(Curve curve, PDPageContentStream out) throws IOException {
        if (curve instanceof Line) {
            out.lineTo((float) curve.end().x(), (float) curve.end().y());
            return;
        }
        for (Point[] p : curve.cubics(Sheet.PRECISION)) {
            out.curveTo(
                    (float) p[1].x(), (float) p[1].y(), (float) p[2].x(), (float) p[2].y(), (float) p[3].x(), (float)
                            p[3].y());
        }
    }

    private static void write(Sheet sheet, PDDocument document, PDPageContentStream out) throws IOException {
        Map<String, PDType0Font> embedded = new HashMap<>();
        for (SheetText text : sheet.texts()) {
            float sin = text.upright() ? 1 : 0;
            out.beginText();
            out.setTextMatrix(
                    new Matrix(1 - sin, sin, -sin, 1 - sin, (float) text.start().x(), (float)
                            text.start().y()));
            for (Lettering.Run run : sheet.lettering().runs(text.content())) {
                if (!embedded.containsKey(run.font().identity())) {
                    embedded.put(
                            run.font().identity(),
                            PDType0Font.load(document, run.font().program(), true));
                }
                out.setFont(embedded.get(run.font().identity()), (float) text.size());
                out.showText(run.text());
            }
            out.endText();
        }
    }
}
