// Lists the ids that scripts meet in a sample game: the fields of tiles, of every kind of object, and of every sheet.
const names = new Set();
const note = (owner, holder) => holder.fields.forEach(field => names.add(owner + "." + field.id));
const noteSheets = holder => holder.sheets.forEach(id => holder.sheet(id).rows.slice(0, 1).forEach(row => note(id, row)));
const level = project.level(1);
note("tile", level.tile(1, 1));
noteSheets(project);
noteSheets(level);
level.objects.forEach(object => note("object", object));
if (project.inventory) {
    project.inventory.objects.forEach(object => note("object", object));
    level.recipes.forEach(recipe => recipe.inputs.forEach(input => names.add(recipe.id + "." + input)));
    level.carve({ x: 50, y: 50, width: 3, height: 3 });
    for (const { item } of project.items.filter(each => each.item >= 0x100 || each.item % 8 === 0)) {
        const object = level.addObject({ item, x: 51, y: 51 });
        note("object", object);
        for (const choice of "action" in object ? object.fields.find(field => field.id === "action").choices : []) {
            object.action = choice.value;
            note("object", object);
        }
        object.remove();
    }
}
console.log(Array.from(names).sort().join("\n"));
