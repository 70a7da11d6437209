#pragma once

#include <BRepMesh_DefaultRangeSplitter.hxx>
#include <IMeshTools_Parameters.hxx>

#include <vector>

namespace amalgam {

// Covers a free-form face with a grid of nodes that is as dense, each way, as the surface bends. The kernel's own grid
// follows the knots, and so can miss most of a span that is a whole turn of a spring.
class GridSplitter : public BRepMesh_DefaultRangeSplitter {
public:
    void Reset(const IMeshData::IFaceHandle &face, const IMeshTools_Parameters &parameters) override;
    void AdjustRange() override;
    Handle(IMeshData::ListOfPnt2d) GenerateSurfaceNodes(const IMeshTools_Parameters &) const override;

private:
    std::vector<double> stations(bool alongU) const;
    double stepsNeeded(bool alongU, double from, double to) const;

    IMeshTools_Parameters tolerances;
    std::vector<double> columns, rows;
};

} // namespace amalgam
