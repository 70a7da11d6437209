// The isometry from the plane to a cylinder or a cone, applied to a face or a wire.
#include "algorithms/wrapping.h"

#include "convert.h"

#include <AdvApprox_ApproxAFunction.hxx>
#include <AdvApprox_EvaluatorFunction.hxx>
#include <AdvApprox_PrefAndRec.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_Line.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <TColStd_HArray1OfInteger.hxx>
#include <TColStd_HArray1OfReal.hxx>
#include <TColgp_Array1OfPnt.hxx>
#include <TColgp_Array1OfPnt2d.hxx>
#include <TopTools_DataMapOfShapeShape.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>
#include <cmath>

namespace amalgam {

namespace {

constexpr int MAX_DEGREE = 8;
constexpr int MAX_SPANS = 2000;

// Takes XY to the parameters of the surface. The angle `middle` goes to half a turn, opposite the surface's seam.
struct Development {
    gp_Pnt2d at(const gp_Pnt &point) const {
        const double x = bend * point.X();
        const double y = 1 + bend * point.Y();
        const double angle = bend == 0 ? point.X() / radius : std::atan2(x, y) / (bend * radius);
        return {angle - middle + M_PI, (x * point.X() + (1 + y) * point.Y()) / (1 + std::hypot(x, y))};
    }

    gp_Vec2d rate(const gp_Pnt &point, const gp_Vec &velocity) const {
        const double x = bend * point.X();
        const double y = 1 + bend * point.Y();
        return {(y * velocity.X() - x * velocity.Y()) / (radius * (x * x + y * y)),
                (x * velocity.X() + y * velocity.Y()) / std::hypot(x, y)};
    }

    Handle(Geom_Surface) surface;
    double radius;
    // One over the distance from the apex to the origin; zero for a cylinder.
    double bend;
    double middle;
};

// A flat curve's image, as two parameters and three coordinates. Fitted together, they keep in step.
struct Image : AdvApprox_EvaluatorFunction {
    Image(const BRepAdaptor_Curve &flat, const Development &map) : flat(flat), map(map) {}

    void Evaluate(int *, double *, double *parameter, int *derivative, double *result, int *error) override {
        gp_Pnt point;
        gp_Vec velocity;
        flat.D1(*parameter, point, velocity);
        const gp_Pnt2d uv = map.at(point);
        const gp_Vec2d rate = map.rate(point, velocity);
        gp_Vec du;
        gp_Vec dv;
        map.surface->D1(uv.X(), uv.Y(), point, du, dv);
        (*derivative == 0 ? uv.XY() : rate.XY()).Coord(result[0], result[1]);
        (*derivative == 0 ? point.XYZ() : (du * rate.X() + dv * rate.Y()).XYZ()).Coord(result[2], result[3], result[4]);
        *error = 0;
    }

    const BRepAdaptor_Curve &flat;
    const Development &map;
};

struct Track {
    Handle(Geom_Curve) inSpace;
    Handle(Geom2d_Curve) onSurface;
    double first;
    double last;
    double error;
    bool backwards;
};

// Whether a curve's image keeps one parameter, 1 or 2, and so is a line or a circle.
bool keeps(const BRepAdaptor_Curve &flat, const Development &map, int parameter) {
    const double start = map.at(flat.Value(flat.FirstParameter())).Coord(parameter);
    const auto stays = [&](double share) {
        const gp_Pnt point = flat.Value(flat.FirstParameter() * (1 - share) + flat.LastParameter() * share);
        return std::abs(map.at(point).Coord(parameter) - start) < tolerance::ROUNDING;
    };
    return flat.GetType() <= GeomAbs_Circle && stays(0.37) && stays(1);
}

Track fitted(const BRepAdaptor_Curve &flat, const Development &map) {
    const auto limit = [](double value) {
        return Handle(TColStd_HArray1OfReal)(new TColStd_HArray1OfReal(1, 1, value));
    };
    TColStd_Array1OfReal joints(1, flat.NbIntervals(GeomAbs_C2) + 1);
    TColStd_Array1OfReal knots(1, flat.NbIntervals(GeomAbs_CN) + 1);
    flat.Intervals(joints, GeomAbs_C2);
    flat.Intervals(knots, GeomAbs_CN);
    const double reach = std::max(1.0, map.radius);
    const Image image(flat, map);
    const AdvApprox_ApproxAFunction fit(0, 1, 1, {}, limit(tolerance::COINCIDENT / reach), limit(tolerance::COINCIDENT),
                                        flat.FirstParameter(), flat.LastParameter(), GeomAbs_C1, MAX_DEGREE, MAX_SPANS,
                                        image, AdvApprox_PrefAndRec(joints, knots));
    require(fit.HasResult(), "an edge cannot be laid on the surface");
    TColgp_Array1OfPnt poles(1, fit.NbPoles());
    TColgp_Array1OfPnt2d poles2d(1, fit.NbPoles());
    fit.Poles(1, poles);
    fit.Poles2d(1, poles2d);
    return {new Geom_BSplineCurve(poles, fit.Knots()->Array1(), fit.Multiplicities()->Array1(), fit.Degree()),
            new Geom2d_BSplineCurve(poles2d, fit.Knots()->Array1(), fit.Multiplicities()->Array1(), fit.Degree()),
            flat.FirstParameter(),
            flat.LastParameter(),
            2 * (fit.MaxError(3, 1) + reach * fit.MaxError(2, 1)),
            false};
}

Track trackOf(const BRepAdaptor_Curve &flat, const Development &map) {
    const gp_Pnt2d from = map.at(flat.Value(flat.FirstParameter()));
    const gp_Pnt2d to = map.at(flat.Value(flat.LastParameter()));
    const auto exact = [](const Handle(Geom_Curve) &curve, const gp_Lin2d &line, double start, double end) {
        return Track{curve, new Geom2d_Line(line), std::min(start, end), std::max(start, end), 0, end < start};
    };
    if (keeps(flat, map, 1)) {
        return exact(map.surface->UIso(from.X()), {{from.X(), 0}, gp_Dir2d(0, 1)}, from.Y(), to.Y());
    }
    if (keeps(flat, map, 2)) {
        return exact(map.surface->VIso(from.Y()), {{0, from.Y()}, gp_Dir2d(1, 0)}, from.X(), to.X());
    }
    return fitted(flat, map);
}

// Builds the same topology again, on the surface.
class Wrapper {
public:
    explicit Wrapper(const Development &map) : map(map) {}

