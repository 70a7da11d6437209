def tube = cylinder(40, 170, align: [CENTER, CENTER, MIN]) - cylinder(36, 170, align: [CENTER, CENTER, MIN])
400.times { i ->
    tube -= rot(0, 0, 18 * (i % 20)) * pos(38, 0, 9 + 8 * i.intdiv(20)) * rot(0, 90, 0) * cylinder(2, 10)
}
tube
