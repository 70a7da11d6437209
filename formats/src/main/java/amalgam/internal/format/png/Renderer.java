package amalgam.internal.format.png;

import amalgam.internal.format.writing.PictureOptions;
import java.util.List;

/** Draws figures on a clear background. Where two lie on each other, the later shows, and an opaque one before glass. */
public final class Renderer {
    /** Layers of glass behind this many are left out. */
    private static final int MAX_LAYERS = 8;

    /** The strength of the edges of glass that are seen through glass. */
    private static final double BEHIND_GLASS = 0.3;

    private Renderer() {}

    /** A PNG file. Of the options, it takes the view and the size. */
    public static byte[] png(List<Figure> figures, PictureOptions options) {
        return canvas(new Scene(figures, options)).toPng();
    }

    private static Canvas canvas(Scene scene) {
        int[] opaque = scene.indicesOf(Finish::isOpaque);
        int[] glass = scene.indicesOf(finish -> !finish.isOpaque());
        Canvas canvas = new Canvas(scene.width, scene.height);
        VisibilityBuffer backdrop = new VisibilityBuffer(scene);
        backdrop.show(opaque);
        if (glass.length > 0) {
            VisibilityBuffer layer = new VisibilityBuffer(scene);
            layer.peel(backdrop, glass);
            new Ink(scene, backdrop, layer).draw(1, glass).print(canvas);
            for (int depth = 0; depth < MAX_LAYERS && !layer.isEmpty(); depth++) {
                Shader.shade(scene, layer, null, canvas);
                layer.peel(backdrop, glass);
            }
        }
        new Ink(scene, backdrop).draw(1, opaque).draw(BEHIND_GLASS, glass).print(canvas);
        if (!backdrop.isEmpty()) {
            Shader.shade(scene, backdrop, new AmbientOcclusion(scene, backdrop, opaque), canvas);
        }
        return canvas;
    }
}
