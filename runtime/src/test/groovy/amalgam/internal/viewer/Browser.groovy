package amalgam.internal.viewer

import amalgam.internal.support.Json
import amalgam.testing.Scripts
import java.awt.Color
import java.awt.Rectangle
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import javax.imageio.ImageIO

/** A page in headless Chromium. It has the methods that browser.mjs offers. */
class Browser implements AutoCloseable {

    private final Process process = new ProcessBuilder('node', Path.of(Browser.getResource('browser.mjs').toURI()).toString(),
        Scripts.CHECKOUT.resolve('build/tools').toString()).redirectError(ProcessBuilder.Redirect.INHERIT).start()
    private final BufferedReader answers = process.inputStream.newReader('UTF-8')

    def methodMissing(String name, Object arguments) {
        process.outputStream.write((Json.write([name, *arguments]).replace('\n', '') + '\n').getBytes('UTF-8'))
        process.outputStream.flush()
        def answer = Json.parse(answers.readLine() ?: '{"error": "the browser has gone"}', 'the answer')
        if (answer.error) {
            throw new AssertionError(answer.error)
        }
        answer.result
    }

    /** Waits until an element shows a text, and gives all that it shows. */
    String see(String selector, String text) {
        waitForSelector("$selector:has-text(\"$text\")")
        innerText(selector)
    }

    /** The box round the clearly magenta pixels on the canvas, a colour that the page itself does not use; or null. */
    Rectangle magenta(String selector = 'canvas') {
        def image = ImageIO.read(new ByteArrayInputStream(picture(selector).decodeBase64()))
        boxRound(image.getRGB(0, 0, image.width, image.height, null, 0, image.width), image.width)
    }

    /** Whether the middle of the canvas's left side is light. */
    boolean isLight() {
        def image = ImageIO.read(new ByteArrayInputStream(picture().decodeBase64()))
        new Color(image.getRGB(3, image.height.intdiv(2))).green > 128
    }

    void clickCanvas(Number x, Number y) {
        click('canvas', [position: [x: x, y: y]])
    }

    @Override
    void close() {
        process.outputStream.close()
        if (!process.waitFor(20, TimeUnit.SECONDS)) {
            process.destroy()
        }
    }

    @groovy.transform.CompileStatic
    private static Rectangle boxRound(int[] pixels, int width) {
        Rectangle box = null
        for (int i = 0; i < pixels.length; i++) {
            Color color = new Color(pixels[i])
            if (color.red > color.green + 70 && Math.abs(color.red - color.blue) < 12) {
                Rectangle pixel = new Rectangle(i % width, Math.floorDiv(i, width), 1, 1)
                box = box == null ? pixel : box.union(pixel)
            }
        }
        box
    }

}
