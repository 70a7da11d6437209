#include "algorithms/delaunay.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <queue>
#include <utility>

namespace amalgam {
namespace {

constexpr int BITS = 28;
constexpr int NONE = -1;

struct Point {
    std::int64_t x, y;

    Point operator-(const Point &other) const { return {x - other.x, y - other.y}; }
    std::int64_t cross(const Point &other) const { return x * other.y - y * other.x; }
    __int128_t square() const { return x * x + y * y; }

    // Its Morton code: its place along the Z-order curve, which keeps neighbours close.
    std::int64_t mortonCode() const {
        std::int64_t mixed = 0;
        for (int bit = BITS; bit >= 0; bit--) {
            mixed = mixed << 2 | (x >> bit & 1) << 1 | (y >> bit & 1);
        }
        return mixed;
    }
};

// Whether a point is inside the circle through a counter-clockwise triangle.
bool inCircle(const Point &first, const Point &second, const Point &third, const Point &point) {
    const Point a = first - point, b = second - point, c = third - point;
    return a.square() * b.cross(c) + b.square() * c.cross(a) + c.square() * a.cross(b) > 0;
}

// The side from a corner to the next has the neighbour with the corner's index.
struct Triangle {
    std::array<int, 3> corners, neighbors;
};

// Bowyer-Watson insertion: a new point replaces the triangles whose circumcircle holds it.
class Triangulation {
public:
    explicit Triangulation(const std::vector<Point> &points) : points(points), leaving(points.size()) {
        const int box = static_cast<int>(points.size()) - 4;
        triangles = {{{box, box + 1, box + 2}, {NONE, NONE, 1}}, {{box, box + 2, box + 3}, {0, NONE, NONE}}};
        triangles.reserve(2 * points.size());
    }

    bool insert(int point) {
        cavity = {containing(points[point])};
        if (!encircles(cavity[0], points[point])) {
            return false;
        }
        digCavity(point);
        // The rim has two more sides than the cavity had triangles.
        while (cavity.size() < rim.size()) {
            cavity.push_back(static_cast<int>(triangles.size()));
            triangles.emplace_back();
        }
        for (std::size_t i = 0; i < rim.size(); i++) {
            triangles[cavity[i]] = rim[i];
            leaving[rim[i].corners[0]] = cavity[i];
        }
        std::for_each(cavity.begin(), cavity.end(), [this](int triangle) { link(triangle); });
        return true;
    }

    Indices corners() const {
        Indices all;
        all.reserve(3 * triangles.size());
        for (const Triangle &triangle : triangles) {
            all.insert(all.end(), triangle.corners.begin(), triangle.corners.end());
        }
        return all;
    }

private:
    // The triangle that holds a point, by a visibility walk from the newest triangle.
    int containing(const Point &point) const {
        int here = static_cast<int>(triangles.size()) - 1;
        for (int side = 0; side < 3;) {
            const Point &from = points[triangles[here].corners[side]];
            if ((points[triangles[here].corners[(side + 1) % 3]] - from).cross(point - from) < 0) {
                here = triangles[here].neighbors[side];
                side = 0;
            } else {
                side++;
            }
        }
        return here;
    }

    bool encircles(int triangle, const Point &point) const {
        const auto [i, j, k] = triangles[triangle].corners;
        return inCircle(points[i], points[j], points[k], point);
    }

    // Grows the cavity, and prepares a triangle from each side of its rim to the point.
    void digCavity(int point) {
        rim.clear();
        removedBy.resize(triangles.size(), NONE);
        removedBy[cavity[0]] = point;
        for (std::size_t i = 0; i < cavity.size(); i++) {
            const Triangle &triangle = triangles[cavity[i]];
            for (int side = 0; side < 3; side++) {
                const int next = triangle.neighbors[side];
                if (next == NONE || !encircles(next, points[point])) {
                    rim.push_back({{triangle.corners[side], triangle.corners[(side + 1) % 3], point}, {next}});
                } else if (removedBy[next] != point) {
                    removedBy[next] = point;
                    cavity.push_back(next);
                }
            }
        }
    }

    void link(int index) {
        Triangle &triangle = triangles[index];
        triangle.neighbors[1] = leaving[triangle.corners[1]];
        triangles[triangle.neighbors[1]].neighbors[2] = index;
        for (int side = 0; side < 3 && triangle.neighbors[0] != NONE; side++) {
            Triangle &outside = triangles[triangle.neighbors[0]];
            if (outside.corners[side] == triangle.corners[1]) {
                outside.neighbors[side] = index;
            }
        }
    }

    const std::vector<Point> &points;
    std::vector<Triangle> triangles, rim;
    Indices cavity, removedBy, leaving;
};

// A constrained triangulation. It maps each directed side of a triangle to the corner opposite.
class ConstrainedTriangulation {
public:
    ConstrainedTriangulation(const std::vector<Point> &points, const Indices &corners)
        : points(points), fans(points.size()) {
        Indices degrees(points.size());
        std::for_each(corners.begin(), corners.end(), [&](int point) { degrees[point]++; });
        for (std::size_t point = 0; point < fans.size(); point++) {
            fans[point].reserve(degrees[point]);
        }
        for (std::size_t i = 0; i < corners.size(); i += 3) {
            add(corners[i], corners[i + 1], corners[i + 2]);
        }
    }

