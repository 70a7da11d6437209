// Runs each of our algorithms beside OCCT's own, and prints the figures of docs/kernel.md. Times are processor time.
#include "algorithms/batched_booleans.h"
#include "algorithms/containment.h"
#include "algorithms/distance_field.h"
#include "algorithms/edge_extension.h"
#include "algorithms/face_order.h"
#include "algorithms/flatness.h"
#include "algorithms/integration.h"
#include "algorithms/planar_features.h"
#include "algorithms/polyhedra.h"
#include "algorithms/tight_box.h"
#include "algorithms/validity.h"
#include "binding/blends.h"
#include "binding/booleans.h"
#include "binding/brep_files.h"
#include "binding/edges.h"
#include "binding/merging.h"
#include "binding/meshing.h"
#include "binding/primitives.h"
#include "binding/sweeps.h"
#include "binding/topology.h"
#include "convert.h"

#include <BOPAlgo_Operation.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepOffsetAPI_MakeThickSolid.hxx>
#include <GProp_GProps.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Poly_Triangulation.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>

#include <cstdio>
#include <ctime>
#include <numeric>
#include <set>

using namespace amalgam;

namespace {

constexpr double TURN = 2 * M_PI;
constexpr double LINEAR = 0.01;
constexpr double ANGULAR = 0.2;
constexpr double LONG_RUN = 1000;

// The least of three runs, or one run if that takes long.
template <class Work> double milliseconds(const Work &work) {
    double least = RealLast();
    for (int run = 0; run < 3 && (run == 0 || least < LONG_RUN); run++) {
        const std::clock_t start = std::clock();
        work();
        least = std::min(least, 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return least;
}

void report(const char *what, double ours, double theirs) {
    std::printf("%-62s %12.4g %12.4g\n", what, ours, theirs);
    std::fflush(stdout);
}

template <class Ours, class Theirs> void race(const char *what, const Ours &ours, const Theirs &theirs) {
    report(what, milliseconds(ours), milliseconds(theirs));
}

Numbers level(double z) { return {0, 0, z, 0, 0, 1, 1, 0, 0}; }

Id at(Id shape, double x, double y, double z) { return transformed(shape, {1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z}); }

Id oval(const Numbers &frame, double a, double b) { return wire({ellipse(frame, a, b, 0, TURN)}, LINEAR); }

// Equal arcs round the centres, counter-clockwise from the angle `start`, joined by lines.
Id rounded(const std::vector<gp_XY> &centers, double radius, double z, double start) {
    const double step = TURN / static_cast<double>(centers.size());
    Ids edges;
    for (std::size_t i = 0; i < centers.size(); i++, start += step) {
        const gp_XY reach(radius * std::cos(start + step), radius * std::sin(start + step));
        const gp_XY from = centers[i] + reach, to = centers[(i + 1) % centers.size()] + reach;
        edges.push_back(
            ellipse({centers[i].X(), centers[i].Y(), z, 0, 0, 1, 1, 0, 0}, radius, radius, start, start + step));
        edges.push_back(line({from.X(), from.Y(), z}, {to.X(), to.Y(), z}));
    }
    return wire(edges, tolerance::FIT);
}

double percentOff(double value, double exact) { return 100 * std::abs(value / exact - 1); }

TopoDS_Shape meshedByOcct(Id shape) {
    const TopoDS_Shape copy = copyOf(shape);
    const BRepMesh_IncrementalMesh mesher(copy, LINEAR, false, ANGULAR, true);
    return copy;
}

void classification(const char *what, Id solid, const Numbers &points) {
    race(
        what, [&] { classify(solid, points, tolerance::COINCIDENT); },
        [&] {
            BRepClass3d_SolidClassifier classifier(shapeOf(solid));
            for (std::size_t i = 0; i < points.size() / 3; i++) {
                classifier.Perform(xyzAt(points, i), tolerance::COINCIDENT);
            }
        });
}

void perforatedPlate() {
    const Id blank = box(325, 325, 3);
    Ids pins;
    Numbers points;
    for (int i = 0; i < 1024; i++) {
        pins.push_back(at(cone(2, 2, 5, TURN), 7 + 10 * (i % 32), 7 + 10 * (i / 32), -1));
        if (i % 103 == 0) {
            points.insert(points.end(), {8.5 + i % 7 + 10 * (i % 32), 7.5 + 10 * (i / 32), 1});
        }
    }
    race(
        "1,024 holes as planar features, ms", [&] { seated(true, blank, pins); },
        [&] { combined(BOPAlgo_CUT, {blank}, pins, 0); });
    const Id plate = seated(true, blank, pins);
    race(
        "that plate: meshing, ms", [&] { releaseTessellation(tessellated(plate, true, LINEAR, ANGULAR, LINEAR / 10)); },
        [&] { meshedByOcct(plate); });
    race("that plate: validity, ms", [&] { isValid(plate, {}); }, [&] { BRepCheck_Analyzer{shapeOf(plate)}; });
    race(
        "that plate: finding nothing to merge, ms", [&] { canUnify(plate); },
        [&] { ShapeUpgrade_UnifySameDomain(copyOf(plate), true, true, false).Build(); });
    classification("that plate: classifying 10 points, ms", plate, points);
    race(
        "that plate: distances of 10 points, ms", [&] { nearestPoints(plate, points, RealLast()); },
        [&] {
            for (std::size_t i = 0; i < points.size() / 3; i++) {
                BRepExtrema_DistShapeShape(BRepBuilderAPI_MakeVertex(xyzAt(points, i)).Shape(), shapeOf(plate));
            }
        });
}

void batches() {
    const Id sheet = planarFace(level(0), oval(level(0), 1500, 1500), {});
    const Id disc = planarFace(level(0), oval(level(0), 2, 2), {});
    Ids discs;
    for (int i = 0; i < 10000; i++) {
        discs.push_back(at(disc, 10 * (i % 100), 10 * (i / 100), 0));
    }
    race(
        "10,000 holes in a face, in batches, ms", [&] { perforated(BOPAlgo_CUT, sheet, discs); },
        [&] { combined(BOPAlgo_CUT, {sheet}, discs, 0); });
}

void massProperties() {
    const TopoDS_Shape rod = shapeOf(extruded(planarFace(level(0), oval(level(0), 10, 2), {}), {0, 0, 5}));
    const double area = 2 * M_PI * 20 + 5 * 4 * 10 * std::comp_ellint_2(std::sqrt(1 - 0.04));
    GProp_GProps usual;
    BRepGProp::SurfaceProperties(rod, usual);
    report("area of an extruded ellipse, % off", percentOff(integrated(rod, 2)[0], area),
           percentOff(usual.Mass(), area));
    GProp_GProps adaptive;
    BRepGProp::SurfaceProperties(rod, adaptive, tolerance::INTEGRATION);
    report("the same, against OCCT's adaptive rule", percentOff(integrated(rod, 2)[0], area),
           percentOff(adaptive.Mass(), area));
}

void boundingBoxes() {
    const auto optimal = [](const TopoDS_Shape &shape) {
        Bnd_Box box;
        BRepBndLib::AddOptimal(shape, box, false, false);
        return box;
    };
    const TopoDS_Shape disc = shapeOf(filleted(cone(10, 10, 5, TURN), {0, 2}, 1));
    race("box of a filleted disc, ms", [&] { tightBox(disc); }, [&] { optimal(disc); });
    const Id alongY = transformed(cone(6, 6, 20, TURN), {1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0});
    const TopoDS_Shape bead = shapeOf(combined(BOPAlgo_CUT, {sphere(10, -M_PI_2, M_PI_2, TURN)}, {alongY}, 0));
    report("box of a drilled sphere of radius 10, mm too large", tightBox(bead).CornerMax().Y() - 8,
           optimal(bead).CornerMax().Y() - 8);
    const Id parabola = bspline(2, {10, 0, 0, 30, 0, 5, 10, 0, 10}, {1, 1, 1}, {0, 1}, {3, 3});
    const TopoDS_Shape barrel = shapeOf(
        transformed(revolved(parabola, {0, 0, 0}, {0, 0, 1}, TURN), {0.8, -0.6, 0, 0, 0.6, 0.8, 0, 0, 0, 0, 1, 0}));
    Bnd_Box usual;
    BRepBndLib::Add(barrel, usual, false);
    report("rough box of a barrel of radius 20, mm too small", std::max(0.0, 20 - roughBox(barrel).CornerMax().Y()),
           20 - usual.CornerMax().Y());
}

void flatness() {
    double ours = 0, theirs = 0;
    for (int i = 1; i <= 50; i++) {
        const double size = 20.0 * i;
        const Id side = ruled(line({0, 0, 0}, {size / 3, size / 7, 0}),
                              line({0, size / 5, size}, {size, size / 5 + size * 3 / 7, size}));
        ours += isFlat(TopoDS::Face(shapeOf(side)));
        theirs += GeomLib_IsPlanarSurface(BRep_Tool::Surface(TopoDS::Face(shapeOf(side)))).IsPlanar();
    }
    report("flat splines recognised, of 50 from 20 mm to 1 m", ours, theirs);
}

// A tube of radius 1 along two turns of a helix. Its area is 2 pi times the helix's length, plus its ends.
void freeFormMesh() {
    const Id path = wire({helixTurn(5, 0, {0, 0}, {TURN, 5}), helixTurn(5, 0, {TURN, 5}, {2 * TURN, 10})}, LINEAR);
    const Id spring = swept({oval({5, 0, 0, 0, 5 * TURN, 5, 1, 0, 0}, 1, 1)}, path, true, {}, 0, true);
    const Indices ours = takeIndices(tessellated(spring, true, LINEAR, ANGULAR, LINEAR / 10), Tessellation::TRIANGLES);
    double theirs = 0;
    for (TopExp_Explorer face(meshedByOcct(spring), TopAbs_FACE); face.More(); face.Next()) {
        TopLoc_Location location;
        theirs += BRep_Tool::Triangulation(TopoDS::Face(face.Current()), location)->NbTriangles();
    }
    report("a spring: triangles", static_cast<double>(ours.size() / 3), theirs);
    race(
        "a spring: meshing, ms", [&] { releaseTessellation(tessellated(spring, true, LINEAR, ANGULAR, LINEAR / 10)); },
        [&] { meshedByOcct(spring); });
    Numbers points;
    for (int i = 0; i < 100; i++) {
        points.insert(points.end(), {5 * std::cos(i), 5 * std::sin(i), 0.1 * i});
    }
    classification("a spring: classifying 100 points, ms", spring, points);
}

void polyhedron() {
    constexpr int SIDE = 51;
    Numbers points;
    Indices structure{1, 2 * (SIDE - 1) * (SIDE - 1)};
    for (int i = 0; i < SIDE * SIDE; i++) {
        points.insert(points.end(), {1.0 * (i % SIDE), 1.0 * (i / SIDE), std::sin(i)});
        if (i % SIDE > 0 && i > SIDE) {
            structure.insert(structure.end(), {1, 3, i, i - 1, i - SIDE, 1, 3, i - 1, i - SIDE - 1, i - SIDE});
        }
    }
    race(
        "a shell of 5,000 triangles, ms", [&] { polyhedra(points, structure, false); },
        [&] {
            Ids faces;
            for (std::size_t i = 4; i < structure.size(); i += 5) {
                BRepBuilderAPI_MakePolygon outline(xyzAt(points, structure[i]), xyzAt(points, structure[i + 1]),
                                                   xyzAt(points, structure[i + 2]), true);
                faces.push_back(keep(BRepBuilderAPI_MakeFace(outline.Wire(), true).Shape()));
            }
            sewn(faces, tolerance::FIT);
        });
}

TopoDS_Shape shelledByOcct(Id solid, double amount, int openFaces) {
    const TopoDS_Shape copy = copyOf(solid);
    const auto faces = partsOf(copy, TopAbs_FACE);
    TopTools_ListOfShape openings;
    for (int i = 0; i < openFaces; i++) {
        openings.Append(faces(faces.Extent() - i));
    }
    BRepOffsetAPI_MakeThickSolid shelling;
    shelling.MakeThickSolidByJoin(copy, openings, amount, tolerance::OFFSET, BRepOffset_Skin, false, false,
                                  GeomAbs_Arc);
    return shelling.Shape();
}

void faceOrder() {
    const auto orderOf = [](const TopoDS_Shape &shape) {
        std::vector<std::array<long long, 6>> keys;
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            keys.push_back(sortKeyOf(TopoDS::Face(face.Current())));
        }
        return keys;
    };
    std::set<std::vector<std::array<long long, 6>>> ours, theirs;
    for (int run = 0; run < 10; run++) {
        const TopoDS_Shape shell = shapeOf(keep(shelledByOcct(box(10, 20, 30), 1, 1)));
        ours.insert(orderOf(inOrder(shell)));
        theirs.insert(orderOf(shell));
    }
    report("orders of faces in ten shellings of a box", static_cast<double>(ours.size()),
           static_cast<double>(theirs.size()));
}

void edgeExtension() {
    const Id tub = lofted({rounded({{16, 11}, {-16, 11}, {-16, -11}, {16, -11}}, 4, 0, 0),
                           rounded({{22, 17}, {-22, 17}, {-22, -17}, {22, -17}}, 8, 40, 0)},
                          false, true);
    const TopoDS_Shape shell = shelledByOcct(tub, 2, 2);
    const bool before = isValid(brepShape(brepBytes(keep(shell)), false), {});
    extendShortSplines(shell);
    report("a shelled loft is valid when read back", isValid(brepShape(brepBytes(keep(shell)), false), {}), before);
}

} // namespace

int main() {
    std::printf("OCCT %-57s %12s %12s\n", version(), "ours", "OCCT's");
    for (const auto comparison : {massProperties, boundingBoxes, flatness, freeFormMesh, polyhedron, faceOrder,
                                  edgeExtension, batches, perforatedPlate}) {
        try {
            comparison();
        } catch (const Standard_Failure &failure) {
            std::printf("failed: %s\n", failure.GetMessageString());
        }
    }
}
