// Conversions between the facade's types and OCCT's.
#pragma once

#include "facade.h"
#include "tolerances.h"

#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <Bnd_Box.hxx>
#include <Standard_Failure.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopTools_ListOfShape.hxx>
#include <TopoDS.hxx>
#include <gp_Ax2.hxx>

namespace amalgam {

inline void require(bool condition, const char *failure) {
    if (!condition) {
        throw Standard_Failure(failure);
    }
}

inline const TopoDS_Shape &shapeOf(Id id) { return *reinterpret_cast<const TopoDS_Shape *>(id); }

// Many algorithms edit their input, so they work on a copy. Its sub-shapes have the same indices as the original's.
inline TopoDS_Shape copyOf(Id id) { return BRepBuilderAPI_Copy(shapeOf(id)).Shape(); }

// Hands a shape to Java, which releases it.
inline Id keep(const TopoDS_Shape &shape) {
    require(!shape.IsNull(), "the kernel gave no shape");
    return reinterpret_cast<Id>(new TopoDS_Shape(shape));
}

inline TopTools_ListOfShape listOf(const Ids &ids) {
    TopTools_ListOfShape list;
    for (Id id : ids) {
        list.Append(shapeOf(id));
    }
    return list;
}

// The distinct sub-shapes of a type. They are indexed from 1, where Java counts from 0.
inline TopTools_IndexedMapOfShape partsOf(const TopoDS_Shape &shape, TopAbs_ShapeEnum type) {
    TopTools_IndexedMapOfShape parts;
    TopExp::MapShapes(shape, type, parts);
    return parts;
}

// A bounding box that is quick to find, and perhaps too large. It is in algorithms/rough_box.cpp.
Bnd_Box roughBox(const TopoDS_Shape &shape);

inline gp_XYZ xyzAt(const Numbers &numbers, std::size_t index = 0) {
    return {numbers.at(3 * index), numbers.at(3 * index + 1), numbers.at(3 * index + 2)};
}

// A frame is nine numbers: its origin, its z direction and its x direction.
inline gp_Ax2 frameOf(const Numbers &frame) { return {xyzAt(frame), xyzAt(frame, 1), xyzAt(frame, 2)}; }

inline void append(Numbers &numbers, const gp_XYZ &xyz) { numbers.insert(numbers.end(), {xyz.X(), xyz.Y(), xyz.Z()}); }

} // namespace amalgam
