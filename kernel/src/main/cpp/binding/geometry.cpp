// Queries on the curve of one edge or the surface of one face.
#include "binding/geometry.h"

#include "algorithms/flatness.h"
#include "convert.h"

#include <BOPTools_AlgoTools3D.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepLib_FindSurface.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom_Plane.hxx>
#include <IntTools_Context.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <ShapeAnalysis_Surface.hxx>

namespace amalgam {

namespace {

constexpr int FIRST_SURFACE_TYPE = GeomAbs_OtherCurve + 1;

Numbers round(double radius, const gp_Ax1 &axis) {
    Numbers result{radius};
    append(result, axis.Location().XYZ());
    append(result, axis.Direction().XYZ());
    return result;
}

} // namespace

int geometryType(Id id) {
    if (shapeOf(id).ShapeType() == TopAbs_EDGE) {
        return BRepAdaptor_Curve(TopoDS::Edge(shapeOf(id))).GetType();
    }
    const TopoDS_Face &face = TopoDS::Face(shapeOf(id));
    const GeomAbs_SurfaceType type = BRepAdaptor_Surface(face, false).GetType();
    // Lofts and sweeps describe flat faces as splines.
    const bool flat = type > GeomAbs_Torus && isFlat(face);
    return FIRST_SURFACE_TYPE + (flat ? GeomAbs_Plane : type);
}

Numbers roundGeometry(Id id) {
    if (shapeOf(id).ShapeType() == TopAbs_EDGE) {
        const BRepAdaptor_Curve curve(TopoDS::Edge(shapeOf(id)));
        return curve.GetType() == GeomAbs_Circle ? round(curve.Circle().Radius(), curve.Circle().Axis())
                                                 : round(curve.Ellipse().MajorRadius(), curve.Ellipse().Axis());
    }
    const BRepAdaptor_Surface surface(TopoDS::Face(shapeOf(id)), false);
    switch (surface.GetType()) {
    case GeomAbs_Cylinder:
        return round(surface.Cylinder().Radius(), surface.Cylinder().Axis());
    case GeomAbs_Cone:
        return round(surface.Cone().RefRadius(), surface.Cone().Axis());
    case GeomAbs_Sphere:
        return round(surface.Sphere().Radius(), surface.Sphere().Position().Axis());
    default:
        return round(surface.Torus().MinorRadius(), surface.Torus().Axis());
    }
}

Numbers alongEdge(Id edge, double fraction) {
    BRepAdaptor_Curve curve(TopoDS::Edge(shapeOf(edge)));
    const bool backwards = shapeOf(edge).Orientation() == TopAbs_REVERSED;
    const double forward = backwards ? 1 - fraction : fraction;
    double parameter = forward <= 0 ? curve.FirstParameter() : curve.LastParameter();
    if (forward > 0 && forward < 1) {
        const double distance = forward * GCPnts_AbscissaPoint::Length(curve, tolerance::ROUNDING);
        parameter = GCPnts_AbscissaPoint(tolerance::ROUNDING, curve, distance, curve.FirstParameter()).Parameter();
    }
    gp_Pnt point;
    gp_Vec tangent;
    curve.D1(parameter, point, tangent);
    if (tangent.Magnitude() < tolerance::ROUNDING) {
        // The derivative vanishes where control points coincide.
        const double step = tolerance::CUSP_STEP * (curve.LastParameter() - curve.FirstParameter());
        tangent = curve.DN(parameter + (forward < 0.5 ? step : -step), 1);
    }
    Numbers result;
    append(result, point.XYZ());
    append(result, tangent.Normalized().XYZ() * (backwards ? -1 : 1));
    return result;
}

Numbers pointAt(Id edge, double parameter) {
    Numbers result;
    append(result, BRepAdaptor_Curve(TopoDS::Edge(shapeOf(edge))).Value(parameter).XYZ());
    return result;
}

double fractionNearest(Id edge, const Numbers &point) {
    BRepAdaptor_Curve curve(TopoDS::Edge(shapeOf(edge)));
    gp_Pnt projected;
    double parameter = 0;
    ShapeAnalysis_Curve().Project(curve, xyzAt(point), tolerance::ROUNDING, projected, parameter);
    parameter = std::min(std::max(parameter, curve.FirstParameter()), curve.LastParameter());
    const double fraction =
        GCPnts_AbscissaPoint::Length(curve, curve.FirstParameter(), parameter, tolerance::ROUNDING) /
        GCPnts_AbscissaPoint::Length(curve, tolerance::ROUNDING);
    return shapeOf(edge).Orientation() == TopAbs_REVERSED ? 1 - fraction : fraction;
}

Numbers normalNear(Id id, const Numbers &point) {
    const TopoDS_Face &face = TopoDS::Face(shapeOf(id));
    const gp_Pnt2d uv = ShapeAnalysis_Surface(BRep_Tool::Surface(face)).ValueOfUV(xyzAt(point), tolerance::ROUNDING);
    gp_Pnt onSurface;
    gp_Vec normal;
    BRepGProp_Face(face).Normal(uv.X(), uv.Y(), onSurface, normal);
    Numbers result;
    append(result, normal.Normalized().XYZ());
    return result;
}

Numbers pointOnFace(Id face) {
    gp_Pnt point;
    gp_Pnt2d uv;
    const Handle(IntTools_Context) context = new IntTools_Context;
    require(BOPTools_AlgoTools3D::PointInFace(TopoDS::Face(shapeOf(face)), point, uv, context) == 0,
            "no point was found inside the face");
    Numbers result;
    append(result, point.XYZ());
    return result;
}

Numbers planeThrough(Id shape) {
    const BRepLib_FindSurface search(shapeOf(shape), tolerance::FIT, true);
    Numbers result;
    if (search.Found()) {
        const gp_Pln plane = Handle(Geom_Plane)::DownCast(search.Surface())->Pln().Transformed(search.Location());
        append(result, plane.Location().XYZ());
        append(result, plane.Axis().Direction().XYZ());
    }
    return result;
}

} // namespace amalgam
