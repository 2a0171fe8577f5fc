#include "editor-core/exchange/mods/Mod.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/exchange/compare/NewErrors.h"
#include "editor-core/exchange/merge/Merging.h"
#include "editor-core/exchange/mods/Upgrading.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

constexpr int sketchSide = 8;
constexpr int digitsPerBlock = 2;
constexpr QStringView plainBlock = u"--";

/// Other mods and the game itself change a base here and there, so it is known by most of its blocks.
QString sketchOf(const Level& level) {
    const Area bounds = level.bounds();
    QString sketch;
    if (level.isLarge()) {
        return sketch; // It has no rock to be known by.
    }
    for (const Cell block : CellSet(Area{0, 0, sketchSide, sketchSide})) {
        const Area cells{bounds.x + block.x * bounds.width / sketchSide,
                         bounds.y + block.y * bounds.height / sketchSide, bounds.width / sketchSide,
                         bounds.height / sketchSide};
        QString plan;
        for (const Cell cell : CellSet(cells)) {
            plan += level.look(cell).shape == CellShape::Solid ? '#' : '.';
        }
        const uint digest = static_cast<std::uint32_t>(checksumOf(plan)) >> 24;
        sketch +=
            plan.contains('.') ? QString("%1").arg(digest, digitsPerBlock, 16, QChar('0')) : plainBlock.toString();
    }
    return sketch;
}

bool resembles(const QString& wanted, const QString& found) {
    int blocks = 0;
    int agreeing = 0;
    for (qsizetype at = 0; at < wanted.size(); at += digitsPerBlock) {
        if (const QString block = wanted.mid(at, digitsPerBlock); block != plainBlock) {
            ++blocks;
            agreeing += int(block == found.mid(at, digitsPerBlock));
        }
    }
    // Of a tiny level, one edit can touch every block.
    return blocks <= 4 || 3 * agreeing >= blocks;
}

std::optional<LevelId> levelOfEdit(const Edit& edit) {
    return std::visit([](const auto& each) { return std::optional<LevelId>(each.level); }, edit);
}

/// What an edit changes, in words. Two edits to the same thing give the same words.
class SubjectNamer {
public:
    explicit SubjectNamer(Project& project) : m_project(project) {}

    QString operator()(const LevelEdit& edit) const { return levelInWords(edit.level); }
    QString operator()(const CellEdit& edit) const { return within(edit.level, tileInWords(edit.cell)); }
    QString operator()(const ThingEdit& edit) const {
        const auto kind = std::ranges::find(m_project.kinds(), edit.thing.kind, &Kind::id);
        const QString name = kind != m_project.kinds().end() ? kind->name : Tr::tr("object");
        return within(edit.level, Tr::tr("%1 at %2").arg(name, edit.thing.cell.text()));
    }
    QString operator()(const RowEdit& edit) const {
        const Sheet* sheet = m_project.sheet(edit.sheet, edit.level);
        const QString title = sheet != nullptr ? inSentence(sheet->title) : edit.sheet;
        const QString row =
            sheet != nullptr && sheet->form == SheetForm::Single ? title : Tr::tr("%1, %2").arg(title, edit.row);
        return edit.level ? within(*edit.level, row) : row;
    }

private:
    static QString within(LevelId level, const QString& place) {
        return Tr::tr("%1, %2").arg(levelInWords(level), place);
    }

    Project& m_project;
};

bool haveSameSubject(const LevelEdit& /*a*/, const LevelEdit& /*b*/) {
    return true;
}

bool haveSameSubject(const CellEdit& a, const CellEdit& b) {
    return a.cell == b.cell;
}

bool haveSameSubject(const RowEdit& a, const RowEdit& b) {
    return a.sheet == b.sheet && a.row == b.row;
}

bool haveSameSubject(const ThingEdit& a, const ThingEdit& b) {
    const auto isSubject = [&](const std::optional<ThingRef>& ref) {
        return ref && !ref->isNew && !a.thing.isNew && ref->id == a.thing.id;
    };
    return isSubject(b.thing) || (b.destination && isSubject(b.destination->holder)) ||
           std::ranges::any_of(b.values, isSubject, &ValueEdit::target);
}

/// The last of the mods that touched what `edit` changes.
const Mod* rivalAmong(std::span<const Mod> mods, const Edit& edit) {
    const auto isRival = [&](const Edit& other) {
        const auto matches = [&]<typename Kind>(const Kind& own) {
            const Kind* theirs = std::get_if<Kind>(&other);
            return theirs != nullptr && theirs->level == own.level && haveSameSubject(own, *theirs);
        };
        return std::visit(matches, edit);
    };
    for (auto mod = mods.rbegin(); mod != mods.rend(); ++mod) {
        if (std::ranges::any_of(mod->edits, isRival)) {
            return &*mod;
        }
    }
    return nullptr;
}

