"""usage: hidden_lines.py FILE. Prints the processor seconds and the visible length of an isometric view by HLRBRep."""

import sys
import time

from build123d import Compound, import_brep
from OCP.BRepLib import BRepLib
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape


def main() -> None:
    shape = import_brep(sys.argv[1])
    start = time.process_time()
    algorithm = HLRBRep_Algo()
    algorithm.Add(shape.wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(1, -1, 1))))
    algorithm.Update()
    algorithm.Hide()
    lines = HLRBRep_HLRToShape(algorithm)
    visible = [lines.VCompound(), lines.Rg1LineVCompound(), lines.OutLineVCompound()]
    seconds = time.process_time() - start
    length = 0.0
    for group in visible:
        if not group.IsNull():
            BRepLib.BuildCurves3d_s(group)
            length += sum(edge.length for edge in Compound(group).edges())
    print(seconds, length)


if __name__ == "__main__":
    main()
