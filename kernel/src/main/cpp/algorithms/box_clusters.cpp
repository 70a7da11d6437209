// Connected components of overlapping bounding boxes, by sweep and prune with a union-find forest.
#include "algorithms/box_clusters.h"

#include "convert.h"

#include <Bnd_Box.hxx>
#include <algorithm>
#include <numeric>

namespace amalgam {

namespace {

int rootOf(std::vector<int> &parents, int item) {
    while (parents[item] != item) {
        item = parents[item] = parents[parents[item]];
    }
    return item;
}

// The axis, from 1, along which the boxes overlap least.
int sparsestAxis(const std::vector<Bnd_Box> &boxes) {
    Bnd_Box all;
    gp_XYZ filled;
    for (const Bnd_Box &box : boxes) {
        all.Add(box);
        filled += box.CornerMax().XYZ() - box.CornerMin().XYZ();
    }
    const gp_XYZ room = all.CornerMax().XYZ() - all.CornerMin().XYZ();
    return std::min({1, 2, 3},
                    [&](int a, int b) { return filled.Coord(a) / room.Coord(a) < filled.Coord(b) / room.Coord(b); });
}

// For each box, the lowest index among those that it is connected to.
std::vector<int> rootsOf(const std::vector<Bnd_Box> &boxes) {
    const int axis = sparsestAxis(boxes);
    std::vector<int> parents(boxes.size());
    std::iota(parents.begin(), parents.end(), 0);
    std::vector<std::pair<double, int>> starts;
    for (int i : parents) {
        starts.emplace_back(boxes[i].CornerMin().Coord(axis), i);
    }
    std::sort(starts.begin(), starts.end());
    for (auto one = starts.begin(); one != starts.end(); one++) {
        const double end = boxes[one->second].CornerMax().Coord(axis);
        for (auto other = one + 1; other != starts.end() && other->first <= end; other++) {
            if (!boxes[one->second].IsOut(boxes[other->second])) {
                const int a = rootOf(parents, one->second);
                const int b = rootOf(parents, other->second);
                parents[std::max(a, b)] = std::min(a, b);
            }
        }
    }
    for (std::size_t i = 0; i < parents.size(); i++) {
        parents[i] = parents[parents[i]];
    }
    return parents;
}

} // namespace

std::vector<std::vector<int>> clustersOf(const std::vector<TopoDS_Shape> &shapes, std::size_t minSize) {
    std::vector<Bnd_Box> boxes(shapes.size());
    for (std::size_t i = 0; i < shapes.size(); i++) {
        boxes[i] = roughBox(shapes[i]);
        boxes[i].Enlarge(tolerance::BOX_GAP);
    }
    const std::vector<int> roots = rootsOf(boxes);
    std::vector<std::vector<int>> members(shapes.size());
    for (std::size_t i = 0; i < roots.size(); i++) {
        members[roots[i]].push_back(static_cast<int>(i));
    }
    std::vector<std::vector<int>> clusters;
    for (const auto &cluster : members) {
        if (!cluster.empty() && (clusters.empty() || clusters.back().size() >= minSize)) {
            clusters.emplace_back();
        }
        clusters.back().insert(clusters.back().end(), cluster.begin(), cluster.end());
    }
    return clusters;
}

} // namespace amalgam
