#pragma once

#include <BRepTopAdaptor_FClass2d.hxx>
#include <Bnd_Box.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Face.hxx>
#include <gp_Pln.hxx>
#include <memory>
#include <optional>
#include <vector>

namespace amalgam {

// A flat face's plane, with its normal pointing out of the solid.
std::optional<gp_Pln> outwardPlane(const TopoDS_Shape &face);

// Finds which faces of a body come near a box, by bounding volumes alone.
class FaceProximity {
public:
    explicit FaceProximity(const TopTools_IndexedMapOfShape &faces);

    // The indices of the flat faces that pass right through a box, if nothing else comes near it; otherwise none.
    std::vector<int> facesThrough(const Bnd_Box &box);

private:
    // A bounding volume of a face or an edge: a box and, if it is round, a tube about its axis.
    struct Bounds {
        explicit Bounds(const TopoDS_Shape &shape);
        bool misses(const Bnd_Box &other) const;

        Bnd_Box box;
        gp_Lin axis;
        double inner = 0;
        double outer = RealLast();
    };

    struct Face {
        TopoDS_Face shape;
        Bounds bounds;
        std::optional<gp_Pln> plane;
        std::vector<Bounds> edges;
        std::unique_ptr<BRepTopAdaptor_FClass2d> classifier;
    };

    std::vector<Face> faces;
};

} // namespace amalgam
