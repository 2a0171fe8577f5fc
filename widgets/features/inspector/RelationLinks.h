#pragma once

#include "editor-core/editing/Editor.h"

#include <QLabel>

namespace stygian {

/// What a thing holds, opens and is used by, as links that go there.
class RelationLinks : public QLabel {
    Q_OBJECT

public:
    explicit RelationLinks(Editor& editor);

    void show(std::vector<Relation> relations);

private:
    std::vector<Relation> m_relations;
};

} // namespace stygian
