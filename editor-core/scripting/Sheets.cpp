#include "editor-core/document/Refusal.h"
#include "editor-core/exchange/compare/Wording.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

/// The level is there so that the object goes when that does.
class OfSheet : public ScriptObject {
public:
    OfSheet(Session& session, const Sheet& sheet, Level* level)
        : ScriptObject(session), m_sheet(sheet), m_level(level) {}

    const Sheet& sheet() const { return m_sheet; }
    QString title() const override { return Tr::tr("the sheet “%1”").arg(m_sheet.id); }
    Level* level() const override { return m_level; }
    bool canRemoveThings() const override { return false; }

    RowId rowNamed(const QString& key) const {
        const std::optional<RowId> row = m_sheet.rowOf(key);
        return row ? *row : throw missingRow(key);
    }

    RowId existingRow(const QString& key) const {
        const RowId row = rowNamed(key);
        return m_sheet.hasRow(row) ? row : throw missingRow(key);
    }

    void addRow(RowId row) const {
        if (!m_sheet.addRow || m_sheet.hasRow(row)) {
            throw Refusal(Tr::tr("Row %1 cannot be added to %2.").arg(m_sheet.keyOf(row), title()));
        }
        m_sheet.addRow(row);
    }

private:
    Refusal missingRow(const QString& key) const {
        return Refusal(Tr::tr("The sheet “%1” has no row %2.").arg(m_sheet.id, key));
    }

    const Sheet& m_sheet;
    Level* m_level;
};

class RowObject final : public OfSheet {
public:
    RowObject(const OfSheet& owner, RowId row) : OfSheet(owner.session(), owner.sheet(), owner.level()), m_row(row) {}

    QString title() const override { return rowInWords(sheet(), m_row); }
    std::vector<BoundField> fields(const QString& onlyId) override { return bindFields(sheet().fields, m_row, onlyId); }

    void requireAlive() const override {
        if (sheet().removeRow) {
            existingRow(sheet().keyOf(m_row));
        }
    }

    const Members& members() const override {
        static const Members all{
            {"row", property<RowObject>([](RowObject& self) { return self.sheet().keyOf(self.m_row); })},
            {"rowName", property<RowObject>([](RowObject& self) {
                 return self.sheet().rowName ? self.sheet().rowName(self.m_row) : QString();
             })},
            {"fields", property<RowObject>(fieldDescriptions)},
            {"remove", method<RowObject>(0, [](RowObject& self, const Call&) { self.remove(); })},
        };
        return all;
    }

private:
    void remove() {
        if (!sheet().removeRow) {
            throw Refusal(Tr::tr("The rows of this table are fixed."));
        }
        sheet().removeRow(m_row);
        session().invalidate(*this);
    }

    RowId m_row;
};

class SheetObject final : public OfSheet {
public:
    using OfSheet::OfSheet;

    QJSValue rowValue(RowId row) const { return session().expose(std::make_unique<RowObject>(*this, row)); }

    const Members& members() const override {
        using Self = SheetObject;
        static const Members all{
            {"id", property<Self>([](Self& self) { return self.sheet().id; })},
            {"title", property<Self>([](Self& self) { return self.sheet().title; })},
            {"rows", property<Self>([](Self& self) { return self.rows(); })},
            {"row", method<Self>(1,
                                 [](Self& self, const Call& arguments) {
                                     return self.rowValue(self.existingRow(keyFrom(arguments[0])));
                                 })},
            {"add", method<Self>(1, [](Self& self, const Call& arguments) { return self.add(arguments[0]); })},
        };
        return all;
    }

private:
    static QString keyFrom(const ScriptValue& given) {
        return given.value().isString() ? given.text() : QString::number(given.number(0, INT_MAX));
    }

    QJSValue rows() const {
        QJSValueList list;
        for (const RowId row : sheet().rows()) {
            list += rowValue(row);
        }
        return listOf(session(), list);
    }

    QJSValue add(const ScriptValue& key) const {
        const std::vector<RowId> present = sheet().rows();
        const auto next = static_cast<RowId>(present.empty() ? 0 : raw(present.back()) + 1);
        const RowId row = key.isMissing() ? next : rowNamed(keyFrom(key));
        addRow(row);
        return rowValue(row);
    }
};

