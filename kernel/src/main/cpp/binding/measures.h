#pragma once

#include "facade.h"

namespace amalgam {

Numbers properties(Id shape, int dimension);
Numbers secondMoments(Id shape, int dimension, const Numbers &origin);
Numbers bounds(Id shape, bool tight);
Numbers nearest(Id from, Id to);
double nearestWithin(Id one, Id other, double limit);
Indices clusters(const Ids &shapes);
double toleranceOf(Id shape);

} // namespace amalgam
