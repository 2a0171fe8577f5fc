#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/features/savegame/sheets/PlayerForm.h"

#include <QWidget>

class QBoxLayout;

namespace stygian {

class SheetFields;

/// The character, with the quests and variables, and the slot's description.
class PlayerPage : public QWidget {
    Q_OBJECT

public:
    /// `description` may be null.
    PlayerPage(Editor& editor, const uw::PlayerSheet& player, const Sheet* description);

private:
    SheetFields* formOf(const QStringList& ids) const;
    QWidget* characterTab(const Sheet* description);
    void addGroup(QBoxLayout& column, const QString& heading, uw::PlayerGroup group) const;
    void addPosition(QBoxLayout& column);
    void addRunes(QBoxLayout& column) const;
    QWidget* searchableTab(uw::PlayerGroup group, const QString& placeholder) const;

    Editor& m_editor;
    const uw::PlayerSheet& m_player;
};

/// Shows the player's level, and brings the player into sight.
void revealPlayer(Editor& editor);

} // namespace stygian
