#pragma once

#include "editor-core/editing/Editor.h"
#include "widgets/common/Refresher.h"

namespace stygian {

/// How much room the level has left.
class SlotMeter : public QWidget {
    Q_OBJECT

public:
    explicit SlotMeter(Editor& editor);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    int gaugeWidth(const Capacity& capacity) const;

    Editor& m_editor;
    std::vector<Capacity> m_capacities;
};

} // namespace stygian