/// Most of a text that was only touched up is the publisher's.
void leaveOutSharedText(Project& base, std::vector<Edit>& edits) {
    const std::vector<const Sheet*> sheets = base.sheets();
    for (Edit& each : edits) {
        auto* edit = std::get_if<RowEdit>(&each);
        const auto isItsSheet = [edit](const Sheet* sheet) {
            return sheet->id == edit->sheet && sheet->level == edit->level;
        };
        const auto sheet = edit != nullptr ? std::ranges::find_if(sheets, isItsSheet) : sheets.end();
        const std::optional<RowId> row = sheet != sheets.end() ? (*sheet)->rowOf(edit->row) : std::nullopt;
        if (!row || edit->action != Action::Change) {
            continue;
        }
        for (ValueEdit& value : edit->values) {
            if (value.after.isOfKind(FieldKind::Text)) {
                value.patch =
                    TextPatch::between(findField((*sheet)->fields, value.field)->get(*row).text(), value.after.text());
            }
        }
    }
}

QStringList remarksOn(const Mod& mod, QStringList remarks) {
    for (QString& remark : remarks) {
        remark = Tr::tr("“%1”: %2").arg(mod.info.name, remark);
    }
    return remarks;
}

void checkBase(Project& project, const Mod& mod, ModReport& report) {
    if (mod.gameId != project.gameId()) {
        throw Refusal(Tr::tr("“%1” is a mod for another game (%2), not for %3.")
                          .arg(mod.info.name, mod.gameId, project.gameName()));
    }
    for (const auto& [id, sketch] : mod.sketches) {
        if (const Level* level = project.level(id); level != nullptr && !resembles(sketch, sketchOf(*level))) {
            report.doubts += Tr::tr("%1: “%2” was made for another base, in which this level looks quite different.")
                                 .arg(levelInWords(id), mod.info.name);
        }
    }
}

/// A mod's file has the game's own row numbers. See Cell.
void turnRowsSouth(Edit& edit) {
    const auto turn = [](Cell& cell) { cell.y = -1 - cell.row(); };
    if (auto* tile = std::get_if<CellEdit>(&edit)) {
        turn(tile->cell);
    } else if (auto* thing = std::get_if<ThingEdit>(&edit)) {
        turn(thing->thing.cell);
        if (auto& to = thing->destination) {
            turn(to->cell);
            for (std::optional<ThingRef>* ref : {&to->holder, &to->after}) {
                if (*ref) {
                    turn((*ref)->cell);
                }
            }
        }
    }
}

} // namespace

QString ModInfo::title() const {
    const QString named = version.isEmpty() ? name : Tr::tr("%1 %2").arg(name, version);
    return author.isEmpty() ? named : Tr::tr("%1 by %2").arg(named, author);
}

Mod createMod(Project& base, Project& changed, const ModInfo& info, QStringList& notes) {
    const std::vector<Difference> differences = compareProjects(base, changed);
    Mod mod{info, base.gameId(), {}, editsOf(differences)};
    for (const Difference& difference : differences) {
        if (difference.edits.empty()) {
            notes += Tr::tr("A mod cannot carry this: %1").arg(difference.sentence());
        }
    }
    if (mod.edits.empty()) {
        throw Error(
            (QStringList{Tr::tr("Nothing differs from the base, so there is no mod to make.")} + notes).join('\n'));
    }
    mod.assumptions = assumptionsOf(base, mod.edits);
    leaveOutSharedText(base, mod.edits);
    for (const Edit& edit : mod.edits) {
        const std::optional<LevelId> id = levelOfEdit(edit);
        if (const Level* level = id && !mod.sketches.contains(*id) ? base.level(*id) : nullptr) {
            mod.sketches[level->id()] = sketchOf(*level);
        }
    }
    return mod;
}

ModReport applyMods(Project& project, const std::vector<Mod>& mods, OnClash onClash) {
    ModReport report;
    std::vector<Mod> merged;
    for (const Mod& mod : mods) {
        checkBase(project, mod, report);
        merged.push_back(upgraded(project, mod));
        if (project.levels().front()->bounds().y < 0) {
            std::ranges::for_each(merged.back().edits, turnRowsSouth);
        }
    }
    const QStringList knownErrors = errorSignatures(project);
    for (std::size_t number = 0; number < mods.size(); ++number) {
        Mod& mod = merged[number];
        MergeRemarks remarks;
        for (const Conflict& conflict : mergeEdits(project, mod.edits, mod.assumptions, onClash, remarks)) {
            const Edit& edit = mod.edits.at(conflict.edit);
            const QString subject = std::visit(SubjectNamer(project), edit);
            const QString place = conflict.field.isEmpty() ? subject : Tr::tr("%1, %2").arg(subject, conflict.field);
            if (const Mod* rival = rivalAmong(std::span(merged).first(number), edit)) {
                const QString both =
                    Tr::tr("%1: “%2” and “%3” both change this.").arg(place, rival->info.name, mod.info.name);
                (conflict.obstacle.isEmpty() ? report.clashes : report.obstacles) +=
                    (both + ' ' + conflict.obstacle).trimmed();
            } else if (conflict.obstacle.isEmpty()) {
                report.clashes +=
                    Tr::tr("%1: “%2” changes this, but it is not as in the mod's base.").arg(place, mod.info.name);
            } else {
                report.obstacles +=
                    Tr::tr("%1: “%2” cannot change this. %3").arg(place, mod.info.name, conflict.obstacle);
            }
        }
        report.doubts += remarksOn(mod, remarks.conflicts);
        report.notes += remarksOn(mod, remarks.notes);
    }
    for (const Problem& error : errorsBeyond(project, knownErrors)) {
        report.newErrors += error.placedMessage();
    }
    return report;
}

} // namespace stygian
