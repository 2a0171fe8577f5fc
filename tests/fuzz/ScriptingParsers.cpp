#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/text/KeptFiles.h"
#include "editor-core/exchange/text/TextEdits.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/scripting/Script.h"
#include "tests/fuzz/Parsers.h"

namespace stygian::test {
namespace {

std::unique_ptr<Project> openSaveForTexts() {
    static const QTemporaryDir folder;
    if (QDir(folder.path()).isEmpty()) {
        writeSample("uw1", folder.path());
    }
    return openProject(folder.path(), {.saveSlot = 1});
}

Project& saveForTexts() {
    static const std::unique_ptr<Project> project = openSaveForTexts();
    return *project;
}

void fuzzMod(ByteView bytes) {
    const Mod mod = parseMod(decodeText(bytes), "mod");
    const Transaction neverCommitted(saveForTexts().history());
    applyMods(saveForTexts(), {mod}, OnClash::TakeEdit);
}

std::vector<Bytes> modSeeds() {
    const std::unique_ptr<Project> changed = openSaveForTexts();
    const Transaction transaction(changed->history());
    runScript(*changed, {"seed.js", R"(
        const level = project.level(1);
        const { x, y } = project.start;
        level.objects.find(o => o.category === "trap").remove();
        level.objects.find(o => o.category === "item").moveTo(x, y);
        level.addObject({ item: 0x173, x, y }).linkTo(level.objects.find(o => o.category === "door"));
        level.tile(5, 5).height = 1;
        level.sheet("wallTextures").row(3).texture = 9;)"},
              {});
    QStringList notes;
    return {utf8Of(modText(createMod(saveForTexts(), *changed, {"Seed"}, notes)))};
}

void fuzzTextForm(ByteView bytes) {
    const JsonNode json = JsonNode::parse(decodeText(bytes), "text");
    Project& project = saveForTexts();
    Level& level = *project.level(LevelId{3});
    const Transaction neverCommitted(project.history());
    LevelSources sources;
    QStringList notes;
    if (json.find(u"bytes") != nullptr) {
        keptBytesFrom(json);
    } else if (json.find(u"rows") != nullptr) {
        rowEdits(*project.sheet("doorTextures", level.id()), json[u"rows"]).applyTo(project);
    } else if (json.find(u"tiles") != nullptr) {
        packTiles(project, level, json[u"tiles"], sources);
    } else {
        packThings(project, level, json[u"objects"], sources, notes);
    }
}

std::vector<Bytes> textFormSeeds() {
    return {
        utf8Of(keptText(Bytes(70, 7))), utf8Of(R"({"rows": [{"row": "0", "texture": 3}, {"row": 1}]})"),
        utf8Of(R"({"tiles": [{"x": 1, "y": 2, "type": "open", "height": 3, "noMagic": true}]})"),
        utf8Of(R"({"objects": [{"slot": 900, "item": 128, "x": 3, "y": 3}, {"item": "coin", "inside": 900, "link": 4},
                       {"slot": 901, "item": 392, "x": 4, "y": 4}, {"item": 416, "x": 5, "y": 4, "pointsAt": 901}]})")};
}

} // namespace

FuzzTarget modTarget() {
    return {fuzzMod, modSeeds};
}

FuzzTarget textFormTarget() {
    return {fuzzTextForm, textFormSeeds};
}

} // namespace stygian::test
