#pragma once

#include "editor-core/games/underworld/features/textures/Swatches.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

#include <QCoreApplication>

class QMenu;

namespace stygian {

/// What can be done with a texture of the palette, with the questions that go with it.
class TextureCommands {
    Q_DECLARE_TR_FUNCTIONS(stygian::TextureCommands)

public:
    TextureCommands(UwWorkbench game, QWidget& parent) : m_game(game), m_editor(game.editor()), m_parent(parent) {}

    /// Null while no level of Underworld is shown.
    uw::UwLevel* level() const { return m_game.level(); }

    void fillMenu(QMenu& menu, const uw::Swatch& swatch) const;
    /// Asks for the entry's new texture.
    void changeEntry(const uw::Swatch& swatch) const;
    /// Asks which entry is to give way to the texture.
    void makeRoomFor(uw::TextureRole role, uw::TextureNumber texture) const;

private:
    enum class Reach : std::uint8_t { Selection, Level, AllLevels };

    std::optional<uw::Swatch> choose(const QString& title, const QString& prompt,
                                     std::vector<uw::Swatch> swatches) const;
    void replace(const uw::Swatch& swatch, Reach reach) const;
    void showUses(const uw::Swatch& swatch) const;

    UwWorkbench m_game;
    Editor& m_editor;
    QWidget& m_parent;
};

} // namespace stygian
