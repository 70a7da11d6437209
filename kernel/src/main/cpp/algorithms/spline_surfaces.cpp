// Tensor-product B-spline surfaces by interpolation, with not-a-knot ends (de Boor, A Practical Guide to Splines).
#include "algorithms/spline_surfaces.h"

#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRep_Tool.hxx>
#include <BSplCLib.hxx>
#include <GeomConvert.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <GeomFill_BSplineCurves.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TColStd_Array1OfInteger.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <TColStd_Array2OfReal.hxx>
#include <TColgp_Array2OfPnt.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <algorithm>
#include <numeric>

namespace amalgam {

namespace {

constexpr int GRID_DEGREE = 3;
constexpr int MOTION_DEGREE = 5;
constexpr int MATRIX = 12;
// A closed grid is continued by so many rows each way. The effect of an end falls to 0.27 of itself with each.
constexpr int OVERLAP = 16;

// The splines of an odd degree, or of a lower one for few sites, that can pass given values at given parameters.
struct Basis {
    Basis(const Numbers &parameters, int wanted)
        : sites(parameters), count(static_cast<int>(sites.size())), degree(std::min(wanted, count - 1)),
          knots(1, count - degree + 1), repeats(1, count - degree + 1) {
        for (int i = 2; i < knots.Length(); i++) {
            knots(i) = sites[degree / 2 + i - 1];
        }
        knots(1) = sites.front();
        knots(knots.Length()) = sites.back();
        repeats.Init(1);
        repeats(1) = repeats(repeats.Length()) = degree + 1;
    }

    // Turns one run of values for each site into as many poles.
    void solve(double *values, int width) const {
        TColStd_Array1OfReal flat(1, count + degree + 1);
        BSplCLib::KnotSequence(knots, repeats, flat);
        TColStd_Array1OfInteger orders(1, count);
        orders.Init(0);
        int problem = 0;
        BSplCLib::Interpolate(degree, flat, TColStd_Array1OfReal(sites.front(), 1, count), orders, width, *values,
                              problem);
        require(problem == 0, "no spline passes through the points");
    }

