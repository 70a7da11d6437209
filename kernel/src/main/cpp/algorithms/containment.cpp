// Point-in-solid tests by ray casting. Where two rays disagree, OCCT's classifier decides.
#include "algorithms/containment.h"

#include "convert.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRep_Builder.hxx>
#include <Bnd_Box.hxx>
#include <IntCurvesFace_Intersector.hxx>
#include <OSD_Parallel.hxx>
#include <TopoDS_Iterator.hxx>
#include <algorithm>
#include <atomic>
#include <memory>

namespace amalgam {

namespace {

constexpr double RAY_LENGTH = 1e9;
constexpr int MANY_HOLES = 20;

// The face without the holes that no line comes near. The kernel would prepare each hole, and try each hit against it.
// That is sound on a plane or a cylinder, where what a wire encloses lies within the wire's box.
TopoDS_Face withHolesAlong(const TopoDS_Face &face, const std::vector<gp_Lin> &lines) {
    if (face.NbChildren() <= MANY_HOLES || BRepAdaptor_Surface(face, false).GetType() > GeomAbs_Cylinder) {
        return face;
    }
    std::vector<std::pair<TopoDS_Shape, Bnd_Box>> wires;
    double outline = 0;
    for (TopoDS_Iterator wire(face); wire.More(); wire.Next()) {
        wires.emplace_back(wire.Value(), roughBox(wire.Value()));
        wires.back().second.Enlarge(tolerance::CLEARANCE);
        outline = std::max(outline, wires.back().second.SquareExtent());
    }
    TopoDS_Shape portion = face.EmptyCopied();
    for (const auto &wire : wires) {
        const auto passes = [&](const gp_Lin &line) { return !wire.second.IsOut(line); };
        // Any wire nearly as large as the largest may be the outline.
        if (wire.second.SquareExtent() > outline / 2 || std::any_of(lines.begin(), lines.end(), passes)) {
            BRep_Builder().Add(portion, wire.first);
        }
    }
    return TopoDS::Face(portion);
}

// Tells inside from outside by the first face that a ray meets. Unlike the kernel's classifier, it prepares only the
// faces that it needs. It answers only for the lines that it is made with.
class RayCaster {
public:
    RayCaster(const TopoDS_Shape &solid, const std::vector<gp_Lin> &along)
        : lines(along), faces(partsOf(solid, TopAbs_FACE)), boxes(faces.Extent()), intersectors(faces.Extent()) {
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

    // Of all its lines, face by face. Preparing a face takes most of the time, so several are at work at once.
    Numbers crossings() {
        std::vector<Indices> linesOfFace(faces.Extent());
        for (std::size_t line = 0; line < lines.size(); line++) {
            for (const auto &[entry, face] : facesAlong(lines[line], -RAY_LENGTH)) {
                linesOfFace[face].push_back(static_cast<int>(line));
            }
        }
        std::vector<Numbers> found(faces.Extent());
        std::atomic<bool> failed = false;
        OSD_Parallel::For(0, faces.Extent(), [&](int face) {
            try {
                for (int line : linesOfFace[face]) {
                    appendCrossings(line, face, found[face]);
                }
            } catch (const Standard_Failure &) {
                failed = true;
            }
        });
        require(!failed, "a line cannot be crossed with a face");
        Numbers all;
        for (const Numbers &some : found) {
            all.insert(all.end(), some.begin(), some.end());
        }
        return all;
    }

private:
    void appendCrossings(int line, int face, Numbers &found) {
        IntCurvesFace_Intersector &hits = intersector(face);
        hits.Perform(lines[line], -RAY_LENGTH, RAY_LENGTH);
        for (int i = 1; hits.IsDone() && i <= hits.NbPnt(); i++) {
            if (hits.Transition(i) != IntCurveSurface_Tangent) {
                const double step = hits.Transition(i) == IntCurveSurface_In ? 1 : -1;
                found.insert(found.end(), {static_cast<double>(line), hits.WParameter(i), step});
            }
        }
    }

    IntCurvesFace_Intersector &intersector(int face) {
        if (!intersectors[face]) {
            intersectors[face] = std::make_unique<IntCurvesFace_Intersector>(
                withHolesAlong(TopoDS::Face(faces(face + 1)), lines), tolerance::COINCIDENT);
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

    const std::vector<gp_Lin> lines;
    const TopTools_IndexedMapOfShape faces;
    std::vector<Bnd_Box> boxes;
    std::vector<std::unique_ptr<IntCurvesFace_Intersector>> intersectors;
};

} // namespace

Numbers crossings(Id solid, const Numbers &lines) {
    std::vector<gp_Lin> all;
    for (std::size_t i = 0; i < lines.size() / 6; i++) {
        all.emplace_back(xyzAt(lines, 2 * i), xyzAt(lines, 2 * i + 1));
    }
    return RayCaster(shapeOf(solid), all).crossings();
}

Indices classify(Id solid, const Numbers &points, double tolerance) {
    std::vector<gp_Lin> all;
    for (std::size_t i = 0; i < points.size() / 3; i++) {
        all.emplace_back(xyzAt(points, i), gp_Dir(0.7549, 0.5698, 0.1247));
        all.emplace_back(xyzAt(points, i), gp_Dir(-0.4301, -0.8517, -0.1873));
    }
    RayCaster rays(shapeOf(solid), all);
    std::unique_ptr<BRepClass3d_SolidClassifier> thorough;
    Indices states;
    for (std::size_t i = 0; i < points.size() / 3; i++) {
        const gp_Pnt point = xyzAt(points, i);
        TopAbs_State state = rays.stateAlong(all[2 * i]);
        if (state == TopAbs_UNKNOWN || state != rays.stateAlong(all[2 * i + 1])) {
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
