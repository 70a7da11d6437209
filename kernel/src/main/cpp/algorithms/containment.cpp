// Point-in-solid tests by ray casting. Where two rays disagree, OCCT's classifier decides.
#include "algorithms/containment.h"

#include "convert.h"

#include <BRepClass3d_SolidClassifier.hxx>
#include <Bnd_Box.hxx>
#include <IntCurvesFace_Intersector.hxx>
#include <algorithm>
#include <memory>

namespace amalgam {

namespace {

constexpr double RAY_LENGTH = 1e9;

// Tells inside from outside by the first face that a ray meets. Unlike the kernel's classifier, it prepares only the
// faces that it needs.
class RayCaster {
public:
    explicit RayCaster(const TopoDS_Shape &solid)
        : faces(partsOf(solid, TopAbs_FACE)), boxes(faces.Extent()), intersectors(faces.Extent()) {
        for (int i = 0; i < faces.Extent(); i++) {
            boxes[i] = roughBox(faces(i + 1));
        }
    }

    // Unknown where the ray starts on a face, grazes one, or meets an edge.
    TopAbs_State stateAlong(const gp_Lin &ray) {
        double nearest = RAY_LENGTH;
        TopAbs_State state = TopAbs_OUT;
        for (const auto &[entry, face] : facesAlong(ray, -tolerance::CLEARANCE)) {
            if (entry > nearest + tolerance::CLEARANCE) {
                break;
            }
            IntCurvesFace_Intersector &hits = intersector(face);
            hits.Perform(ray, -tolerance::CLEARANCE, RAY_LENGTH);
            if (!hits.IsDone()) {
                return TopAbs_UNKNOWN;
            }
            for (int i = 1; i <= hits.NbPnt(); i++) {
                const double distance = hits.WParameter(i);
                if (distance < nearest + tolerance::CLEARANCE) {
                    const bool clear = distance > tolerance::CLEARANCE && distance < nearest - tolerance::CLEARANCE &&
                                       hits.State(i) == TopAbs_IN && hits.Transition(i) != IntCurveSurface_Tangent;
                    state = !clear                                      ? TopAbs_UNKNOWN
                            : hits.Transition(i) == IntCurveSurface_Out ? TopAbs_IN
                                                                        : TopAbs_OUT;
                    nearest = std::min(nearest, distance);
                }
            }
        }
        return state;
    }

    void appendCrossings(const gp_Lin &line, double label, Numbers &found) {
        for (const auto &[entry, face] : facesAlong(line, -RAY_LENGTH)) {
            IntCurvesFace_Intersector &hits = intersector(face);
            hits.Perform(line, -RAY_LENGTH, RAY_LENGTH);
            for (int i = 1; hits.IsDone() && i <= hits.NbPnt(); i++) {
                if (hits.Transition(i) != IntCurveSurface_Tangent) {
                    found.insert(found.end(),
                                 {label, hits.WParameter(i), hits.Transition(i) == IntCurveSurface_In ? 1. : -1.});
                }
            }
        }
    }

private:
    IntCurvesFace_Intersector &intersector(int face) {
        if (!intersectors[face]) {
            intersectors[face] =
                std::make_unique<IntCurvesFace_Intersector>(TopoDS::Face(faces(face + 1)), tolerance::COINCIDENT);
        }
        return *intersectors[face];
    }

    // How far along the ray each box that it passes through begins, nearest first.
    std::vector<std::pair<double, int>> facesAlong(const gp_Lin &ray, double from) const {
        std::vector<std::pair<double, int>> found;
        for (int face = 0; face < faces.Extent(); face++) {
            double entry = from;
            double exit = RAY_LENGTH;
            for (int axis = 1; axis <= 3; axis++) {
                const double start = ray.Location().Coord(axis);
                const double a = (boxes[face].CornerMin().Coord(axis) - start) / ray.Direction().Coord(axis);
                const double b = (boxes[face].CornerMax().Coord(axis) - start) / ray.Direction().Coord(axis);
                entry = std::max(entry, std::min(a, b));
                exit = std::min(exit, std::max(a, b));
            }
            if (entry <= exit) {
                found.emplace_back(entry, face);
            }
        }
        std::sort(found.begin(), found.end());
        return found;
    }

    const TopTools_IndexedMapOfShape faces;
    std::vector<Bnd_Box> boxes;
    std::vector<std::unique_ptr<IntCurvesFace_Intersector>> intersectors;
};

} // namespace

Numbers crossings(Id solid, const Numbers &lines) {
    RayCaster rays(shapeOf(solid));
    Numbers found;
    for (std::size_t i = 0; i < lines.size() / 6; i++) {
        rays.appendCrossings({xyzAt(lines, 2 * i), xyzAt(lines, 2 * i + 1)}, i, found);
    }
    return found;
}

Indices classify(Id solid, const Numbers &points, double tolerance) {
    RayCaster rays(shapeOf(solid));
    std::unique_ptr<BRepClass3d_SolidClassifier> thorough;
    Indices states;
    for (std::size_t i = 0; i < points.size() / 3; i++) {
        const gp_Pnt point = xyzAt(points, i);
        TopAbs_State state = rays.stateAlong({point, {0.7549, 0.5698, 0.1247}});
        if (state == TopAbs_UNKNOWN || state != rays.stateAlong({point, {-0.4301, -0.8517, -0.1873}})) {
            if (!thorough) {
                thorough = std::make_unique<BRepClass3d_SolidClassifier>(shapeOf(solid));
            }
            thorough->Perform(point, tolerance);
            state = thorough->State();
        }
        states.push_back(state);
    }
    return states;
}

} // namespace amalgam