    Numbers sites;
    int count;
    int degree;
    TColStd_Array1OfReal knots;
    TColStd_Array1OfInteger repeats;
};

// The rows of a grid, in the order in which a spline passes them. The last row of a closed grid repeats the first.
Indices order(int count, bool closed) {
    Indices rows;
    for (int i = closed ? -OVERLAP : 0; i < count + (closed ? OVERLAP : 0); i++) {
        rows.push_back(closed ? (i + OVERLAP * (count - 1)) % (count - 1) : i);
    }
    return rows;
}

// Parameters that grow by the mean distance between neighbouring rows.
template <class Point> Numbers chordal(const Indices &rows, int columns, const Point &at) {
    Numbers sites{0};
    for (std::size_t i = 1; i < rows.size(); i++) {
        double sum = 0;
        for (int j = 0; j < columns; j++) {
            sum += (at(rows[i], j) - at(rows[i - 1], j)).Modulus();
        }
        sites.push_back(sites.back() + sum / columns);
    }
    return sites;
}

// Arcs become smooth polynomials, since OCCT cannot offset a surface with the double knots of a rational circle.
Handle(Geom_BSplineCurve) splineOf(const TopoDS_Edge &edge) {
    double first = 0;
    double last = 0;
    const Handle(Geom_Curve) whole = BRep_Tool::Curve(edge, first, last);
    const Handle(Geom_Curve) piece = new Geom_TrimmedCurve(whole, first, last);
    const GeomAbs_CurveType type = BRepAdaptor_Curve(edge).GetType();
    const Handle(Geom_BSplineCurve) curve =
        type == GeomAbs_Line || type == GeomAbs_BezierCurve || type == GeomAbs_BSplineCurve
            ? GeomConvert::CurveToBSplineCurve(piece)
            : GeomConvert_ApproxCurve(piece, tolerance::COINCIDENT, GeomAbs_C2, 200, 9).Curve();
    require(!curve.IsNull(), "an edge cannot be written as a spline");
    if (curve->IsPeriodic()) {
        curve->SetNotPeriodic();
    }
    if (edge.Orientation() == TopAbs_REVERSED) {
        curve->Reverse();
    }
    return curve;
}

Id faceOf(const Handle(Geom_Surface) & surface) {
    return keep(BRepBuilderAPI_MakeFace(surface, tolerance::FIT).Face());
}

} // namespace

Id throughGrid(const Numbers &points, int columns, bool closedDown, bool closedAcross) {
    const int rows = static_cast<int>(points.size()) / 3 / columns;
    const auto at = [&](int row, int column) { return xyzAt(points, row * columns + column); };
    const Indices down = order(rows, closedDown);
    const Indices across = order(columns, closedAcross);
    const Basis u(chordal(down, columns, at), GRID_DEGREE);
    const Basis v(chordal(across, rows, [&](int column, int row) { return at(row, column); }), GRID_DEGREE);
    Numbers values;
    for (int row : down) {
        for (int column : across) {
            append(values, at(row, column));
        }
        v.solve(&values[values.size() - 3 * across.size()], 3);
    }
    u.solve(values.data(), 3 * v.count);
    TColgp_Array2OfPnt poles(1, u.count, 1, v.count);
    for (int i = 0; i < u.count * v.count; i++) {
        poles(i / v.count + 1, i % v.count + 1) = xyzAt(values, i);
    }
    const Handle(Geom_BSplineSurface) surface =
        new Geom_BSplineSurface(poles, u.knots, v.knots, u.repeats, v.repeats, u.degree, v.degree);
    if (closedDown || closedAcross) {
        const int uSpare = closedDown ? OVERLAP : 0;
        const int vSpare = closedAcross ? OVERLAP : 0;
        surface->Segment(u.sites[uSpare], u.sites[u.count - 1 - uSpare], v.sites[vSpare],
                         v.sites[v.count - 1 - vSpare]);
    }
    return faceOf(surface);
}

// A matrix acts on a spline's poles as on its points, so only the matrices have to be interpolated.
Id carried(Id edge, const Numbers &matrices) {
    const Handle(Geom_BSplineCurve) curve = splineOf(TopoDS::Edge(shapeOf(edge)));
    Numbers times(matrices.size() / MATRIX);
    std::iota(times.begin(), times.end(), 0);
    const Basis motion(times, MOTION_DEGREE);
    Numbers m = matrices;
    motion.solve(m.data(), MATRIX);
    TColgp_Array2OfPnt poles(1, curve->NbPoles(), 1, motion.count);
    TColStd_Array2OfReal weights(1, curve->NbPoles(), 1, motion.count);
    for (int i = 1; i <= curve->NbPoles(); i++) {
        const gp_XYZ pole = curve->Pole(i).XYZ();
        for (int j = 0; j < motion.count; j++) {
            for (int axis = 0; axis < 3; axis++) {
                const double *row = &m[MATRIX * j + 4 * axis];
                poles(i, j + 1).SetCoord(axis + 1, pole.Dot({row[0], row[1], row[2]}) + row[3]);
            }
            weights(i, j + 1) = curve->Weight(i);
        }
    }
    return faceOf(new Geom_BSplineSurface(poles, weights, curve->Knots(), motion.knots, curve->Multiplicities(),
                                          motion.repeats, curve->Degree(), motion.degree));
}

Id coons(const Ids &sides) {
    std::vector<Handle(Geom_BSplineCurve)> curves;
    for (Id side : sides) {
        curves.push_back(splineOf(TopoDS::Edge(shapeOf(side))));
        curves.back()->IncreaseDegree(std::max(GRID_DEGREE, curves.back()->Degree()));
    }
    // OCCT needs ends that meet exactly.
    for (std::size_t i = 0; i < curves.size(); i++) {
        curves[(i + 1) % curves.size()]->SetPole(1, curves[i]->EndPoint());
    }
    return faceOf(GeomFill_BSplineCurves(curves.at(0), curves.at(1), curves.at(2), curves.at(3), GeomFill_StretchStyle)
                      .Surface());
}

} // namespace amalgam
