// OCCT's own file format, BREP.
#include "binding/brep_files.h"

#include "convert.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>
#include <TopTools_DataMapOfShapeShape.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <gp_Ax3.hxx>

#include <functional>
#include <sstream>

namespace amalgam {
namespace {

TopoDS_Shape withEachPiece(const TopoDS_Shape &shape, const std::function<TopoDS_Shape(const TopoDS_Shape &)> &change,
                           int depth = 0) {
    if (shape.ShapeType() != TopAbs_COMPOUND) {
        return change(shape);
    }
    require(depth < 1000, "compounds are nested too deeply");
    BRep_Builder builder;
    TopoDS_Compound changed;
    builder.MakeCompound(changed);
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
        builder.Add(changed, withEachPiece(child.Value(), change, depth + 1));
    }
    return changed;
}

} // namespace

Bytes brepBytes(Id shape) {
    // Other operations leave flags and curves on a shape that they merely use. A copy has none of them.
    TopTools_DataMapOfShapeShape copies;
    const auto copied = [&copies](const TopoDS_Shape &piece) {
        const TopoDS_Shape atOrigin = piece.Located({}).Oriented(TopAbs_FORWARD);
        if (!copies.IsBound(atOrigin)) {
            copies.Bind(atOrigin, BRepBuilderAPI_Copy(atOrigin, false).Shape());
        }
        return copies(atOrigin).Located(piece.Location()).Oriented(piece.Orientation());
    };
    std::ostringstream out;
    out << "DBRep_DrawableShape\n";
    BRepTools::Write(withEachPiece(shapeOf(shape), copied), out, false, false, TopTools_FormatVersion_VERSION_1);
    const std::string text = out.str();
    return {text.begin(), text.end()};
}

Id brepShape(const Bytes &content, bool binary) {
    std::istringstream in(std::string(content.begin(), content.end()) + '\n');
    // The reader does not watch its stream, and would carry on with garbage.
    in.exceptions(std::ios::failbit | std::ios::badbit);
    TopoDS_Shape shape;
    try {
        binary ? BinTools::Read(shape, in) : BRepTools::Read(shape, in, BRep_Builder());
    } catch (const std::exception &) {
        throw Standard_Failure("it is garbled or cut short");
    }
    require(!shape.IsNull(), "the file holds no shape");
    return keep(withEachPiece(shape, [](const TopoDS_Shape &piece) {
        return piece.Location().IsIdentity()
                   ? piece
                   : BRepBuilderAPI_Transform(piece.Located({}), piece.Location(), true).Shape();
    }));
}

Id instanceOf(Id shape, const Numbers &m) {
    gp_Trsf move;
    move.SetDisplacement(gp::XOY(), gp_Ax3({m[3], m[7], m[11]}, {m[2], m[6], m[10]}, {m[0], m[4], m[8]}));
    return keep(shapeOf(shape).Moved(move));
}

} // namespace amalgam
