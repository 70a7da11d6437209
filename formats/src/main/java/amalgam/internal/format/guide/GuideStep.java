package amalgam.internal.format.guide;

import java.io.Serializable;
import java.util.List;

/**
 * One step of a guide.
 *
 * @param text empty where there is none
 * @param assembly the name of the assembly within the export that it belongs to; null for the export itself
 * @param times how many of that assembly are needed
 * @param parts what it adds to one of them
 */
public record GuideStep(String name, String text, String assembly, int times, List<Item> parts, byte[] png)
        implements Serializable {
    /** @param material null where there is none */
    public record Item(String name, int quantity, String material) implements Serializable {}
}
