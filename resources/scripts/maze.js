// @ts-check
/// <reference path="stygian.d.ts" />
// Digs a maze into the selected tiles or, with none selected, into the largest square of untouched rock.
// The same seed gives the same maze.
let seed = 1992;

const level = selection.level;

/** @param {number} limit @returns {number} from 0 up to, but not including, the limit */
function random(limit) {
    seed = (seed * 16807) % 2147483647;
    return seed % limit;
}

/** @returns {Rectangle} */
function selectedRectangle() {
    const xs = selection.tiles.map(tile => tile.x);
    const ys = selection.tiles.map(tile => tile.y);
    const x = Math.max(Math.min(...xs), 1);
    const y = Math.max(Math.min(...ys), 1);
    const width = Math.min(Math.max(...xs), level.width - 2) - x + 1;
    return { x, y, width, height: Math.min(Math.max(...ys), level.height - 2) - y + 1 };
}

/** @returns {Rectangle} without the square's outer ring, which stays as a wall */
function largestRock() {
    let best = { x: 0, y: 0, width: 0, height: 0 };
    /** @type {Map<number, number>} the side of the largest square that ends at each tile */
    const sides = new Map();
    const sideAt = (/** @type {number} */ x, /** @type {number} */ y) => (x >= 0 && sides.get(y * level.width + x)) || 0;
    for (const { x, y, type, objects } of level.tiles()) {
        const isFree = type === "solid" && objects.length === 0;
        const side = isFree ? 1 + Math.min(sideAt(x - 1, y), sideAt(x, y - 1), sideAt(x - 1, y - 1)) : 0;
        sides.set(y * level.width + x, side);
        if (side - 2 > best.width) {
            best = { x: x - side + 2, y: y - side + 2, width: side - 2, height: side - 2 };
        }
    }
    return best;
}

const area = selection.tiles.length > 1 ? selectedRectangle() : largestRock();
if (area.width < 3 || area.height < 3) {
    throw new Error("A maze needs at least 3 by 3 tiles. Select where it should go.");
}

// A walk that backs up at dead ends. Rooms lie on every second tile, with a wall or a passage between them.
const first = level.tile(area.x, area.y);
const passages = new Set([first]);
const trail = [first];
while (trail.length > 0) {
    const here = trail[trail.length - 1];
    const ways = [[2, 0], [-2, 0], [0, 2], [0, -2]]
        .map(([dx, dy]) => ({ x: here.x + dx, y: here.y + dy }))
        .filter(({ x, y }) => x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height)
        .map(({ x, y }) => level.tile(x, y))
        .filter(tile => !passages.has(tile));
    if (ways.length === 0) {
        trail.pop();
    } else {
        const next = ways[random(ways.length)];
        level.line(here, next).forEach(tile => passages.add(tile));
        trail.push(next);
    }
}

const model = level.tiles().find(tile => tile.type === "open") || first;
level.carve(Array.from(passages), {
    height: model.height,
    floorTexture: model.floorTexture,
    wallTexture: model.wallTexture,
});
console.log(`Dug a maze of ${area.width} by ${area.height} tiles at ${area.x},${area.y} on level ${level.number}.`);
