package amalgam.testing

/** The text of small SVG and DXF files. */
class Drawings {

    static String svg(String body, String page = 'width="100mm" height="100mm" viewBox="0 0 100 100"') {
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' $page>$body</svg>"
    }

    /** Groups are written with spaces between them. */
    static String dxf(String entities, String blocks = '') {
        "0 SECTION 2 BLOCKS $blocks 0 ENDSEC 0 SECTION 2 ENTITIES $entities 0 ENDSEC 0 EOF".tokenize().join('\n')
    }

    static String lines(List... points) {
        points.toList().collate(2, 1, false).collect { a, b -> "0 LINE 10 ${a[0]} 20 ${a[1]} 11 ${b[0]} 21 ${b[1]} " }.join()
    }

    static String circle(Number x, Number radius) {
        "0 CIRCLE 10 $x 20 0 40 $radius "
    }

}
