// Mass properties. The divergence theorem and Green's theorem turn them into integrals along edges, which adaptive
// Gauss-Kronrod quadrature evaluates. OCCT's own are several per cent off on extruded ellipses, offset surfaces and
// long splines.
#include "algorithms/integration.h"

#include "convert.h"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepTools.hxx>
#include <Bnd_Box.hxx>
#include <OSD_Parallel.hxx>
#include <TopExp_Explorer.hxx>
#include <gp_Cylinder.hxx>
#include <math.hxx>
#include <math_Vector.hxx>
#include <optional>

namespace amalgam {

namespace {

constexpr int MAX_HALVINGS = 9;
// Only a face that a failed operation has folded over itself needs more.
constexpr int MAX_HALVINGS_PER_FACE = 20000;
constexpr int MAX_SPANS = 16;
constexpr int MIN_PARALLEL_FACES = 16;

// The area is carried along as the scale against which errors are judged.
struct Sum {
    double area = 0;
    double size = 0;
    gp_XYZ moment;

    void add(const Sum &other, double weight) {
        area += other.area * weight;
        size += other.size * weight;
        moment += other.moment * weight;
    }
};

// Gauss's 7 points are every second one of Kronrod's 15; the difference between their sums shows the error.
struct Rule {
    math_Vector points{1, 15};
    math_Vector weights{1, 15};
    math_Vector roughWeights{1, 7};

    Rule() {
        math_Vector roughPoints(1, 7);
        math::KronrodPointsAndWeights(15, points, weights);
        math::OrderedGaussPointsAndWeights(7, roughPoints, roughWeights);
    }
};

// Halves the interval until the error is small beside the interval's own area plus `floor`, or the budget is spent.
template <class Function>
Sum integral(const Function &function, double from, double to, double floor, int &budget, int halvings = 0) {
    static const Rule rule;
    const double half = (to - from) / 2;
    Sum fine;
    Sum error;
    for (int i = 1; i <= 15; i++) {
        const Sum value = function(from + half * (1 + rule.points(i)));
        fine.add(value, half * rule.weights(i));
        error.add(value, half * (rule.weights(i) - (i % 2 == 0 ? rule.roughWeights(i / 2) : 0)));
    }
    const double allowed = tolerance::INTEGRATION * (std::abs(fine.area) + floor);
    if (halvings == MAX_HALVINGS || budget <= 0 ||
        std::abs(error.area) + std::abs(error.size) + error.moment.Modulus() <= allowed) {
        return fine;
    }
    budget--;
    Sum halves = integral(function, from, from + half, floor, budget, halvings + 1);
    halves.add(integral(function, from + half, to, floor, budget, halvings + 1), 1);
    return halves;
}

// Positions are shifted and scaled, so that all the integrals are of one magnitude. With a coordinate from 1 to 3,
// rather than 0, each point is weighted by that coordinate, which raises the moments by one order.
class FaceIntegral {
public:
    FaceIntegral(const TopoDS_Shape &shape, int ofDimension, const gp_XYZ &from, double inUnit, int byCoordinate)
        : face(TopoDS::Face(shape.Oriented(TopAbs_FORWARD))), surface(face, false), dimension(ofDimension),
          coordinate(byCoordinate), origin(from), unit(inUnit),
          outwards(shape.Orientation() == TopAbs_REVERSED ? -1 : 1) {
        double uLast = 0;
        double vFirst = 0;
        double vLast = 0;
        BRepTools::UVBounds(face, uFirst, uLast, vFirst, vLast);
        breadth = std::abs(at((uFirst + uLast) / 2, (vFirst + vLast) / 2).area * (uLast - uFirst));
        scale = breadth * (vLast - vFirst);
        // The edges share the error that a face may have: like ones, as on a gear, all err the same way.
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            edges++;
        }
        if (surface.GetType() == GeomAbs_Cylinder) {
            cylinder = surface.Cylinder();
        }
        spans = surface.GetType() > GeomAbs_Torus ? std::min(MAX_SPANS, surface.NbUIntervals(GeomAbs_CN)) : 1;
    }

    Sum total() const {
        Sum sum;
        for (TopExp_Explorer edge(face, TopAbs_EDGE); edge.More(); edge.Next()) {
            const TopAbs_Orientation way = edge.Current().Orientation();
            if (way == TopAbs_FORWARD || way == TopAbs_REVERSED) {
                sum.add(along(BRepAdaptor_Curve2d(TopoDS::Edge(edge.Current()), face)), way == TopAbs_FORWARD ? 1 : -1);
            }
        }
        return sum;
    }

private:
    Sum at(double u, double v) const {
        gp_Pnt point;
        gp_Vec byU;
        gp_Vec byV;
        surface.D1(u, v, point, byU, byV);
        const gp_XYZ normal = byU.Crossed(byV).XYZ();
        const gp_XYZ position = (point.XYZ() - origin) / unit;
        const double area = normal.Modulus();
        const double flux = outwards * position.Dot(normal);
        if (coordinate > 0) {
            const double weight = position.Coord(coordinate);
            return {area, 0, position * (weight * (dimension == 2 ? area : flux / 5))};
        }
        return dimension == 2 ? Sum{area, area, position * area} : Sum{area, flux / 3, position * (flux / 4)};
    }

