#pragma once

#include "facade.h"

namespace amalgam {

void start();
const char *version();
void release(Id shape);
int typeOf(Id shape);
Ids parts(Id shape, int type);
int countParts(Id shape, int type);
Ids children(Id shape);
Id compound(const Ids &shapes);
Id transformed(Id shape, const Numbers &matrix);
Id stretched(Id shape, const Numbers &matrix);
Id reversed(Id shape);
Id outerWire(Id face);
Ids edgesInOrder(Id wire);
Indices facesByEdge(Id solid);
bool isSeam(Id edge, Id face);
bool isDegenerate(Id edge);

} // namespace amalgam
