def kinds = [screw('M3', 8), screw('M3', 12), screw('M4', 10, head: 'button'), screw('M5', 16, head: 'hex')]

assembly('screws') {
    gridLocations(12, 12, 25, 20).eachWithIndex { place, i -> add(place * kinds[i % 4]) }
}
