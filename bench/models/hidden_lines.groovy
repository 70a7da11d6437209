// Prints the processor seconds and the length of the visible lines of an isometric view, as peer/hidden_lines.py does.
import amalgam.internal.curve2d.Overlaps
import amalgam.internal.hlr.PlacedBody
import amalgam.internal.hlr.VisibleLines
import amalgam.internal.shape.ShapeValue
import java.time.Duration

def shape = importBrep(param('file', 'part.brep'))
ShapeValue.of(shape).topo()

def clock = { -> ProcessHandle.current().info().totalCpuDuration().get() }
Duration start = clock()
def lines = VisibleLines.of(PlacedBody.of(ShapeValue.of(shape)), plane(origin: [0, 0, 0], normal: [1, -1, 1]))
def seconds = (clock() - start).toMillis() / 1000
def length = Overlaps.removed([lines.collectMany { it.sharp() + it.tangent() }])[0].sum { it.length() }

new File(param('report', 'hidden.txt')).text = "$seconds $length"
shape