    // What integrating `at` along an arc of a cylinder would give, in closed form.
    Sum aroundCylinder(double u, double v) const {
        const gp_Ax3 &frame = cylinder->Position();
        const gp_XYZ x = frame.XDirection().XYZ();
        const gp_XYZ y = frame.YDirection().XYZ();
        const gp_XYZ center = (frame.Location().XYZ() + frame.Direction().XYZ() * v - origin) / unit;
        const double radius = cylinder->Radius() / unit;
        const double angle = u - uFirst;
        const double area = cylinder->Radius() * angle;
        // The integral of the radial direction e, and further down that of e (e . center).
        const gp_XYZ radial = x * (sin(u) - sin(uFirst)) - y * (cos(u) - cos(uFirst));
        if (dimension == 2) {
            return {area, area, center * area + radial * (radius * cylinder->Radius())};
        }
        const double excess = (sin(2 * u) - sin(2 * uFirst)) / 4;
        const double mixed = (cos(2 * uFirst) - cos(2 * u)) / 4;
        const gp_XYZ projected = x * (center * x * (angle / 2 + excess) + center * y * mixed) +
                                 y * (center * y * (angle / 2 - excess) + center * x * mixed);
        const double normal = (frame.Direct() ? outwards : -outwards) * cylinder->Radius();
        const double flux = normal * (center * radial + radius * angle);
        return {area, flux / 3, (center * flux + (projected + radial * radius) * (normal * radius)) / 4};
    }

    Sum upTo(double u, double v) const {
        if (cylinder && coordinate == 0) {
            return aroundCylinder(u, v);
        }
        Sum sum;
        if (surface.GetType() == GeomAbs_Plane && coordinate == 0) {
            sum.add(at((uFirst + u) / 2, v), u - uFirst);
            return sum;
        }
        const double step = (u - uFirst) / spans;
        for (int i = 0; i < spans && step != 0; i++) {
            const auto across = [&](double each) { return at(each, v); };
            sum.add(integral(across, uFirst + i * step, uFirst + (i + 1) * step, breadth / spans, budget), 1);
        }
        return sum;
    }

    Sum along(const BRepAdaptor_Curve2d &edge) const {
        const auto strip = [&](double t) {
            gp_Pnt2d uv;
            gp_Vec2d tangent;
            edge.D1(t, uv, tangent);
            Sum sum;
            if (tangent.Y() != 0) {
                sum.add(upTo(uv.X(), uv.Y()), tangent.Y());
            }
            return sum;
        };
        return integral(strip, edge.FirstParameter(), edge.LastParameter(), scale / edges, budget);
    }

    const TopoDS_Face face;
    const BRepAdaptor_Surface surface;
    const int dimension;
    const int coordinate;
    const gp_XYZ origin;
    const double unit;
    const double outwards;
    std::optional<gp_Cylinder> cylinder;
    double uFirst = 0;
    double breadth = 0;
    double scale = 0;
    int spans = 1;
    int edges = 0;
    mutable int budget = MAX_HALVINGS_PER_FACE;
};

Sum sumOverFaces(const TopoDS_Shape &shape, int dimension, const gp_XYZ &origin, double unit, int coordinate) {
    std::vector<TopoDS_Shape> faces;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
        if (dimension == 2 || face.Current().Orientation() <= TopAbs_REVERSED) {
            faces.push_back(face.Current());
        }
    }
    std::vector<Sum> sums(faces.size());
    const int count = static_cast<int>(faces.size());
    OSD_Parallel::For(
        0, count, [&](int i) { sums[i] = FaceIntegral(faces[i], dimension, origin, unit, coordinate).total(); },
        count < MIN_PARALLEL_FACES);
    Sum total;
    for (const Sum &sum : sums) {
        total.add(sum, 1);
    }
    return total;
}

} // namespace

Numbers integratedSquares(const TopoDS_Shape &shape, int dimension, const gp_XYZ &origin) {
    const double unit = std::sqrt(roughBox(shape).SquareExtent());
    Numbers result;
    for (int coordinate = 1; coordinate <= 3; coordinate++) {
        append(result, sumOverFaces(shape, dimension, origin, unit, coordinate).moment * std::pow(unit, dimension));
    }
    return result;
}

Numbers integrated(const TopoDS_Shape &shape, int dimension) {
    const Bnd_Box box = roughBox(shape);
    const gp_XYZ origin = (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2;
    const double unit = std::sqrt(box.SquareExtent());
    const Sum total = sumOverFaces(shape, dimension, origin, unit, 0);
    Numbers result{dimension == 2 ? total.size : total.size * unit};
    append(result, total.size == 0 ? origin : origin + total.moment * (unit / total.size));
    return result;
}

} // namespace amalgam
