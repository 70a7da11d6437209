#include "algorithms/edge_extension.h"

#include "convert.h"

#include <BRep_GCurve.hxx>
#include <BRep_TEdge.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TColStd_HArray1OfReal.hxx>
#include <TColgp_HArray1OfPnt.hxx>
#include <TColgp_HArray1OfPnt2d.hxx>

namespace amalgam {

namespace {

constexpr int POINTS = 32;

// A curve that covers the range. A spline extrapolates, so a longer one is interpolated through samples of it.
template <class Interpolation, class Points, class Curve>
Curve covering(const Curve &curve, double first, double last) {
    if (curve.IsNull() || curve->IsPeriodic() ||
        (curve->FirstParameter() <= first + Precision::PConfusion() &&
         curve->LastParameter() >= last - Precision::PConfusion())) {
        return curve;
    }
    const Handle(Points) points = new Points(1, POINTS);
    const Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, POINTS);
    for (int i = 1; i <= POINTS; i++) {
        parameters->SetValue(i, first + (last - first) * (i - 1) / (POINTS - 1));
        points->SetValue(i, curve->Value(parameters->Value(i)));
    }
    Interpolation interpolation(points, parameters, false, Precision::PConfusion());
    interpolation.Perform();
    return interpolation.Curve().get();
}

} // namespace

void extendShortSplines(const TopoDS_Shape &shape) {
    const auto edges = partsOf(shape, TopAbs_EDGE);
    for (int i = 1; i <= edges.Extent(); i++) {
        for (const auto &each : Handle(BRep_TEdge)::DownCast(edges(i).TShape())->ChangeCurves()) {
            const auto curve = Handle(BRep_GCurve)::DownCast(each);
            if (each->IsCurve3D()) {
                each->Curve3D(
                    covering<GeomAPI_Interpolate, TColgp_HArray1OfPnt>(each->Curve3D(), curve->First(), curve->Last()));
            } else if (each->IsCurveOnSurface()) {
                each->PCurve(covering<Geom2dAPI_Interpolate, TColgp_HArray1OfPnt2d>(each->PCurve(), curve->First(),
                                                                                    curve->Last()));
            }
        }
    }
}

} // namespace amalgam
