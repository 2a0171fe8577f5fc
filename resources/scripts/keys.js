// @ts-check
/// <reference path="stygian.d.ts" />
// Says where each key lies and what it opens. It changes nothing.

/** @param {GameObject} object @returns {string} */
function whereIs(object) {
    const holder = object.holder === null ? "" : ` in the ${object.holder.name}`;
    return object.level === null
        ? `${object.name}${holder}, carried by the player`
        : `${object.name}${holder} at ${object.x},${object.y} on level ${object.level.number}`;
}

const objects = project.levels.reduce((all, level) => all.concat(level.objects), project.inventory?.objects ?? []);
const numbered = objects.filter(object => "keyNumber" in object && object.keyNumber !== 0);
const keys = numbered.filter(object => object.item >= 0x100 && object.item <= 0x10e);
const locked = numbered.filter(object => "lock" in object);

for (const key of keys) {
    console.log(`Key ${key.keyNumber}: ${whereIs(key)}`);
    const opened = locked.filter(object => object.keyNumber === key.keyNumber);
    console.log(opened.map(object => `    opens the ${whereIs(object)}`).join("\n") || "    opens nothing");
}
if (keys.length === 0) {
    console.log("There are no keys.");
}
