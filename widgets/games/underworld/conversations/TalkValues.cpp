#include "widgets/games/underworld/conversations/TalkValues.h"

#include "editor-core/games/underworld/graphics/builtin/DataTable.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/conversations/WordDelegate.h"

#include <QHeaderView>

namespace stygian {
namespace {

enum ValueGroup : std::uint8_t { OwnGlobals, Quests, GameVariables, TrapVariables, StackFrame, GroupCount };

QString questName(uw::Edition edition, int quest) {
    const QStringList meaning = uw::dataTableRow("quests.txt", edition, uw::Variable::firstQuestFlag + quest);
    return meaning.isEmpty() ? QString::number(quest)
                             : TalkValues::tr("%1: %2").arg(QString::number(quest), uw::translatedCell(meaning, 0));
}

} // namespace

TalkValues::TalkValues() {
    setObjectName("talkValues");
    setAccessibleName(tr("Variables"));
    setColumnCount(2);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setItemDelegate(new WordDelegate(this));
    setEditTriggers(CurrentChanged | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, fontMetrics().horizontalAdvance("-00000000"));
    for (int group = 0; group < GroupCount; ++group) {
        (new QTreeWidgetItem(this))->setExpanded(group == OwnGlobals);
    }
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        if (const auto setter = m_setters.find(item); setter != m_setters.end()) {
            setter->second(item->data(1, Qt::EditRole).toInt());
        }
    });
}

void TalkValues::fill(int group, const QString& title, const std::vector<Row>& rows) {
    QTreeWidgetItem* parent = topLevelItem(group);
    parent->setText(0, title);
    parent->setHidden(rows.empty());
    while (parent->childCount() > std::ssize(rows)) {
        delete parent->takeChild(parent->childCount() - 1);
    }
    for (int index = 0; index < std::ssize(rows); ++index) {
        QTreeWidgetItem* item = index < parent->childCount() ? parent->child(index) : new QTreeWidgetItem(parent);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(0, rows[index].name);
        item->setToolTip(0, plainToolTip(rows[index].name));
        item->setData(1, Qt::EditRole, rows[index].value);
        m_setters[item] = rows[index].set;
    }
}

void TalkValues::follow(const uw::cnv::Compiled& compiled, uw::cnv::TalkWorld& nextWorld, uw::cnv::Talk* talk) {
    m_setters.clear();
    uw::cnv::TalkWorld& world = talk != nullptr ? talk->world() : nextWorld;
    const int variableCount = std::min<int>(compiled.program.variableCount, uw::cnv::stackWords);
    world.globals.resize(std::max<std::size_t>(world.globals.size(), variableCount));
    const auto inMemory = [talk](const QString& name, int address) {
        return Row{name, talk->machine().read(address),
                   [talk, address](int value) { talk->machine().write(address, value); }};
    };
    const auto inWorld = [](const QString& name, auto& place) {
        return Row{name, place, [&place](int value) { place = value; }};
    };

    std::array<std::vector<Row>, GroupCount> rows;
    for (int address = 0; address < variableCount; ++address) {
        const uw::cnv::Import* import = compiled.program.variableAt(address);
        const auto named = compiled.globalNames.find(address);
        if (import == nullptr) {
            const QString name = named != compiled.globalNames.end() ? named->second : QString("global%1").arg(address);
            rows[OwnGlobals].push_back(talk != nullptr ? inMemory(name, address)
                                                       : inWorld(name, world.globals[address]));
        } else if (import->type != uw::cnv::Import::textType) {
            rows[GameVariables].push_back(talk != nullptr ? inMemory(import->name, address)
                                                          : inWorld(import->name, world.numbers[import->name]));
        }
    }
    for (int quest = 0; quest < (world.edition == uw::Edition::Uw1 ? 36 : 144); ++quest) {
        rows[Quests].push_back(inWorld(questName(world.edition, quest), world.quests[quest]));
    }
    for (auto& [code, value] : world.variables) {
        rows[TrapVariables].push_back(inWorld(uw::Variable{code}.name(), value));
    }
    if (talk != nullptr) {
        const int frame = talk->machine().frameAddress();
        const int base = compiled.program.variableCount;
        const int top = base + std::min(talk->machine().stackPointer(), uw::cnv::stackWords - 1);
        for (int address = std::max(frame, base) + 1; address <= top; ++address) {
            rows[StackFrame].push_back(inMemory(tr("local %1").arg(address - frame), address));
        }
    }
    const QStringList titles{tr("Globals"), tr("Quest flags"), tr("Player and talker"), tr("Variables of the traps"),
                             tr("Stack frame")};
    for (int group = 0; group < GroupCount; ++group) {
        fill(group, titles[group], rows[group]);
    }
}

} // namespace stygian
