// Reads IGES. Most programs write a solid there as loose trimmed surfaces, which are sewn together again.
#include "exchange/iges_reading.h"

#include "exchange/catalog.h"
#include "exchange/sewing.h"

#include <IGESBasic_Name.hxx>
#include <IGESBasic_SubfigureDef.hxx>
#include <IGESCAFControl.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESGraph_Color.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Iterator.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <map>
#include <set>

namespace amalgam {
namespace {

using Entity = Handle(IGESData_IGESEntity);

// The types of entity that must give faces: B-spline, bounded and trimmed surfaces, and B-rep solids.
const std::set<int> SUBSTANTIAL = {128, 143, 144, 186};

// The reader notes what it cannot parse or build, and then translates the rest.
void requireWhole(const IGESData_IGESModel &model, int index, const TopoDS_Shape &made, bool tried) {
    const Entity entity = model.Entity(index);
    const int type = entity->TypeNumber();
    const bool shown = entity->BlankStatus() == 0 && entity->SubordinateStatus() == 0;
    const bool geometric = (type >= 100 && type < 200) || (type >= 502 && type <= 514);
    const bool lost =
        SUBSTANTIAL.count(type) && (shown || tried) && (made.IsNull() || !TopExp_Explorer(made, TopAbs_FACE).More());
    if (lost || (geometric && model.IsErrorEntity(index))) {
        throw Standard_Failure(("the entity D" + std::to_string(2 * index - 1) + " cannot be built").c_str());
    }
}

std::string nameOf(const Entity &entity) {
    const auto figure = Handle(IGESBasic_SubfigureDef)::DownCast(entity);
    // An entity with no name property goes by a label, which programs fill with its type.
    const auto name = figure                                                          ? figure->Name()
                      : entity->NbTypedProperties(STANDARD_TYPE(IGESBasic_Name)) == 1 ? entity->NameValue()
                                                                                      : nullptr;
    return name ? name->ToCString() : "";
}

long long colorOf(const Entity &entity) {
    if (const auto own = Handle(IGESGraph_Color)::DownCast(entity->Color())) {
        double red = 0, green = 0, blue = 0;
        own->RGBIntensity(red, green, blue);
        const auto share = [](double percent) { return std::clamp(percent / 100, 0.0, 1.0); };
        return packed(Quantity_ColorRGBA(Quantity_Color(share(red), share(green), share(blue), Quantity_TOC_sRGB)));
    }
    const int rank = entity->RankColor();
    return rank >= 1 && rank <= 8 ? packed(Quantity_ColorRGBA(IGESCAFControl::DecodeColor(rank))) : NO_COLOR;
}

template <class Value> Value commonest(const std::vector<Value> &values, Value best) {
    std::map<Value, int> votes;
    for (const Value &value : values) {
        votes[value]++;
        best = votes[value] > votes[best] ? value : best;
    }
    return best;
}

// The bodies of a file, as the pieces of one product.
class IgesBodies {
public:
    explicit IgesBodies(const IGESControl_Reader &reader) {
        const auto model = reader.IGESModel();
        const auto process = reader.WS()->TransferReader()->TransientProcess();
        for (int i = 1; i <= model->NbEntities(); i++) {
            const Entity entity = model->Entity(i);
            const TopoDS_Shape made = TransferBRep::ShapeResult(process, entity);
            requireWhole(*model, i, made, process->IsBound(entity));
            if (!made.IsNull()) {
                Look &look = looks[made.TShape().get()];
                look = within({nameOf(entity), colorOf(entity)}, look);
                if (entity->IsKind(STANDARD_TYPE(IGESBasic_SubfigureDef))) {
                    figures.insert(made.TShape().get());
                }
            }
        }
    }

    Bytes catalogOf(const TopoDS_Shape &all) {
        catalog.beginProduct(true, {}, 0);
        if (!all.IsNull()) {
            addFigure(all, {});
        }
        catalog.endProduct();
        return catalog.bytes();
    }

private:
    struct LooseFaces {
        std::vector<TopoDS_Shape> faces;
        std::vector<Look> looks;
    };

    static Look within(const Look &own, const Look &around) {
        return {own.name.empty() ? around.name : own.name, own.color == NO_COLOR ? around.color : own.color};
    }

    Look lookOf(const TopoDS_Shape &shape, const Look &around) const {
        const auto found = looks.find(shape.TShape().get());
        return found == looks.end() ? around : within(found->second, around);
    }

    // Each subfigure is sewn by itself, so that parts which touch stay apart.
    void addFigure(const TopoDS_Shape &figure, const Look &around) {
        LooseFaces loose;
        add(figure, around, loose);
        for (const SewnBody &body : sewnBodies(loose.faces)) {
            std::vector<long long> colors;
            std::set<std::string> names;
            for (int face : body.faces) {
                colors.push_back(loose.looks[face].color);
                names.insert(loose.looks[face].name);
            }
            catalog.addPiece(body.shape, {names.size() == 1 ? *names.begin() : lookOf(figure, around).name,
                                          commonest(colors, NO_COLOR)});
        }
    }

    void add(const TopoDS_Shape &shape, const Look &around, LooseFaces &loose) {
        const Look look = lookOf(shape, around);
        switch (shape.ShapeType()) {
        case TopAbs_COMPOUND:
        case TopAbs_COMPSOLID:
        case TopAbs_SHELL:
            for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
                if (figures.count(child.Value().TShape().get())) {
                    addFigure(child.Value(), look);
                } else {
                    add(child.Value(), look, loose);
                }
            }
            break;
        case TopAbs_FACE:
            loose.faces.push_back(shape);
            loose.looks.push_back(look);
            break;
        default:
            std::vector<long long> colors;
            for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
                colors.push_back(lookOf(face.Current(), look).color);
            }
            catalog.addPiece(shape, {look.name, commonest(colors, look.color)});
        }
    }

    std::map<const TopoDS_TShape *, Look> looks;
    std::set<const TopoDS_TShape *> figures;
    Catalog catalog;
};

} // namespace

Bytes igesProducts(const Bytes &path) {
    IGESControl_Reader reader;
    reader.SetReadVisible(true);
    require(reader.ReadFile(std::string(path.begin(), path.end()).c_str()) == IFSelect_RetDone, "its syntax is wrong");
    reader.TransferRoots();
    return IgesBodies(reader).catalogOf(reader.OneShape());
}

} // namespace amalgam
