#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/mods/ModFormat.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/JsonText.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian {
namespace {

QString digestJson(Checksum digest) {
    return jsonQuoted(QString("%1").arg(static_cast<std::uint32_t>(digest), 8, 16, QChar('0')));
}

QString refJson(const ThingRef& ref) {
    return JsonMembers()
        .add(ref.isNew ? "new" : "slot", raw(ref.id))
        .add("item", raw(ref.kind))
        .add("x", ref.cell.x)
        .add("y", ref.cell.row())
        .onOneLine();
}

QString patchJson(const TextPatch& patch) {
    QStringList pieces;
    for (const TextPatch::Piece& piece : patch.pieces) {
        pieces += '[' + jsonQuoted(piece.text) + QString(", %1, %2]").arg(piece.start).arg(piece.length);
    }
    return JsonMembers()
        .add("pieces", '[' + pieces.join(", ") + ']')
        .add("gives", digestJson(patch.result))
        .onOneLine();
}

/// The shape of the JSON tells the kind of value, so that a mod reads without a project.
QString modValueJson(const ValueEdit& value) {
    if (value.target) {
        return refJson(*value.target);
    }
    if (value.patch) {
        return patchJson(*value.patch);
    }
    const FieldValue& after = value.after;
    return after.isOfKind(FieldKind::Text)    ? jsonQuoted(after.text())
           : after.isOfKind(FieldKind::Tile)  ? jsonOf(after.cell())
           : after.isOfKind(FieldKind::Area)  ? jsonOf(after.area())
           : after.isOfKind(FieldKind::Thing) ? "null"
                                              : QString::number(after.number());
}

void addValues(JsonMembers& json, const std::vector<ValueEdit>& values) {
    JsonMembers set;
    JsonMembers was;
    for (const ValueEdit& value : values) {
        set.add(value.field, modValueJson(value));
        if (value.before) {
            was.add(value.field, digestJson(*value.before));
        }
    }
    if (!set.isEmpty()) {
        json.add("set", set.onOneLine());
    }
    if (!was.isEmpty()) {
        json.add("was", was.onOneLine());
    }
}

JsonMembers openEdit(Action action, const char* subject, std::optional<LevelId> level) {
    JsonMembers json;
    json.addText(modFormat::actions.at(raw(action)), subject);
    return level ? json.add("level", raw(*level)) : json;
}

QString editJson(const LevelEdit& edit) {
    return openEdit(edit.action, "level", edit.level).onOneLine();
}

QString editJson(const CellEdit& edit, int count = 1) {
    JsonMembers json = openEdit(Action::Change, "tile", edit.level).add("x", edit.cell.x).add("y", edit.cell.row());
    if (count > 1) {
        json.add("count", count);
    }
    addValues(json, edit.values);
    return json.onOneLine();
}

QString editJson(const ThingEdit& edit) {
    JsonMembers json = openEdit(edit.action, "object", edit.level).add("object", refJson(edit.thing));
    if (const auto& to = edit.destination) {
        JsonMembers place = JsonMembers().add("x", to->cell.x).add("y", to->cell.row()).add("turn", to->turn);
        if (to->holder) {
            place.add("inside", refJson(*to->holder));
        }
        if (to->after) {
            place.add("after", refJson(*to->after));
        }
        json.add("to", place.onOneLine());
    }
    if (edit.twins > 0) {
        json.add("twins", edit.twins);
    }
    if (edit.before) {
        json.add("check", digestJson(*edit.before));
    }
    addValues(json, edit.values);
    return json.onOneLine();
}

void addUnlessZero(JsonMembers& json, const char* key, int number) {
    if (number != 0) {
        json.add(key, number);
    }
}

QString signsJson(const RowSignature& signs) {
    JsonMembers marks;
    for (const auto& [field, mark] : signs.marks) {
        marks.add(field, digestJson(mark));
    }
    JsonMembers json;
    if (!marks.isEmpty()) {
        json.add("was", marks.onOneLine());
    }
    if (signs.after) {
        json.add("after", digestJson(*signs.after));
    }
    addUnlessZero(json, "twins", signs.twins);
    addUnlessZero(json, "kin", signs.kin);
    return json.onOneLine();
}

QString assumptionsJson(const Assumptions& assumptions) {
    QStringList lines;
    for (const NumberAssumption& assumption : assumptions.numbers) {
        JsonMembers json = JsonMembers().add("number", assumption.number.value).addText("of", assumption.number.kind);
        if (assumption.number.level) {
            json.add("level", raw(*assumption.number.level)).add("means", assumption.meaning);
        }
        addUnlessZero(json, "shared", int(assumption.isShared));
        if (assumption.witness) {
            json.add("at", jsonOf(*assumption.witness));
        }
        lines += json.onOneLine();
    }
    for (const LinkAssumption& assumption : assumptions.aimedLinks) {
        JsonMembers json = JsonMembers().add("object", refJson(assumption.actor)).add("level", raw(assumption.level));
        if (assumption.subject) {
            json.add("works", refJson(*assumption.subject));
        }
        addUnlessZero(json, "pinned", int(assumption.isPinned));
        lines += json.onOneLine();
    }
    for (const auto& [level, cell] : assumptions.contested) {
        lines += JsonMembers().add("contested", jsonOf(cell)).add("level", raw(level)).onOneLine();
    }
    for (const auto& [level, actor] : assumptions.lockChangers) {
        lines += JsonMembers().add("changesLock", refJson(actor)).add("level", raw(level)).onOneLine();
    }
    return jsonList(lines);
}

QString editJson(const RowEdit& edit) {
    JsonMembers json = openEdit(edit.action, "row", edit.level).addText("sheet", edit.sheet).addText("row", edit.row);
    if (edit.signs) {
        json.add("signs", signsJson(*edit.signs));
    }
    if (edit.before) {
        json.add("check", digestJson(*edit.before));
    }
    addValues(json, edit.values);
    return json.onOneLine();
}

/// How many tiles in a row get the same edit.
int runLengthAt(std::span<const Edit> edits, const CellEdit& first) {
    const auto isSame = [](const ValueEdit& a, const ValueEdit& b) {
        return a.field == b.field && a.before == b.before && a.after == b.after;
    };
    int count = 0;
    for (const Edit& edit : edits) {
        const auto* next = std::get_if<CellEdit>(&edit);
        if (next == nullptr || next->level != first.level || next->cell != first.cell + Cell{count, 0} ||
            count == modFormat::longestRun || !std::ranges::equal(next->values, first.values, isSame)) {
            break;
        }
        ++count;
    }
    return count;
}

} // namespace

