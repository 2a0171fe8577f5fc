#include "editor-core/editing/Search.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian {
namespace {

bool passesFieldTest(Level& level, ThingId thing, const ThingQuery& query) {
    const ThingField* field = findField(level.thingFields(thing), query.fieldId);
    if (field == nullptr || !query.value.isOfKind(field->kind)) {
        return false;
    }
    const FieldValue value = field->get(thing);
    if (query.test == ThingQuery::Test::Equal || query.test == ThingQuery::Test::Unequal) {
        return (value == query.value) == (query.test == ThingQuery::Test::Equal);
    }
    return field->isNumeric() && (query.test == ThingQuery::Test::Less ? value.number() < query.value.number()
                                                                       : value.number() > query.value.number());
}

} // namespace

std::vector<SearchResult> findThings(Project& project, const ThingQuery& query) {
    const QStringList words = query.words.simplified().split(' ', Qt::SkipEmptyParts);
    std::vector<SearchResult> found;
    for (Level* level : project.levels()) {
        for (const Thing& thing : level->things()) {
            const auto isInName = [&](const QString& word) {
                return level->nameOf(thing.id).contains(word, Qt::CaseInsensitive);
            };
            if (query.category.value_or(thing.category) == thing.category && std::ranges::all_of(words, isInName) &&
                (query.fieldId.isEmpty() || passesFieldTest(*level, thing.id, query))) {
                found.push_back({level, thing.id});
            }
        }
    }
    return found;
}

std::vector<const ThingField*> fieldsAmong(const std::vector<SearchResult>& things) {
    std::vector<const ThingField*> fields;
    std::set<KindId> kinds;
    std::set<QString> ids;
    for (const auto [level, thing] : things) {
        if (!kinds.insert(level->thing(thing)->kind).second) {
            continue;
        }
        for (const ThingField& field : level->thingFields(thing)) {
            if ((field.isNumeric() || field.kind == FieldKind::Tile) && ids.insert(field.id).second) {
                fields.push_back(&field);
            }
        }
    }
    std::ranges::stable_sort(fields, {}, &ThingField::isRaw);
    return fields;
}

int replaceIn(const std::vector<SearchResult>& things, const QString& fieldId, const FieldValue& value) {
    int count = 0;
    for (const auto [level, thing] : things) {
        const ThingField* field =
            level->thing(thing) != nullptr ? findField(level->thingFields(thing), fieldId) : nullptr;
        if (field == nullptr) {
            continue;
        }
        const QString name = level->nameOf(thing);
        const Cell cell = level->thing(thing)->cell;
        try {
            field->assign(thing, value);
            ++count;
        } catch (const Refusal& refusal) {
            throw Refusal(Tr::tr("Nothing was replaced, because of the %1 on level %2 at %3. %4")
                              .arg(name, QString::number(raw(level->id())), cell.text(), refusal.message()));
        }
    }
    return count;
}

} // namespace stygian
