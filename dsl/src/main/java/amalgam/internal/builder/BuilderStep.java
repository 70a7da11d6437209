package amalgam.internal.builder;

import amalgam.error.SourceLine;
import amalgam.geometry.Location;
import amalgam.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the open builders held after one line of a script.
 *
 * @param layers the innermost builder, then those round it up to the nearest part
 */
public record BuilderStep(String word, SourceLine line, List<Layer> layers) {
    /** {@code current} is null while the builder is empty. */
    public record Layer(Builder builder, Shape current, List<Shape> pending) {}

    static BuilderStep of(String word, SourceLine line, Iterable<Scope> innermostFirst) {
        List<Layer> layers = new ArrayList<>();
        for (Scope scope : innermostFirst) {
            if (!(scope instanceof Builder builder)) {
                break;
            }
            List<Shape> pending = new ArrayList<>(builder.pending().of(2));
            pending.addAll(builder.pending().of(1));
            layers.add(new Layer(builder, builder.current().orElse(null), pending));
            if (builder.isPart()) {
                break;
            }
        }
        return new BuilderStep(word, line, layers);
    }

    /** The shape so far of the outermost layer. */
    public Optional<Shape> current() {
        Layer outermost = layers.get(layers.size() - 1);
        return Optional.ofNullable(outermost.current).map(shape -> shape.moved(outermost.builder.frame()));
    }

    /** All that is drawn but not yet in that shape, where it is going to be. */
    public List<Shape> pending() {
        List<Shape> drawn = List.of();
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            Location frame = layer.builder.frame();
            Stream<Shape> own = Stream.ofNullable(i < layers.size() - 1 ? layer.current : null);
            drawn = Stream.concat(Stream.concat(drawn.stream(), own), layer.pending.stream())
                    .map(shape -> shape.moved(frame))
                    .toList();
        }
        return drawn;
    }

    /** As in a loop over one line. */
    boolean repeats(BuilderStep earlier) {
        return line.equals(earlier.line) && layers.get(0).builder.equals(earlier.layers.get(0).builder);
    }
}