QString modText(const Mod& mod) {
    QStringList edits;
    for (std::size_t index = 0; index < mod.edits.size();) {
        const auto* tile = std::get_if<CellEdit>(&mod.edits[index]);
        const int count = tile != nullptr ? runLengthAt(std::span(mod.edits).subspan(index), *tile) : 1;
        edits += tile != nullptr ? editJson(*tile, count)
                                 : std::visit([](const auto& edit) { return editJson(edit); }, mod.edits[index]);
        index += count;
    }
    QStringList sketches;
    for (const auto& [level, sketch] : mod.sketches) {
        sketches += JsonMembers().add("level", raw(level)).addText("sketch", sketch).onOneLine();
    }
    JsonMembers json =
        jsonHeader(modFormat::name, mod.assumptions ? modFormat::version : modFormat::versionWithoutAssumptions)
            .addText("name", mod.info.name)
            .addText("author", mod.info.author)
            .addText("modVersion", mod.info.version)
            .addText("description", mod.info.description)
            .addText("game", mod.gameId)
            .add("base", jsonList(sketches))
            .add("edits", jsonList(edits));
    if (mod.assumptions) {
        json.add("premises", assumptionsJson(*mod.assumptions));
    }
    return json.asBlock() + '\n';
}

void writeMod(const Mod& mod, const QString& path) {
    if (QFileInfo(path).size() > 0 && !readTextFile(path).contains(jsonQuoted(modFormat::name))) {
        throw FileError(path, Tr::tr("it exists and is not a mod, so it stays. Choose another name"));
    }
    writeFileAtomically(path, utf8Of(modText(mod)));
}

} // namespace stygian
