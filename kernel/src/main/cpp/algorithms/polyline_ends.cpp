#include "algorithms/polyline_ends.h"

#include <BRep_Tool.hxx>
#include <IMeshData_Curve.hxx>
#include <IMeshData_Edge.hxx>
#include <IMeshData_PCurve.hxx>
#include <TopExp.hxx>
#include <TopoDS_Vertex.hxx>

namespace amalgam {

namespace {

// A closed edge needs this many points to enclose anything.
constexpr int MIN_POINTS = 4;

// Whether the polyline doubles back at an inner point, in the parameters of any of its faces.
bool doublesBack(const IMeshData_Edge &edge, int index) {
    bool found = false;
    for (int c = 0; c < edge.PCurvesNb(); c++) {
        IMeshData_PCurve &curve = *edge.GetPCurve(c);
        if (curve.ParametersNb() != edge.GetCurve()->ParametersNb()) {
            return false;
        }
        const gp_XY here = curve.GetPoint(index).XY();
        found = found || (here - curve.GetPoint(index - 1).XY()) * (curve.GetPoint(index + 1).XY() - here) < 0;
    }
    return found;
}

void trimAt(IMeshData_Edge &edge, const TopoDS_Vertex &vertex, bool atStart) {
    IMeshData_Curve &curve = *edge.GetCurve();
    while (!vertex.IsNull() && curve.ParametersNb() > MIN_POINTS) {
        const int index = atStart ? 1 : curve.ParametersNb() - 2;
        if (curve.GetPoint(index).Distance(BRep_Tool::Pnt(vertex)) > BRep_Tool::Tolerance(vertex) ||
            !doublesBack(edge, index)) {
            return;
        }
        curve.RemovePoint(index);
        for (int c = 0; c < edge.PCurvesNb(); c++) {
            edge.GetPCurve(c)->RemovePoint(index);
        }
    }
}

} // namespace

void trimOvershoots(IMeshData_Edge &edge) {
    if (!edge.GetDegenerated()) {
        trimAt(edge, TopExp::FirstVertex(edge.GetEdge()), true);
        trimAt(edge, TopExp::LastVertex(edge.GetEdge()), false);
    }
}

} // namespace amalgam
