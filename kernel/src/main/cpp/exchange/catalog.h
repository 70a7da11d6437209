// What a reader found in a file, as bytes that StepReading.java reads back.
#pragma once

#include "convert.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <Quantity_ColorRGBA.hxx>

#include <cmath>
#include <string>

namespace amalgam {

// A colour is its four sRGB and alpha bytes in one number.
constexpr long long NO_COLOR = -1;

inline long long packed(const Quantity_ColorRGBA &color) {
    double channels[] = {0, 0, 0, color.Alpha()};
    color.GetRGB().Values(channels[0], channels[1], channels[2], Quantity_TOC_sRGB);
    long long bytes = 0;
    for (double channel : channels) {
        bytes = bytes << 8 | (std::llround(255 * channel) & 0xFF);
    }
    return bytes;
}

struct Look {
    std::string name;
    long long color = NO_COLOR;
};

// Each product is begun, given its uses and then its pieces, and ended. It must follow the products that it uses.
class Catalog {
public:
    void beginProduct(bool root, const Look &look, int uses) {
        put<long long>(root);
        putLook(look);
        put<long long>(uses);
    }

    void addUse(int product, const Look &look, const gp_Trsf &move) {
        put<long long>(product);
        putLook(look);
        for (int i = 0; i < 12; i++) {
            put(move.Value(i / 4 + 1, i % 4 + 1));
        }
    }

    void addPiece(const TopoDS_Shape &shape, const Look &look) {
        const TopLoc_Location &place = shape.Location();
        put(keep(place.IsIdentity() ? shape : BRepBuilderAPI_Transform(shape.Located({}), place, true).Shape()));
        putLook(look);
    }

    void endProduct() { put(0LL); }

    const Bytes &bytes() const { return out; }

private:
    void putLook(const Look &look) {
        put<long long>(look.name.size());
        out.insert(out.end(), look.name.begin(), look.name.end());
        put(look.color);
    }

    template <class Value> void put(Value value) {
        const auto *first = reinterpret_cast<const signed char *>(&value);
        out.insert(out.end(), first, first + sizeof value);
    }

    Bytes out;
};

} // namespace amalgam
