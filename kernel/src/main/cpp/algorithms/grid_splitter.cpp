#include "algorithms/grid_splitter.h"

#include <algorithm>
#include <cmath>

namespace amalgam {

namespace {

constexpr int CROSS_LINES = 7;
constexpr int MIN_SAMPLES = 32;
constexpr int SAMPLES_PER_SPAN = 4;

// Each direction's share of the deflection. A cell's diagonal deviates by the sum of both, and by its twist.
constexpr double SHARE = 0.45;

} // namespace

void GridSplitter::Reset(const IMeshData::IFaceHandle &face, const IMeshTools_Parameters &parameters) {
    BRepMesh_DefaultRangeSplitter::Reset(face, parameters);
    tolerances = parameters;
}

void GridSplitter::AdjustRange() {
    BRepMesh_DefaultRangeSplitter::AdjustRange();
    if (IsValid()) {
        columns = stations(true);
        rows = stations(false);
        // Delaunay triangulation avoids long triangles, so the parameters are scaled to make the cells square.
        computeDelta(static_cast<double>(columns.size() + 1), static_cast<double>(rows.size() + 1));
    }
}

Handle(IMeshData::ListOfPnt2d) GridSplitter::GenerateSurfaceNodes(const IMeshTools_Parameters &) const {
    const Handle(IMeshData::ListOfPnt2d) nodes = new IMeshData::ListOfPnt2d;
    for (double u : columns) {
        for (double v : rows) {
            nodes->Append(gp_Pnt2d(u, v));
        }
    }
    return nodes;
}

// The parameters of the inner grid lines, spaced so that each step has the same deflection.
std::vector<double> GridSplitter::stations(bool alongU) const {
    const BRepAdaptor_Surface &surface = *GetSurface();
    const auto [first, last] = alongU ? GetRangeU() : GetRangeV();
    const int spans = alongU ? surface.NbUIntervals(GeomAbs_CN) : surface.NbVIntervals(GeomAbs_CN);
    const int samples = std::max(MIN_SAMPLES, SAMPLES_PER_SPAN * spans);
    const double width = (last - first) / samples;
    std::vector<double> needed = {0};
    for (int i = 0; i < samples; i++) {
        needed.push_back(needed.back() + stepsNeeded(alongU, first + i * width, first + (i + 1) * width));
    }
    const int steps = static_cast<int>(std::ceil(needed.back()));
    std::vector<double> found;
    for (int step = 1, i = 0; step < steps; step++) {
        const double wanted = needed.back() * step / steps;
        while (needed[i + 1] < wanted) {
            i++;
        }
        found.push_back(first + width * (i + (wanted - needed[i]) / (needed[i + 1] - needed[i])));
    }
    return found;
}

// How many steps, perhaps less than one, a narrow strip across the face needs where it bends most.
double GridSplitter::stepsNeeded(bool alongU, double from, double to) const {
    const auto [low, high] = alongU ? GetRangeV() : GetRangeU();
    double most = 0;
    for (int line = 0; line < CROSS_LINES; line++) {
        const double across = low + (high - low) * (line + 0.5) / CROSS_LINES;
        const auto at = [&](double along) { return Point(alongU ? gp_Pnt2d(along, across) : gp_Pnt2d(across, along)); };
        const gp_Pnt middle = at((from + to) / 2);
        const gp_Vec before(at(from), middle), after(middle, at(to));
        const double length = before.Magnitude() + after.Magnitude();
        const double turn = 2 * std::atan2(before.CrossMagnitude(after), before.Dot(after));
        const double sag = length * turn / 8;
        const double steps = std::max(std::sqrt(sag / (SHARE * tolerances.DeflectionInterior)),
                                      turn / (std::sqrt(SHARE) * tolerances.AngleInterior));
        most = std::max(most, std::min(steps, length / tolerances.MinSize));
    }
    return most;
}

} // namespace amalgam
