package amalgam.testing

/** Writes small IGES files. Each method that adds an entity gives its number. */
class IgesFile {

    static final int INCHES = 1
    static final int MILLIMETRES = 2

    private final List<String> directory = []
    private final List<String> parameters = []

    int unit = MILLIMETRES

    /** Whether what is added next shows only through an entity that refers to it. */
    boolean subordinate
    boolean hidden
    int color

    int add(int type, List values) {
        int entry = directory.size() + 1
        def lines = ([type] + values).collate(3)*.join(',').collect { it + ',' }
        lines[-1] = lines[-1][0..-2] + ';'
        def status = (hidden ? '01' : '00') + (subordinate ? '01' : '00') + '0000'
        directory << [type, parameters.size() + 1, 0, 0, 0, 0, 0, 0, status].collect { "$it".padLeft(8) }.join()
        directory << [type, 0, color, lines.size(), 0].collect { "$it".padLeft(8) }.join()
        parameters.addAll(lines.collect { it.padRight(64) + "$entry".padLeft(8) })
        entry
    }

    /** A bilinear B-spline surface. */
    int quad(List corners) {
        add(128, [1, 1, 1, 1, 0, 0, 1, 0, 0] + [0d, 0d, 1d, 1d] * 2 + [1d] * 4 + corners.flatten()*.toDouble() + [0d, 1d, 0d, 1d])
    }

    /** Loose faces that point either way, each short of its edges by a gap. */
    List<Integer> cube(List corner, Number side, Number gap = 0, int faces = 6) {
        (0..<faces).collect { face ->
            quad([[gap, side - gap], [gap, side - gap]].combinations().collect { across ->
                def point = across.plus(face.intdiv(2), [face % 2 * side])
                (0..2).collect { point[it] + corner[it] }
            })
        }
    }

    int subfigure(String name, List<Integer> members) {
        add(308, [0, "${name.length()}H$name", members.size()] + members)
    }

    int instance(int subfigure, double x) {
        add(408, [subfigure, x, 0d, 0d, 1d])
    }

    String getText() {
        def global = ['1H,,1H;,1Ha,1Ha,1Ha,1Ha,32,38,6,308,15,1Ha,1.,',
                      "$unit,2H${unit == INCHES ? 'IN' : 'MM'},1,0.1,15H20200101.000000,1.E-6,100.,,,11,0;"]
        def sections = [S: ['Größe'], G: global, D: directory, P: parameters]
        sections.T = [sections.collect { letter, lines -> letter + "${lines.size()}".padLeft(7) }.join()]
        sections.collect { letter, lines ->
            lines.withIndex(1).collect { line, number -> line.padRight(72) + letter + "$number".padLeft(7) + '\n' }.join()
        }.join()
    }

}
