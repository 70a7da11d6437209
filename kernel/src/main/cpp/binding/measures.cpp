// Mass properties, bounding boxes and distances.
#include "binding/measures.h"

#include "algorithms/box_clusters.h"
#include "algorithms/integration.h"
#include "algorithms/tight_box.h"
#include "convert.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepExtrema_DistanceSS.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GProp_GProps.hxx>
#include <ShapeAnalysis_ShapeTolerance.hxx>

namespace amalgam {

namespace {

double lengthOf(const TopoDS_Shape &shape) {
    const auto edges = partsOf(shape, TopAbs_EDGE);
    double length = 0;
    for (int i = 1; i <= edges.Extent(); i++) {
        if (!BRep_Tool::Degenerated(TopoDS::Edge(edges(i)))) {
            BRepAdaptor_Curve curve(TopoDS::Edge(edges(i)));
            length += GCPnts_AbscissaPoint::Length(curve, tolerance::INTEGRATION);
        }
    }
    return length;
}

} // namespace

Numbers properties(Id id, int dimension) {
    const TopoDS_Shape &shape = shapeOf(id);
    if (dimension > 1) {
        return integrated(shape, dimension);
    }
    GProp_GProps found;
    if (dimension == 0) {
        found = GProp_GProps(BRep_Tool::Pnt(TopoDS::Vertex(shape)));
    } else {
        BRepGProp::LinearProperties(shape, found, true);
    }
    Numbers result{lengthOf(shape)};
    append(result, found.CentreOfMass().XYZ());
    return result;
}

Numbers secondMoments(Id shape, int dimension, const Numbers &origin) {
    return integratedSquares(shapeOf(shape), dimension, xyzAt(origin));
}

Numbers bounds(Id shape, bool tight) {
    const Bnd_Box box = tight ? tightBox(shapeOf(shape)) : roughBox(shapeOf(shape));
    Numbers corners;
    append(corners, box.CornerMin().XYZ());
    append(corners, box.CornerMax().XYZ());
    return corners;
}

Numbers nearest(Id from, Id to) {
    BRepExtrema_DistShapeShape search(shapeOf(from), shapeOf(to), Extrema_ExtFlag_MIN);
    require(search.IsDone() && search.NbSolution() > 0, "no nearest point was found");
    Numbers result{search.Value()};
    append(result, search.PointOnShape1(1).XYZ());
    append(result, search.PointOnShape2(1).XYZ());
    return result;
}

double nearestWithin(Id one, Id other, double limit) {
    const BRepExtrema_DistanceSS search(shapeOf(one), shapeOf(other), roughBox(shapeOf(one)), roughBox(shapeOf(other)),
                                        std::min(limit, Precision::Infinite()), tolerance::COINCIDENT,
                                        Extrema_ExtFlag_MIN);
    return search.IsDone() ? std::min(limit, search.DistValue()) : limit;
}

Indices clusters(const Ids &shapes) {
    const auto list = listOf(shapes);
    const auto found = clustersOf({list.begin(), list.end()}, 1);
    Indices labels(shapes.size());
    for (std::size_t label = 0; label < found.size(); label++) {
        for (int member : found[label]) {
            labels[member] = static_cast<int>(label);
        }
    }
    return labels;
}

double toleranceOf(Id shape) { return ShapeAnalysis_ShapeTolerance().Tolerance(shapeOf(shape), 1); }

} // namespace amalgam
