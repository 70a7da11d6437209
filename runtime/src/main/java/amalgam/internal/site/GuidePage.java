package amalgam.internal.site;

import amalgam.internal.format.guide.GuideStep;
import amalgam.internal.page.Block;
import amalgam.internal.page.Inline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The steps of one assembly. */
final class GuidePage {
    private GuidePage() {}

    static List<Block> blocks(Edition.Entry entry) {
        List<Block> blocks =
                new ArrayList<>(List.of(Block.Paragraph.of(Inline.page("All its parts and files", entry.page()))));
        List<GuideStep> steps = entry.exhibit().steps();
        for (int i = 0; i < steps.size(); i++) {
            GuideStep step = steps.get(i);
            List<Block> words = new ArrayList<>();
            if (step.assembly() != null) {
                words.add(Block.Paragraph.of(
                        "For ",
                        Inline.strong(step.assembly()),
                        step.times() > 1 ? ", of which " + step.times() + " are needed." : "."));
            }
            if (!step.text().isBlank()) {
                words.add(Block.Paragraph.of(step.text()));
            }
            if (!step.parts().isEmpty()) {
                words.add(new Block.Table(
                        List.of("Qty", "Part", "Material"),
                        step.parts().stream()
                                .map(item -> Arrays.asList(item.quantity(), item.name(), item.material()))
                                .toList()));
            }
            blocks.add(new Block.Heading(2, (i + 1) + ". " + step.name()));
            blocks.add(new Block.Columns(List.of(new Block.Picture(entry.step(i), step.name(), null)), words));
        }
        return blocks;
    }
}
