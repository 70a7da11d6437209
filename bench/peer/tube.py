from build123d import Align, Cylinder, Pos, Rot
from output import write

standing = (Align.CENTER, Align.CENTER, Align.MIN)
tube = Cylinder(40, 170, align=standing) - Cylinder(36, 170, align=standing)
drill = Rot(0, 90, 0) * Cylinder(2, 10)
write(tube - [Rot(0, 0, 18 * (i % 20)) * Pos(38, 0, 9 + 8 * (i // 20)) * drill for i in range(400)])
