#include "editor-core/exchange/json/FieldText.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/mods/ModFormat.h"
#include "editor-core/io/JsonNode.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

std::optional<Checksum> digestFrom(const JsonNode* json) {
    if (json == nullptr) {
        return std::nullopt;
    }
    bool isNumber = false;
    const uint digest = json->text().toUInt(&isNumber, 16);
    if (!isNumber) {
        json->fail(Tr::tr("“%1” must be eight hexadecimal digits").arg(json->key()));
    }
    return static_cast<Checksum>(digest);
}

LevelId levelFrom(const JsonNode& edit) {
    return static_cast<LevelId>(edit[u"level"].number(0, UINT16_MAX));
}

ThingRef refFrom(const JsonNode& json) {
    const JsonNode* added = json.find(u"new");
    return {static_cast<ThingId>((added != nullptr ? *added : json[u"slot"]).number(0, INT_MAX)), added != nullptr,
            static_cast<KindId>(json[u"item"].number(0, INT_MAX)), cellFrom(json)};
}

std::optional<ThingRef> refFrom(const JsonNode* json) {
    return json != nullptr ? std::optional(refFrom(*json)) : std::nullopt;
}

FieldValue modValueFrom(const JsonNode& json) {
    switch (json.type()) {
    case JsonNode::Type::Null:
        return std::optional<ThingId>();
    case JsonNode::Type::Text:
        return json.text();
    case JsonNode::Type::Object:
        return json.find(u"item") != nullptr    ? FieldValue(std::optional<ThingId>())
               : json.find(u"width") != nullptr ? FieldValue(areaFrom(json))
                                                : FieldValue(cellFrom(json));
    default:
        return json.number(INT_MIN, INT_MAX);
    }
}

TextPatch patchFrom(const JsonNode& json) {
    TextPatch patch{{}, digestFrom(&json[u"gives"]).value_or(Checksum{})};
    for (const JsonNode& piece : json[u"pieces"].items()) {
        const std::vector<JsonNode>& parts = piece.items();
        if (parts.size() != 3) {
            piece.fail(Tr::tr("a piece must be a text and two numbers"));
        }
        patch.pieces.push_back({parts[0].text(), parts[1].number(0, INT_MAX), parts[2].number(0, INT_MAX)});
    }
    return patch;
}

std::vector<ValueEdit> valuesFrom(const JsonNode& edit) {
    const JsonNode* set = edit.find(u"set");
    const JsonNode* was = edit.find(u"was");
    if (set == nullptr) {
        return {};
    }
    std::vector<ValueEdit> values;
    for (const JsonNode& json : set->members()) {
        const auto has = [&](QStringView key) {
            return json.type() == JsonNode::Type::Object && json.find(key) != nullptr;
        };
        values.push_back({json.key(), digestFrom(was != nullptr ? was->find(json.key()) : nullptr),
                          has(u"pieces") ? QString() : modValueFrom(json), refFrom(has(u"item") ? &json : nullptr),
                          has(u"pieces") ? std::optional(patchFrom(json)) : std::nullopt});
    }
    return values;
}

ThingEdit thingEditFrom(const JsonNode& json, Action action) {
    ThingEdit edit{levelFrom(json),  action, refFrom(json[u"object"]),
                   valuesFrom(json), {},     digestFrom(json.find(u"check"))};
    if (edit.thing.isNew != (action == Action::Add)) {
        json.fail(Tr::tr("an object is “new” exactly if the edit adds it"));
    }
    if (const JsonNode* to = json.find(u"to")) {
        edit.destination = {cellFrom(*to), refFrom(to->find(u"inside")), refFrom(to->find(u"after")),
                            (*to)[u"turn"].number(0, INT_MAX)};
    }
    if (const JsonNode* twins = json.find(u"twins")) {
        edit.twins = twins->number(0, INT_MAX);
    }
    return edit;
}

int countFrom(const JsonNode& json, QStringView key) {
    return json.find(key) != nullptr ? json[key].number(0, INT_MAX) : 0;
}

std::optional<RowSignature> signsFrom(const JsonNode* json) {
    if (json == nullptr) {
        return std::nullopt;
    }
    json->requireKeysAmong({"was", "after", "twins", "kin"});
    RowSignature signs{{}, digestFrom(json->find(u"after")), countFrom(*json, u"twins"), countFrom(*json, u"kin")};
    if (const JsonNode* marks = json->find(u"was")) {
        for (const JsonNode& mark : marks->members()) {
            signs.marks[mark.key()] = digestFrom(&mark).value_or(Checksum{});
        }
    }
    return signs;
}

