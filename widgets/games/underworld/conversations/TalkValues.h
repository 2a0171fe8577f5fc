#pragma once

#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/games/underworld/features/conversations/machine/Talk.h"

#include <QTreeWidget>

namespace stygian {

/// The globals, the quest flags and the stack of a conversation that is being tried, for reading and changing.
class TalkValues : public QTreeWidget {
    Q_OBJECT

public:
    TalkValues();
    /// A value that is being typed is committed as the view goes, when there is nothing left to set.
    ~TalkValues() override { blockSignals(true); }

    /// Shows and edits the talk while there is one, or else the world in which the next will start. Both must stay
    /// alive until the next call.
    void follow(const uw::cnv::Compiled& compiled, uw::cnv::TalkWorld& world, uw::cnv::Talk* talk);

private:
    struct Row {
        QString name;
        int value;
        std::function<void(int)> set;
    };

    void fill(int group, const QString& title, const std::vector<Row>& rows);

    std::map<const QTreeWidgetItem*, std::function<void(int)>> m_setters;
};

} // namespace stygian
