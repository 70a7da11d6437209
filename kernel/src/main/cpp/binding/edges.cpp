// Vertices, edges, wires and faces from their geometry.
#include "binding/edges.h"

#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepGProp.hxx>
#include <BRepLib.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GCE2d_MakeSegment.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeExtend_WireData.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Solid.hxx>
#include <ShapeFix_Wire.hxx>
#include <TColStd_Array1OfInteger.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <TColStd_HArray1OfBoolean.hxx>
#include <TColStd_HArray1OfReal.hxx>
#include <TColgp_Array1OfVec.hxx>
#include <TColgp_HArray1OfPnt.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Circ.hxx>
#include <gp_Elips.hxx>
#include <gp_Pln.hxx>

namespace amalgam {

namespace {

template <class Array, class Values> Array arrayOf(const Values &values) {
    return Array(values.front(), 1, static_cast<int>(values.size()));
}

Handle(TColgp_HArray1OfPnt) pointsOf(const Numbers &numbers) {
    Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, static_cast<int>(numbers.size() / 3));
    for (int i = 1; i <= points->Length(); i++) {
        points->SetValue(i, xyzAt(numbers, i - 1));
    }
    return points;
}

// A copy of a closed wire that runs the given way round.
TopoDS_Wire wound(Id id, const gp_Pln &plane, bool counterClockwise) {
    const TopoDS_Wire outline = TopoDS::Wire(copyOf(id));
    GProp_GProps enclosed;
    BRepGProp::SurfaceProperties(BRepBuilderAPI_MakeFace(plane, outline, false).Face(), enclosed);
    return (enclosed.Mass() > 0) == counterClockwise ? outline : TopoDS::Wire(outline.Reversed());
}

} // namespace

Id vertex(const Numbers &point) { return keep(BRepBuilderAPI_MakeVertex(xyzAt(point)).Shape()); }

Id line(const Numbers &from, const Numbers &to) {
    return keep(BRepBuilderAPI_MakeEdge(gp_Pnt(xyzAt(from)), gp_Pnt(xyzAt(to))).Shape());
}

Id ellipse(const Numbers &frame, double xRadius, double yRadius, double from, double to) {
    const gp_Ax2 axes = frameOf(frame);
    if (std::abs(xRadius - yRadius) < tolerance::ROUNDING) {
        return keep(BRepBuilderAPI_MakeEdge(gp_Circ(axes, xRadius), from, to).Shape());
    }
    if (xRadius > yRadius) {
        return keep(BRepBuilderAPI_MakeEdge(gp_Elips(axes, xRadius, yRadius), from, to).Shape());
    }
    const gp_Elips upright(axes.Rotated(axes.Axis(), M_PI_2), yRadius, xRadius);
    return keep(BRepBuilderAPI_MakeEdge(upright, from - M_PI_2, to - M_PI_2).Shape());
}

Id interpolated(const Numbers &points, const Numbers &tangents, bool periodic, bool magnitudes) {
    GeomAPI_Interpolate spline(pointsOf(points), periodic, tolerance::FIT);
    const int count = static_cast<int>(tangents.size() / 3);
    if (count == 2) {
        spline.Load(xyzAt(tangents), xyzAt(tangents, 1), !magnitudes);
    } else if (count > 2) {
        TColgp_Array1OfVec directions(1, count);
        for (int i = 1; i <= count; i++) {
            directions(i) = xyzAt(tangents, i - 1);
        }
        spline.Load(directions, new TColStd_HArray1OfBoolean(1, count, true), !magnitudes);
    }
    spline.Perform();
    return keep(BRepBuilderAPI_MakeEdge(spline.Curve()).Shape());
}

Id paced(const Numbers &points, const Numbers &times, const Numbers &endVelocities) {
    GeomAPI_Interpolate spline(pointsOf(points), new TColStd_HArray1OfReal(arrayOf<TColStd_Array1OfReal>(times)), false,
                               tolerance::ROUNDING);
    spline.Load(xyzAt(endVelocities), xyzAt(endVelocities, 1), false);
    spline.Perform();
    return keep(BRepBuilderAPI_MakeEdge(spline.Curve()).Shape());
}

Id bspline(int degree, const Numbers &poles, const Numbers &weights, const Numbers &knots, const Indices &repeats) {
    const Handle(Geom_Curve) curve =
        new Geom_BSplineCurve(pointsOf(poles)->Array1(), arrayOf<TColStd_Array1OfReal>(weights),
                              arrayOf<TColStd_Array1OfReal>(knots), arrayOf<TColStd_Array1OfInteger>(repeats), degree);
    return keep(BRepBuilderAPI_MakeEdge(curve).Shape());
}

