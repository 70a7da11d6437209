package amalgam.internal.format.png;

/** An image that is built from front to back. Its channels are sRGB from 0 to 1, multiplied by their alpha. */
final class Canvas {
    private final int width;
    private final int height;
    private final float[] channels;

    Canvas(int width, int height) {
        this.width = width;
        this.height = height;
        channels = new float[4 * width * height];
    }

    /** Puts a colour, which is multiplied by its alpha, behind what a pixel has. */
    void under(int x, int y, float... color) {
        int at = 4 * (y * width + x);
        float left = 1 - channels[at + 3];
        for (int channel = 0; channel < 4; channel++) {
            channels[at + channel] += left * color[channel];
        }
    }

    byte[] toPng() {
        return PngEncoder.encode(width, height, this::row);
    }

    /** Eight bits a channel, not multiplied by alpha. */
    private void row(byte[] bytes, int y) {
        for (int i = 0; i < bytes.length; i += 4) {
            int at = y * bytes.length + i;
            float alpha = channels[at + 3];
            float factor = alpha < 0.002f ? 0 : 255 / alpha;
            bytes[i] = (byte) (channels[at] * factor + 0.5f);
            bytes[i + 1] = (byte) (channels[at + 1] * factor + 0.5f);
            bytes[i + 2] = (byte) (channels[at + 2] * factor + 0.5f);
            bytes[i + 3] = (byte) (alpha * 255 + 0.5f);
        }
    }
}
