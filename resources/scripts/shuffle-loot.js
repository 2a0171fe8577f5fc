// @ts-check
/// <reference path="stygian.d.ts" />
// Swaps weapons, armour, food and treasure among their places on each level. Keys, books and whatever a trap
// watches stay where they are, so that the game can still be won. The same seed gives the same result.
let seed = 1992;

/** @param {number} limit @returns {number} from 0 up to, but not including, the limit */
function random(limit) {
    seed = (seed * 16807) % 2147483647;
    return seed % limit;
}

/** @param {GameObject} object @returns {boolean} */
function isLoot(object) {
    const isOfKind = object.item < 0x40 || (object.item >= 0xa0 && object.item < 0xc0);
    const isFlying = "whoami" in object;
    const isInTrap = object.holder !== null && object.holder.category === "trap";
    return isOfKind && !isFlying && !isInTrap && object.contents.length === 0;
}

for (const level of project.levels) {
    const objects = level.objects;
    const watched = new Set(objects.filter(each => each.category === "trap").map(trap => trap.link));
    const loot = objects.filter(each => isLoot(each) && !watched.has(each.slot));
    const places = loot.map(({ holder, x, y, xpos, ypos, zpos }) => ({ holder, x, y, xpos, ypos, zpos }));
    for (const object of loot) {
        const [place] = places.splice(random(places.length), 1);
        if (place.holder !== null) {
            object.putInside(place.holder);
        } else {
            object.moveTo(place.x, place.y);
            object.xpos = place.xpos;
            object.ypos = place.ypos;
            object.zpos = place.zpos;
        }
    }
    console.log(`Level ${level.number}: shuffled ${loot.length}.`);
}
