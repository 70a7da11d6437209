// A dished keyboard case: key plates, the webs between them and a wall, each the hull of a few small boxes.
def rows = 6
def columns = 7
def key = { int column, int row ->
    pos(0, 0, 230) * rot(0, 5.5 * (3 - column), 0) * pos(0, 0, -110) * rot(10 * (row - 2.5), 0, 0) * pos(0, 0, -105)
}
// Corner posts are numbered across the whole board, two to a key each way.
def place = { int i, int j -> key(i.intdiv(2), j.intdiv(2)) * pos(i % 2 ? 7 : -7, j % 2 ? 7 : -7) }
def post = { int i, int j -> place(i, j) * box(1, 1, 3) }
def foot = { int i, int j -> place(i, j).position.with { pos(it.x, it.y, 0) * box(2, 2, 1) } }

def (right, top) = [2 * columns - 1, 2 * rows - 1]
def hulls = [0..<right, 0..<top].combinations().collect { i, j ->
    hull(post(i, j), post(i + 1, j), post(i, j + 1), post(i + 1, j + 1))
}
def rim = (0..<right).collect { [it, 0] } + (0..<top).collect { [right, it] } +
    (right..<0).collect { [it, top] } + (top..<0).collect { [0, it] }
hulls += (rim + [rim[0]]).collate(2, 1, false).collect { a, b -> hull(post(*a), post(*b), foot(*a), foot(*b)) }
// Nine pillars carry the middle.
hulls += [[3, 7, 10], [3, 5, 8]].combinations().collect { hull(post(*it), foot(*it)) }
assert hulls.size() == 200

hulls.sum()
