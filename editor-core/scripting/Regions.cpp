#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

class ClipObject final : public ScriptObject {
public:
    ClipObject(Session& session, Clip clip) : ScriptObject(session), m_clip(std::move(clip)) {}

    const Clip& clip() const { return m_clip; }
    QString title() const override { return Tr::tr("the copy"); }

    const Members& members() const override {
        static const Members all{
            {"width", property<ClipObject>([](ClipObject& self) { return self.clip().cells.bounds().width; })},
            {"height", property<ClipObject>([](ClipObject& self) { return self.clip().cells.bounds().height; })},
        };
        return all;
    }

private:
    Clip m_clip;
};

CellSet someCells(const ScriptValue& given, const Level& level) {
    CellSet cells = given.cellsIn(level);
    if (cells.isEmpty()) {
        given.refuse(Tr::tr("at least one tile"));
    }
    return cells;
}

/// From the arguments x, y and options.
CellMap landingOf(const CellSet& cells, const Call& arguments, const Level& level) {
    const ScriptValue options = arguments[3];
    options.requireKeysAmong({"turns", "mirrored"});
    const Orientation orientation{!options["mirrored"].isMissing() && options["mirrored"].flag(),
                                  options["turns"].isMissing() ? 0 : options["turns"].number(0, 3)};
    const Area size = CellMap{cells.bounds(), orientation, {}}(cells.bounds());
    const Cell corner = arguments.cellIn(level, 1);
    return {cells.bounds(), orientation,
            requireInside(level, Area{corner.x, corner.row(), size.width, size.height}).first()};
}

void pasteClip(LevelObject& self, const Call& arguments) {
    const auto* copied = dynamic_cast<ClipObject*>(arguments[0].object());
    if (copied == nullptr) {
        arguments[0].refuse(Tr::tr("what copy() returned"));
    }
    Clip clip = copied->clip();
    const CellMap map = landingOf(clip.cells, arguments, *self.level());
    const CellSet covered = map(clip.cells);
    clip.orientation = map.orientation;
    self.session().invalidateThings(*self.level(), [&](const Thing& thing) { return covered.contains(thing.cell); });
    self.session().warn(self.level()->paste(clip, map.corner));
}

void moveCells(LevelObject& self, const Call& arguments) {
    const CellSet cells = someCells(arguments[0], *self.level());
    const CellMap map = landingOf(cells, arguments, *self.level());
    const CellSet covered = map(cells).subtracted(cells);
    self.session().invalidateThings(*self.level(), [&](const Thing& thing) { return covered.contains(thing.cell); });
    self.session().warn(self.level()->rearrange(cells, map));
}

} // namespace

Members regionMembers() {
    return {
        {"copy", method<LevelObject>(1,
                                     [](LevelObject& self, const Call& arguments) {
                                         Clip clip = self.level()->copy(someCells(arguments[0], *self.level()));
                                         return self.session().expose(
                                             std::make_unique<ClipObject>(self.session(), std::move(clip)));
                                     })},
        {"paste", method<LevelObject>(4, pasteClip)},
        {"move", method<LevelObject>(4, moveCells)},
    };
}

} // namespace stygian