Id helixTurn(double radius, double halfAngle, const Numbers &from, const Numbers &to) {
    Handle(Geom_Surface) surface = new Geom_CylindricalSurface(gp::XOY(), radius);
    if (halfAngle != 0) {
        surface = new Geom_ConicalSurface(gp::XOY(), halfAngle, radius);
    }
    const GCE2d_MakeSegment unrolled(gp_Pnt2d(from[0], from[1]), gp_Pnt2d(to[0], to[1]));
    const TopoDS_Edge onSurface = BRepBuilderAPI_MakeEdge(unrolled.Value(), surface);
    BRepLib::BuildCurves3d(onSurface, tolerance::COINCIDENT, GeomAbs_C2, 14, 100);
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) curve = BRep_Tool::Curve(onSurface, first, last);
    return keep(BRepBuilderAPI_MakeEdge(curve, first, last).Shape());
}

Id helicalBand(double radius, double rise, double bottom, double top, bool lefthand) {
    const Handle(Geom_Surface) surface = new Geom_CylindricalSurface(gp::XOY(), radius);
    const double left = lefthand ? rise : 0;
    const double right = rise - left;
    const gp_Pnt2d corners[] = {
        {0, bottom + left}, {2 * M_PI, bottom + right}, {2 * M_PI, top + right}, {0, top + left}};
    BRepBuilderAPI_MakeWire outline;
    for (int i = 0; i < 4; i++) {
        const gp_Pnt2d &from = corners[i];
        const gp_Pnt2d &to = corners[(i + 1) % 4];
        const TopoDS_Edge edge = BRepBuilderAPI_MakeEdge(GCE2d_MakeSegment(from, to).Value(), surface);
        BRepLib::BuildCurves3d(edge, tolerance::COINCIDENT, GeomAbs_C2, 14, 100);
        outline.Add(edge);
    }
    return keep(BRepBuilderAPI_MakeFace(surface, outline.Wire(), false).Shape());
}

Id trimmed(Id id, double from, double to) {
    const TopoDS_Edge &edge = TopoDS::Edge(shapeOf(id));
    BRepAdaptor_Curve measured(edge);
    const double length = GCPnts_AbscissaPoint::Length(measured, tolerance::ROUNDING);
    const bool backwards = edge.Orientation() == TopAbs_REVERSED;
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, first, last);
    const auto parameter = [&](double fraction) {
        const double found = GCPnts_AbscissaPoint(tolerance::ROUNDING, measured, fraction * length, first).Parameter();
        return std::min(std::max(found, first), last);
    };
    BRepBuilderAPI_MakeEdge piece(curve, parameter(backwards ? 1 - to : from), parameter(backwards ? 1 - from : to));
    return keep(piece.Shape().Oriented(edge.Orientation()));
}

Id wire(const Ids &edges, double tolerance) {
    const Handle(ShapeExtend_WireData) chain = new ShapeExtend_WireData;
    for (Id edge : edges) {
        chain->Add(TopoDS::Edge(copyOf(edge)));
    }
    ShapeFix_Wire joiner;
    joiner.Load(chain);
    joiner.SetPrecision(tolerance);
    joiner.SetMaxTolerance(2 * tolerance);
    joiner.FixConnected();
    TopoDS_Wire joined = joiner.Wire();
    joined.Closed(BRep_Tool::IsClosed(joined));
    return keep(joined);
}

Id planarFace(const Numbers &frame, Id outer, const Ids &holes) {
    const gp_Pln plane(frameOf(frame));
    BRepBuilderAPI_MakeFace face(plane, wound(outer, plane, true), false);
    for (Id hole : holes) {
        face.Add(wound(hole, plane, false));
    }
    return keep(face.Shape());
}

Id faceOn(Id face, Id wire) {
    ShapeFix_Face fix;
    fix.Init(BRep_Tool::Surface(TopoDS::Face(copyOf(face))), tolerance::COINCIDENT);
    fix.SetContext(new ShapeBuild_ReShape);
    fix.SetMaxTolerance(tolerance::CLEARANCE);
    fix.FixAddNaturalBoundMode() = 0;
    fix.FixMissingSeamMode() = 0;
    fix.Add(TopoDS::Wire(copyOf(wire)));
    fix.Perform();
    if (BRepTopAdaptor_FClass2d(fix.Face(), tolerance::ROUNDING).PerformInfinitePoint() != TopAbs_IN) {
        return keep(fix.Face());
    }
    // The wire runs clockwise, and so bounds a hole.
    TopoDS_Shape turned = fix.Face().EmptyCopied();
    BRep_Builder().Add(turned, TopoDS_Iterator(fix.Face()).Value().Reversed());
    return keep(turned);
}

Id sewn(const Ids &faces, double tolerance) {
    BRepBuilderAPI_Sewing sewing(tolerance);
    for (Id face : faces) {
        sewing.Add(copyOf(face));
    }
    sewing.Perform();
    const auto shells = partsOf(sewing.SewedShape(), TopAbs_SHELL);
    require(shells.Extent() == 1, "the faces do not join");
    return sewing.NbFreeEdges() > 0 ? keep(shells(1)) : keep(ShapeFix_Solid().SolidFromShell(TopoDS::Shell(shells(1))));
}

} // namespace amalgam
