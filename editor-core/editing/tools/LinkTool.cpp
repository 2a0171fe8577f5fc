#include "editor-core/editing/tools/LinkTool.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

/// An item that lies in a doorway does not keep a link from the door. Only a trap can mean the item itself.
std::optional<ThingId> targetAt(const Level& level, const Pointer& pointer, const Thing* source) {
    const Thing* pointed = pointer.thing ? level.thing(*pointer.thing) : nullptr;
    const bool isLitter =
        pointed != nullptr && (pointed->category == Category::Item || pointed->category == Category::Scenery);
    if (isLitter && (source == nullptr || source->category != Category::Trap)) {
        for (const Thing* other : level.thingsIn(Area::of(pointed->cell))) {
            if (other->category == Category::Door && !other->holder) {
                return other->id;
            }
        }
    }
    return pointer.thing;
}

} // namespace

QString LinkTool::name() const {
    return Tr::tr("Link");
}

std::optional<ToolAction> LinkTool::action() const {
    return ToolAction{"link", "K", ToolGroup::Things, levelsHave<Links>};
}

QString LinkTool::hint() const {
    return Tr::tr("Drag from a lever, a tile, a trigger or a trap to the door or trap that it should set off.");
}

Level* LinkTool::levelOfHeld() const {
    Level* level = m_held ? editor().project()->level(*m_held->level) : nullptr;
    const bool waits = level != nullptr && level != editor().level() && level->thing(*m_held->thing) != nullptr &&
                       requireLinks(*level).linksAcrossLevels(*m_held->thing);
    return waits ? level : nullptr;
}

void LinkTool::press(const Pointer& pointer) {
    m_start = pointer;
    if (levelOfHeld() == nullptr) {
        Level& level = *editor().level();
        const bool canWait = pointer.thing && requireLinks(level).linksAcrossLevels(*pointer.thing);
        m_held = canWait ? std::optional(LinkEnd{pointer.cell(), pointer.thing, level.id()}) : std::nullopt;
    }
}

void LinkTool::release(const Pointer& pointer) {
    Level& level = *editor().level();
    const Selection clicked = pointer.thing ? Selection::of(*pointer.thing) : Selection();
    if (pointer.thing != m_start.thing || pointer.cell() != m_start.cell()) {
        m_held.reset();
        const Thing* source = m_start.thing ? level.thing(*m_start.thing) : nullptr;
        const LinkEnd to{pointer.cell(), targetAt(level, pointer, source)};
        editor().select(Selection::of(requireLinks(level).link({m_start.cell(), m_start.thing}, to)));
    } else if (Level* other = levelOfHeld()) {
        const LinkEnd from = *std::exchange(m_held, std::nullopt);
        requireLinks(*other).link({from.cell, from.thing},
                                  {pointer.cell(), targetAt(level, pointer, other->thing(*from.thing)), level.id()});
        editor().select(clicked);
        editor().inform(Tr::tr("The %1 on level %2 is linked to this.")
                            .arg(other->nameOf(*from.thing), QString::number(raw(other->id()))));
    } else {
        editor().select(clicked);
        if (m_held) {
            editor().inform(Tr::tr("To link the %1 to another level, go there and click its target.")
                                .arg(level.nameOf(*m_held->thing)));
        }
    }
}

ToolPreview LinkTool::preview(const Pointer& pointer) const {
    ToolPreview preview{.cells = pointer.thing ? CellSet() : CellSet(Area::of(pointer.cell())), .thing = pointer.thing};
    if (editor().tools().isDragging()) {
        preview.line = QLineF(m_start.spot.position, pointer.spot.position);
    }
    return preview;
}

} // namespace stygian
