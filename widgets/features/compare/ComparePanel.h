#pragma once

#include "editor-core/exchange/compare/CompareSources.h"
#include "editor-core/exchange/compare/Comparison.h"
#include "widgets/workbench/Workbench.h"
#include "widgets/workbench/controls/OutlinePanel.h"

class QPushButton;

namespace stygian {

/// What differs between the open project and another, as a list and as marks on the map.
class ComparePanel : public OutlinePanel {
    Q_OBJECT

public:
    /// `menu` offers what to compare with.
    ComparePanel(Editor& editor, QMenu* menu);

    /// Tells the user of a failure, and returns whether it worked.
    bool compareWith(const CompareSource& source);
    /// The marks go while the panel is closed.
    void setMarksShown(bool areShown);

protected:
    std::vector<OutlineRow> buildRows() override;
    bool isCurrent(const OutlineRow& row) const override;

private:
    void stop();
    void followProject();
    void take(bool takesAll);
    void updateButtons();

    CompareSource m_source;
    ComparedProject m_other;
    std::vector<Difference> m_differences;
    bool m_showsMarks = true;
    QLabel* m_summary;
    QPushButton* m_takeButton;
    QPushButton* m_takeAllButton;
    QPushButton* m_stopButton;
};

void installCompare(Workbench& workbench);

/// Asks for a folder or, with `isFile`, for a level file.
std::optional<CompareSource> chooseCounterpart(QWidget* parent, const Project& project, bool isFile);

} // namespace stygian