void readAssumption(const JsonNode& json, Assumptions& assumptions) {
    if (json.find(u"number") != nullptr) {
        json.requireKeysAmong({"number", "of", "level", "means", "shared", "at"});
        const JsonNode* witness = json.find(u"at");
        assumptions.numbers.push_back(
            {{json[u"of"].text(), json.find(u"level") != nullptr ? std::optional(levelFrom(json)) : std::nullopt,
              json[u"number"].number(0, UINT16_MAX)},
             countFrom(json, u"means"),
             countFrom(json, u"shared") != 0,
             witness != nullptr ? std::optional(cellFrom(*witness)) : std::nullopt});
    } else if (const JsonNode* cell = json.find(u"contested")) {
        json.requireKeysAmong({"contested", "level"});
        assumptions.contested.emplace(levelFrom(json), cellFrom(*cell));
    } else if (const JsonNode* actor = json.find(u"changesLock")) {
        json.requireKeysAmong({"changesLock", "level"});
        assumptions.lockChangers.emplace_back(levelFrom(json), refFrom(*actor));
    } else {
        json.requireKeysAmong({"object", "level", "works", "pinned"});
        assumptions.aimedLinks.push_back(
            {levelFrom(json), refFrom(json[u"object"]), refFrom(json.find(u"works")), countFrom(json, u"pinned") != 0});
    }
}

void readEdit(const JsonNode& json, std::vector<Edit>& edits) {
    const auto* verb =
        std::ranges::find_if(modFormat::actions, [&](const QString& key) { return json.find(key) != nullptr; });
    if (verb == modFormat::actions.end()) {
        json.fail(Tr::tr("an edit must say “change”, “add” or “remove”"));
    }
    json.requireKeysAmong(
        {*verb, "level", "x", "y", "count", "object", "to", "twins", "sheet", "row", "check", "set", "was", "signs"});
    const auto action = static_cast<Action>(verb - modFormat::actions.begin());
    const QString subject = json[QString(*verb)].text();
    if (subject == "level" && action != Action::Change) {
        edits.emplace_back(LevelEdit{levelFrom(json), action});
    } else if (subject == "tile" && action == Action::Change) {
        const int count = json.find(u"count") != nullptr ? json[u"count"].number(1, modFormat::longestRun) : 1;
        for (int step = 0; step < count; ++step) {
            edits.emplace_back(CellEdit{levelFrom(json), cellFrom(json) + Cell{step, 0}, valuesFrom(json)});
        }
    } else if (subject == "object") {
        edits.emplace_back(thingEditFrom(json, action));
    } else if (subject == "row") {
        edits.emplace_back(RowEdit{json[u"sheet"].text(),
                                   json.find(u"level") != nullptr ? std::optional(levelFrom(json)) : std::nullopt,
                                   json[u"row"].text(), action, valuesFrom(json), digestFrom(json.find(u"check")),
                                   signsFrom(json.find(u"signs"))});
    } else {
        json.fail(Tr::tr("a mod cannot %1 “%2”").arg(*verb, subject));
    }
}

/// A run of tiles is one line of the file and many edits, so the limits of JSON do not bound it.
void requireRunsWithinLimits(const JsonNode& edits) {
    std::size_t editCount = 0;
    std::size_t valueCount = 0;
    for (const JsonNode& edit : edits.items()) {
        const JsonNode* count = edit.find(u"count");
        const JsonNode* set = edit.find(u"set");
        const std::size_t times = count != nullptr ? count->number(1, modFormat::longestRun) : 1;
        editCount += times;
        valueCount += set != nullptr ? times * set->members().size() : 0;
        if (editCount > modFormat::mostEdits) {
            edit.fail(Tr::tr("it has too many edits: the limit is %1").arg(modFormat::mostEdits));
        }
        if (valueCount > textLimits::jsonValues) {
            edit.fail(Tr::tr("it has too many values: the limit is %1").arg(textLimits::jsonValues));
        }
    }
}

/// The file has the game's own numbers. See Cell.
} // namespace

Mod parseMod(const QString& text, const QString& path) {
    const JsonNode json = JsonNode::parse(text, path);
    json.requireFormat(modFormat::name, modFormat::version);
    json.requireKeysAmong(
        {"format", "version", "name", "author", "modVersion", "description", "game", "base", "edits", "premises"});
    const auto textOf = [&](QStringView key) { return json.find(key) != nullptr ? json[key].text() : QString(); };
    Mod mod{{json[u"name"].text(), textOf(u"author"), textOf(u"modVersion"), textOf(u"description")},
            json[u"game"].text()};
    for (const JsonNode& level : json.itemsOf(u"base")) {
        mod.sketches[levelFrom(level)] = level[u"sketch"].text();
    }
    requireRunsWithinLimits(json[u"edits"]);
    for (const JsonNode& edit : json[u"edits"].items()) {
        readEdit(edit, mod.edits);
    }
    if (const JsonNode* assumptions = json.find(u"premises")) {
        Assumptions& read = mod.assumptions.emplace();
        for (const JsonNode& assumption : assumptions->items()) {
            readAssumption(assumption, read);
        }
    }
    return mod;
}

Mod readMod(const QString& path) {
    return parseMod(readTextFile(path), path);
}

} // namespace stygian
