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

// Tells cheaply where the surface of a body is simple.
class Surroundings {
public:
    explicit Surroundings(const TopTools_IndexedMapOfShape &faces);

    // The indices of the flat faces that pass right through a box, if nothing else comes near it; otherwise none.
    std::vector<int> facesThrough(const Bnd_Box &box);

private:
    // The room that a face or an edge takes: a box and, if it is round, a ring about its axis.
    struct Extent {
        explicit Extent(const TopoDS_Shape &part);
        bool misses(const Bnd_Box &other) const;

        Bnd_Box box;
        gp_Lin axis;
        double inner = 0;
        double outer = RealLast();
    };

    struct Face {
        TopoDS_Face shape;
        Extent extent;
        std::optional<gp_Pln> plane;
        std::vector<Extent> edges;
        std::unique_ptr<BRepTopAdaptor_FClass2d> classifier;
    };

    std::vector<Face> faces;
};

} // namespace amalgam
