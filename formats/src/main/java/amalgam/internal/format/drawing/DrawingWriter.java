package amalgam.internal.format.drawing;

import amalgam.geometry.Vector;
import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.WriteOptions;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.hlr.PlacedBody;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Evaluation;
import amalgam.internal.support.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses the paper and the scale of a drawing, and writes it as SVG and as PDF. */
public final class DrawingWriter implements Writer {
    /** How many scales that fit the views are tried for one that also fits the callouts. */
    private static final int SCALES_TRIED = 2;

    @Override
    public boolean suits(ShapeValue shape) {
        return PlacedBody.canBeViewed(shape);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        Sheet sheet = sheetOf(document);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("svg", SheetSvg.of(sheet, document.title()));
        files.put(
                "pdf",
                SheetPdf.of(sheet, document.title(), document.options().brand().application()));
        sheet.lettering().warnOfMissing(document.name());
        return files;
    }

    static Sheet sheetOf(Document document) {
        WriteOptions.Sheet wanted = document.options().sheet();
        Subject subject = Subject.of(document);
        Lettering lettering = new Lettering();
        boolean a3 = "A3".equalsIgnoreCase(wanted.size());
        SheetPlan draft = draft(subject, a3 ? Paper.A3 : Paper.A4, wanted.firstAngle(), lettering);
        if ("auto".equalsIgnoreCase(wanted.size())) {
            SheetPlan large = draft(subject, Paper.A3, wanted.firstAngle(), lettering);
            int gain = draft.omissions() - large.omissions();
            int step = draft.layout().scale().step();
            draft = gain > 0 || gain == 0 && step < 0 && large.layout().scale().step() > step ? large : draft;
        }
        if (!draft.unplaced().isEmpty()) {
            Evaluation.current()
                    .warn("the drawing of '" + document.name() + "' has no room to call out "
                            + Numbers.count(draft.unplaced().size(), "hole size") + ", such as "
                            + draft.unplaced().get(0).lines().get(0)
                            + (draft.layout().paper() == Paper.A4
                                    ? "; choose an A3 sheet"
                                    : "; draw its members one by one"));
        }
        if (draft.unlisted() + draft.unmarked() > 0) {
            Evaluation.current()
                    .warn("the drawing of '" + document.name() + "' has no room to list or to point at "
                            + Numbers.count(draft.unlisted() + draft.unmarked(), "item")
                            + (draft.layout().paper() == Paper.A4
                                    ? "; choose an A3 sheet"
                                    : "; draw its assemblies one by one"));
        }
        return draft.finished(TitleBlock.of(document));
    }

    /** At the largest scale at which all fits, or else the one that leaves out least. */
    private static SheetPlan draft(Subject subject, Paper paper, boolean firstAngle, Lettering lettering) {
        Vector size = subject.size();
        Scale scale = Scale.atMost(paper.width() / Math.max(size.x(), Math.max(size.y(), size.z())));
        SheetPlan best = null;
        for (int tried = 0; tried < SCALES_TRIED; scale = scale.smaller()) {
            List<Layout> layouts = Layout.of(subject, paper, scale, firstAngle, lettering);
            for (Layout layout : layouts) {
                SheetPlan draft = SheetPlan.of(subject, layout, lettering);
                if (draft.omissions() == draft.unlisted()) {
                    return draft;
                }
                best = best == null || draft.omissions() < best.omissions() ? draft : best;
            }
            tried += best == null ? 0 : 1;
        }
        return best;
    }
}