    TopoDS_Shape imageOf(const TopoDS_Shape &flat) {
        if (!images.IsBound(flat)) {
            images.Bind(flat, made(flat.Oriented(TopAbs_FORWARD)));
        }
        return images(flat).Composed(flat.Orientation());
    }

private:
    TopoDS_Shape made(const TopoDS_Shape &flat) {
        switch (flat.ShapeType()) {
        case TopAbs_VERTEX: {
            const gp_Pnt2d uv = map.at(BRep_Tool::Pnt(TopoDS::Vertex(flat)));
            TopoDS_Vertex vertex;
            builder.MakeVertex(vertex, map.surface->Value(uv.X(), uv.Y()), BRep_Tool::Tolerance(TopoDS::Vertex(flat)));
            return vertex;
        }
        case TopAbs_EDGE:
            return edge(TopoDS::Edge(flat));
        default:
            TopoDS_Wire wire;
            builder.MakeWire(wire);
            for (TopoDS_Iterator child(flat); child.More(); child.Next()) {
                builder.Add(wire, imageOf(child.Value()));
            }
            wire.Closed(flat.Closed());
            return wire;
        }
    }

    TopoDS_Shape edge(const TopoDS_Edge &flat) {
        const Track track = trackOf(BRepAdaptor_Curve(flat), map);
        const double slack = tolerance::COINCIDENT + track.error;
        TopoDS_Edge image;
        builder.MakeEdge(image, track.inSpace, slack);
        builder.UpdateEdge(image, track.onSurface, map.surface, {}, slack);
        builder.Range(image, track.first, track.last);
        for (TopoDS_Iterator end(flat); end.More(); end.Next()) {
            const TopoDS_Vertex vertex = TopoDS::Vertex(imageOf(end.Value()));
            builder.UpdateVertex(vertex, BRep_Tool::Tolerance(TopoDS::Vertex(end.Value())) + slack);
            builder.Add(image, vertex.Composed(track.backwards ? TopAbs_REVERSED : TopAbs_FORWARD));
        }
        return track.backwards ? image.Reversed() : image;
    }

    const Development &map;
    BRep_Builder builder;
    TopTools_DataMapOfShapeShape images;
};

} // namespace

Id wrapped(Id flat, const Numbers &frame, double radius, double halfAngle, double middle) {
    const gp_Ax2 axes = frameOf(frame).Rotated(frameOf(frame).Axis(), middle - M_PI);
    Handle(Geom_Surface) surface = new Geom_CylindricalSurface(axes, radius);
    if (halfAngle != 0) {
        surface = new Geom_ConicalSurface(axes, halfAngle, radius);
    }
    const Development map{surface, radius, std::sin(halfAngle) / radius, middle};
    Wrapper wrapper(map);
    if (shapeOf(flat).ShapeType() != TopAbs_FACE) {
        return keep(wrapper.imageOf(shapeOf(flat)));
    }
    // The wires are taken as the face shows them, whichever way its own plane faces.
    TopoDS_Face face;
    BRep_Builder().MakeFace(face, surface, tolerance::COINCIDENT);
    for (TopoDS_Iterator wire(shapeOf(flat)); wire.More(); wire.Next()) {
        BRep_Builder().Add(face, wrapper.imageOf(wire.Value()));
    }
    return keep(face);
}

} // namespace amalgam