class StringsObject final : public OfSheet {
public:
    using OfSheet::OfSheet;

    const Members& members() const override {
        using Self = StringsObject;
        static const Members all{
            {"get",
             method<Self>(2,
                          [](Self& self, const Call& arguments) {
                              return self.sheet().fields.front().get(self.existingRow(keyFrom(arguments))).text();
                          })},
            {"set", method<Self>(3, [](Self& self, const Call& arguments) { self.set(arguments); })},
            {"count", method<Self>(1, [](Self& self, const Call& arguments) { return self.count(arguments[0]); })},
        };
        return all;
    }

private:
    static QString keyOf(int block, int index) { return QString("%1/%2").arg(block).arg(index); }

    static QString keyFrom(const Call& arguments) {
        return keyOf(arguments[0].number(0, UINT16_MAX), arguments[1].number(0, UINT16_MAX));
    }

    void set(const Call& arguments) const {
        const RowId row = rowNamed(keyFrom(arguments));
        if (!sheet().hasRow(row)) {
            addRow(row);
        }
        sheet().fields.front().assign(row, arguments[2].text());
    }

    int count(const ScriptValue& block) const {
        const std::vector<RowId> rows = sheet().rows();
        for (int index = 0;; ++index) {
            const std::optional<RowId> row = sheet().rowOf(keyOf(block.number(0, UINT16_MAX), index));
            if (!row || !std::ranges::binary_search(rows, *row)) {
                return index;
            }
        }
    }
};

const char* kindId(FieldKind kind) {
    constexpr std::array ids{"number", "flag", "choice", "texture", "tile", "area", "object", "text"};
    return ids.at(raw(kind));
}

} // namespace

QJSValue sheetValue(Session& session, const QString& id, Level* level) {
    const std::optional<LevelId> levelId = level != nullptr ? std::optional(level->id()) : std::nullopt;
    const Sheet* sheet = session.project().sheet(id, levelId);
    if (sheet == nullptr) {
        throw Refusal(Tr::tr("There is no sheet “%1”. There are: %2.")
                          .arg(id, sheetIdsOf(session, levelId).toString().replace(',', ", ")));
    }
    return session.expose(std::make_unique<SheetObject>(session, *sheet, level));
}

QJSValue singleRowValue(Session& session, const QString& sheetId) {
    return session.kept(sheetId, [&]() -> QJSValue {
        const Sheet* sheet = session.project().sheet(sheetId);
        return sheet != nullptr ? SheetObject(session, *sheet, nullptr).rowValue({}) : QJSValue::NullValue;
    });
}

QJSValue stringsValue(Session& session) {
    return session.kept("strings", [&]() -> QJSValue {
        const Sheet* sheet = session.project().sheet("strings");
        return sheet != nullptr ? session.expose(std::make_unique<StringsObject>(session, *sheet, nullptr))
                                : QJSValue::NullValue;
    });
}

QJSValue sheetIdsOf(Session& session, std::optional<LevelId> level) {
    QStringList ids;
    for (const Sheet* sheet : session.project().sheets()) {
        if (sheet->level == level) {
            ids += sheet->id;
        }
    }
    return textList(session, ids);
}

QJSValue fieldDescriptions(ScriptObject& object) {
    Session& session = object.session();
    QJSValueList list;
    for (const BoundField& field : object.fields({})) {
        const FieldInfo& info = *field.info;
        QJSValueList choices;
        for (const Choice& choice : info.choices ? info.choices() : std::vector<Choice>()) {
            const QJSValue value = choice.id.isEmpty() ? QJSValue(choice.value) : QJSValue(choice.id);
            choices += record(session, {{"value", value}, {"label", choice.label}});
        }
        list += record(session, {{"id", info.id},
                                 {"label", info.label},
                                 {"kind", kindId(info.kind)},
                                 {"minimum", info.minimum},
                                 {"maximum", info.maximum},
                                 {"choices", listOf(session, choices)}});
    }
    return listOf(session, list);
}

} // namespace stygian