    // Inserts a constraint: removes the triangles that it crosses, and retriangulates the polygon on each side of it.
    bool constrain(int from, int to) {
        if (apex(from, to) != NONE) {
            return true;
        }
        const int start = fans[from].front().to;
        Indices rights = {start};
        while (turn(from, to, rights[0]) >= 0 || turn(from, to, apex(from, rights[0])) <= 0) {
            rights[0] = apex(from, rights[0]);
            if (rights[0] == start) {
                return false;
            }
        }
        Indices lefts = {apex(from, rights[0])};
        remove(from, rights[0], lefts[0]);
        for (int next = NONE; next != to;) {
            next = apex(lefts.back(), rights.back());
            remove(lefts.back(), rights.back(), next);
            if (next != to && turn(from, to, next) == 0) {
                return false;
            }
            (turn(from, to, next) > 0 ? lefts : rights).push_back(next);
        }
        return fill(from, to, lefts.begin(), lefts.end()) && fill(to, from, rights.rbegin() + 1, rights.rend());
    }

    // Flood fill: removes and returns the triangles that can be reached from the sides without crossing one.
    Indices flood(const Indices &sides) {
        for (std::size_t i = 0; i < sides.size(); i += 2) {
            if (apex(sides[i], sides[i + 1]) == NONE) {
                return {};
            }
            erase(sides[i + 1], sides[i]);
        }
        Indices corners;
        std::queue<std::pair<int, int>> open;
        for (std::size_t i = 0; i < sides.size(); i += 2) {
            open.emplace(sides[i], sides[i + 1]);
        }
        for (; !open.empty(); open.pop()) {
            const int a = open.front().first, b = open.front().second, c = apex(a, b);
            if (c + 4 >= static_cast<int>(points.size())) {
                return {};
            }
            if (c != NONE) {
                remove(a, b, c);
                corners.insert(corners.end(), {a, b, c});
                open.emplace(c, b), open.emplace(a, c);
            }
        }
        return corners;
    }

private:
    struct Side {
        int to, apex;
    };

    std::int64_t turn(int a, int b, int c) const { return (points[b] - points[a]).cross(points[c] - points[a]); }

    std::vector<Side>::const_iterator find(int from, int to) const {
        return std::find_if(fans[from].begin(), fans[from].end(), [to](const Side &side) { return side.to == to; });
    }

    int apex(int from, int to) const {
        const auto found = find(from, to);
        return found == fans[from].end() ? NONE : found->apex;
    }

    void add(int a, int b, int c) { fans[a].push_back({b, c}), fans[b].push_back({c, a}), fans[c].push_back({a, b}); }

    void erase(int from, int to) {
        if (const auto found = find(from, to); found != fans[from].end()) {
            fans[from].erase(found);
        }
    }

    void remove(int a, int b, int c) { erase(a, b), erase(b, c), erase(c, a); }

    // Triangulates the polygon between a side and a chain of points on its left. It can fail if a point comes twice.
    template <class Iterator> bool fill(int from, int to, Iterator first, Iterator last) {
        if (first == last) {
            return true;
        }
        const Iterator best = std::max_element(first, last, [&](int one, int other) {
            return inCircle(points[from], points[to], points[one], points[other]);
        });
        add(from, to, *best);
        return turn(from, to, *best) > 0 && fill(from, *best, first, best) && fill(*best, to, best + 1, last);
    }

    const std::vector<Point> &points;
    std::vector<std::vector<Side>> fans;
};

std::vector<Point> onGrid(const Numbers &xy) {
    const double *box = &xy[xy.size() - 8];
    const double step = std::max(box[4] - box[0], box[5] - box[1]) / (1 << BITS);
    std::vector<Point> points;
    points.reserve(xy.size() / 2);
    for (std::size_t i = 0; i < xy.size(); i += 2) {
        points.push_back({std::llround((xy[i] - box[0]) / step), std::llround((xy[i + 1] - box[1]) / step)});
    }
    return points;
}

Indices triangulated(const std::vector<Point> &points) {
    std::vector<std::pair<std::int64_t, int>> order;
    for (std::size_t i = 0; i + 4 < points.size(); i++) {
        order.emplace_back(points[i].mortonCode(), i);
    }
    std::sort(order.begin(), order.end());
    // Coarse to fine, so that both the walks and the cavities stay short.
    Triangulation triangulation(points);
    for (std::size_t stride = std::size_t{1} << 30; stride > 0; stride /= 2) {
        for (std::size_t i = stride - 1; i < order.size(); i += 2 * stride) {
            if (!triangulation.insert(order[i].second)) {
                return {};
            }
        }
    }
    return triangulation.corners();
}

} // namespace

Indices delaunay(const Numbers &xy) { return triangulated(onGrid(xy)); }

Indices delaunayWithin(Numbers xy, const Indices &sides) {
    if (xy.size() < 6) {
        return {};
    }
    double reach = 0;
    for (std::size_t i = 0; i < xy.size(); i++) {
        reach = std::max(reach, 2 * std::abs(xy[i] - xy[i % 2]));
    }
    const double left = xy[0] - reach, bottom = xy[1] - reach, right = xy[0] + reach, top = xy[1] + reach;
    xy.insert(xy.end(), {left, bottom, right, bottom, right, top, left, top});
    if (!(reach > 0)) {
        return {};
    }
    const std::vector<Point> points = onGrid(std::exchange(xy, {}));
    Indices corners = triangulated(points);
    if (corners.empty()) {
        return {};
    }
    // Each array is let go as soon as it has served: the side of a perforated sheet can have a million points.
    ConstrainedTriangulation region(points, std::exchange(corners, {}));
    for (std::size_t i = 0; i < sides.size(); i += 2) {
        if (!region.constrain(sides[i], sides[i + 1])) {
            return {};
        }
    }
    return region.flood(sides);
}

} // namespace amalgam
