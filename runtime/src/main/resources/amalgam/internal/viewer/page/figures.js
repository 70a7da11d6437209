// Numbers as people read them.

/** @import { Figures } from './server.js' */

const DIGITS = 3;
/** @type {Record<string, [number, number, string][]>} from which value on each unit is used, its size, and its name */
const UNITS = {
    length: [
        [0, 1, 'mm'],
        [1e4, 1e3, 'm'],
    ],
    area: [
        [0, 1, 'mm²'],
        [1e4, 1e2, 'cm²'],
        [1e6, 1e6, 'm²'],
    ],
    volume: [
        [0, 1, 'mm³'],
        [1e4, 1e3, 'cm³'],
        [1e6, 1e6, 'dm³'],
        [1e9, 1e9, 'm³'],
    ],
    mass: [
        [0, 1, 'g'],
        [1e3, 1e3, 'kg'],
    ],
};

/**
 * @param {'length' | 'area' | 'volume' | 'mass'} quantity
 * @param {number} value in millimetres or grams
 */
export function figure(quantity, value) {
    const [, size, unit] = UNITS[quantity].findLast(([from]) => rounded(value) >= from) ?? UNITS[quantity][0];
    return `${rounded(value / size)} ${unit}`;
}

/** @param {Figures} figures */
export function summary(figures) {
    /** @param {'length' | 'area' | 'volume' | 'mass'} quantity */
    const known = (quantity) => (figures[quantity] ? [figure(quantity, figures[quantity])] : []);
    const size = `${figures.size.map((side) => rounded(Number(side.toFixed(3)), DIGITS + 1)).join(' × ')} mm`;
    const extent = [...known('volume'), ...known('area'), ...known('length')];
    return [figures.kind, size, ...extent, figures.elements, ...known('mass')].join(' · ');
}

/** @param {number} value keeps all its digits before the point */
function rounded(value, digits = DIGITS) {
    return value >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
}
