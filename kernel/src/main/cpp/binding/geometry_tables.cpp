// The curves of all edges, or the surfaces of all faces, packed as numbers in one call.
#include "binding/geometry_tables.h"

#include "algorithms/normals.h"
#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <GeomConvert.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopExp_Explorer.hxx>

namespace amalgam {

namespace {

enum Form { LINE, CONIC, SPLINE };

// The fractions of an edge at which normals are sampled. They are uneven, so that no symmetry hides a crease.
constexpr double STATIONS[] = {0.13, 0.47, 0.89};

struct Side {
    int face;
    Numbers normals;
};

Numbers conic(const gp_Ax2 &frame, double major, double minor, const BRepAdaptor_Curve &curve) {
    Numbers numbers;
    append(numbers, frame.Location().XYZ());
    append(numbers, frame.XDirection().XYZ() * major);
    append(numbers, frame.YDirection().XYZ() * minor);
    numbers.insert(numbers.end(), {curve.FirstParameter(), curve.LastParameter()});
    return numbers;
}

Numbers spline(const TopoDS_Edge &edge, GeomAbs_CurveType type) {
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
    require(!whole.IsNull(), "an edge has no curve");
    if (!whole->IsPeriodic()) {
        first = std::max(first, whole->FirstParameter());
        last = std::min(last, whole->LastParameter());
    }
    const Handle(Geom_Curve) piece = new Geom_TrimmedCurve(whole, first, last);
    const Handle(Geom_BSplineCurve) curve =
        type < GeomAbs_OffsetCurve ? GeomConvert::CurveToBSplineCurve(piece)
                                   : GeomConvert_ApproxCurve(piece, tolerance::FIT, GeomAbs_C1, 500, 5).Curve();
    require(!curve.IsNull(), "an edge cannot be written as a spline");
    if (curve->IsPeriodic()) {
        curve->SetNotPeriodic();
    }
    Numbers numbers{static_cast<double>(curve->Degree()), static_cast<double>(curve->NbPoles())};
    for (int i = 1; i <= curve->NbPoles(); i++) {
        append(numbers, curve->Pole(i).XYZ());
        numbers.push_back(curve->Weight(i));
    }
    numbers.insert(numbers.end(), curve->KnotSequence().begin(), curve->KnotSequence().end());
    return numbers;
}

std::pair<Form, Numbers> curveOf(const TopoDS_Edge &edge) {
    const BRepAdaptor_Curve curve(edge);
    switch (curve.GetType()) {
    case GeomAbs_Line: {
        Numbers ends;
        append(ends, curve.Value(curve.FirstParameter()).XYZ());
        append(ends, curve.Value(curve.LastParameter()).XYZ());
        return {LINE, ends};
    }
    case GeomAbs_Circle:
        return {CONIC, conic(curve.Circle().Position(), curve.Circle().Radius(), curve.Circle().Radius(), curve)};
    case GeomAbs_Ellipse: {
        const gp_Elips ellipse = curve.Ellipse();
        return {CONIC, conic(ellipse.Position(), ellipse.MajorRadius(), ellipse.MinorRadius(), curve)};
    }
    default:
        return {SPLINE, spline(edge, curve.GetType())};
    }
}

Numbers normalsAlong(const TopoDS_Edge &edge, const Normals &normals) {
    double first = 0;
    double last = 0;
    const Handle(Geom2d_Curve) path = normals.surface.GetType() == GeomAbs_Plane
                                          ? Handle(Geom2d_Curve)()
                                          : BRep_Tool::CurveOnSurface(edge, normals.surface.Face(), first, last);
    Numbers numbers;
    for (double station : STATIONS) {
        append(numbers, normals.at(path.IsNull() ? gp_XY() : path->Value(first + station * (last - first)).XY()));
    }
    return numbers;
}

void appendCounted(Numbers &all, const Numbers &some) {
    all.push_back(static_cast<double>(some.size()));
    all.insert(all.end(), some.begin(), some.end());
}

gp_Ax1 axisOf(const BRepAdaptor_Surface &surface) {
    switch (surface.GetType()) {
    case GeomAbs_Cylinder:
        return surface.Cylinder().Axis();
    case GeomAbs_Cone:
        return surface.Cone().Axis();
    case GeomAbs_Sphere:
        return surface.Sphere().Position().Axis();
    case GeomAbs_Torus:
        return surface.Torus().Axis();
    case GeomAbs_SurfaceOfRevolution:
        return surface.AxeOfRevolution();
    default:
        return {};
    }
}

} // namespace

Numbers surveyEdges(Id shape) {
    const auto edges = partsOf(shapeOf(shape), TopAbs_EDGE);
    const auto faces = partsOf(shapeOf(shape), TopAbs_FACE);
    std::vector<std::vector<Side>> sides(edges.Extent() + 1);
    for (int i = 1; i <= faces.Extent(); i++) {
        const Normals normals(TopoDS::Face(faces(i)));
        for (TopExp_Explorer edge(faces(i), TopAbs_EDGE); edge.More(); edge.Next()) {
            sides[edges.FindIndex(edge.Current())].push_back(
                {i - 1, normalsAlong(TopoDS::Edge(edge.Current()), normals)});
        }
    }
    Numbers all;
    for (int i = 1; i <= edges.Extent(); i++) {
        if (!BRep_Tool::Degenerated(TopoDS::Edge(edges(i)))) {
            const auto [form, numbers] = curveOf(TopoDS::Edge(edges(i)));
            all.push_back(form);
            appendCounted(all, numbers);
            all.push_back(static_cast<double>(sides[i].size()));
            for (const Side &side : sides[i]) {
                all.push_back(side.face);
                appendCounted(all, side.normals);
            }
        }
    }
    return all;
}

Numbers surveyFaces(Id shape) {
    const auto faces = partsOf(shapeOf(shape), TopAbs_FACE);
    Numbers all;
    for (int i = 1; i <= faces.Extent(); i++) {
        const Normals normals(TopoDS::Face(faces(i)));
        const BRepAdaptor_Surface &surface = normals.surface;
        const int steps = surface.GetType() == GeomAbs_Plane ? 1 : 5;
        Numbers samples;
        for (int k = 0; k < steps * steps; k++) {
            const gp_XY uv = normals.within((k / steps + 0.5) / steps, (k % steps + 0.5) / steps);
            append(samples, surface.Value(uv.X(), uv.Y()).XYZ());
            append(samples, normals.at(uv));
        }
        Numbers turn;
        append(turn, axisOf(surface).Location().XYZ());
        append(turn, axisOf(surface).Direction().XYZ());
        for (double v : {surface.FirstVParameter(), surface.LastVParameter()}) {
            append(turn, surface.Value(surface.FirstUParameter(), v).XYZ());
        }
        turn.push_back(surface.LastUParameter() - surface.FirstUParameter());
        all.push_back(surface.GetType());
        appendCounted(all, samples);
        appendCounted(all, turn);
    }
    return all;
}

} // namespace amalgam
