package amalgam.internal.format.guide;

import amalgam.internal.format.writing.Document;
import amalgam.internal.format.writing.Writer;
import amalgam.internal.shape.ShapeValue;
import amalgam.internal.support.Markdown;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The guide as a page of Markdown, with a picture for each step beside it. */
public final class GuideWriter implements Writer {
    @Override
    public boolean suits(ShapeValue shape) {
        return Guide.has(shape);
    }

    @Override
    public Map<String, byte[]> write(Document document) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        StringBuilder page =
                new StringBuilder("# ").append(Markdown.text(document.title())).append('\n');
        List<GuideStep> steps = Guide.of(document);
        for (int number = 1; number <= steps.size(); number++) {
            String picture = "step-" + number + ".png";
            page.append(section(number, steps.get(number - 1), document.name() + "." + picture));
            files.put(picture, steps.get(number - 1).png());
        }
        files.put("md", page.toString().getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private static String section(int number, GuideStep step, String picture) {
        StringBuilder text = new StringBuilder("\n## " + number + ". " + Markdown.text(step.name()) + "\n\n");
        if (step.assembly() != null) {
            text.append("For ")
                    .append(Markdown.text(step.assembly()))
                    .append(step.times() > 1 ? ". Do this " + step.times() + " times" : "")
                    .append(".\n\n");
        }
        if (!step.text().isEmpty()) {
            text.append(Markdown.text(step.text())).append("\n\n");
        }
        text.append("![Step ")
                .append(number)
                .append("](")
                .append(Markdown.link(picture))
                .append(")\n");
        if (!step.parts().isEmpty()) {
            text.append("\n| Quantity | Part | Material |\n|--:|---|---|\n");
            step.parts()
                    .forEach(item -> text.append("| " + item.quantity() + " | " + Markdown.text(item.name()) + " | "
                            + Markdown.text(Objects.requireNonNullElse(item.material(), "")) + " |\n"));
        }
        return text.toString();
    }
}
