#pragma once

#include "editor-core/document/OtherFix.h"
#include "widgets/workbench/controls/OutlinePanel.h"

class QMenu;
class QPushButton;

namespace stygian {

/// The problems of the whole project, errors first, with their fixes.
class ProblemsPanel : public OutlinePanel {
    Q_OBJECT

public:
    explicit ProblemsPanel(Editor& editor);

    using OutlinePanel::requestRefresh;
    /// Fixes all that needs attention, as one undo step.
    void fixAll();

protected:
    std::vector<OutlineRow> buildRows() override;
    /// Selecting an object elsewhere must not open the folded row.
    bool isCurrent(const OutlineRow& /*row*/) const override { return false; }

private:
    OutlineRow rowOf(const Problem& problem) const;
    std::vector<const Problem*> chosenFixable() const;
    QString fixCaption() const;
    /// Null unless just one is chosen.
    const Problem* chosenProblem() const;
    std::vector<OtherFix> otherFixesOfChosen() const;
    void addOtherFixes(QMenu& menu);
    void applyOtherFix(const QString& id);
    std::optional<Cell> askForTile(const Problem& problem, const QString& title);
    void showChosen();
    void showMenu(QPoint position);
    void fixChosen();
    void fix(const QString& label, const std::function<bool(const Problem&)>& isChosen);

    /// By row key. Their fixes may be stale, so they are only used to find the current ones.
    std::map<quint64, Problem> m_shown;
    const QIcon m_errorIcon;
    const QIcon m_warningIcon;
    QLabel* m_details;
    QPushButton* m_fixButton;
    QPushButton* m_fixAllButton;
    QPushButton* m_otherFixesButton;
};

} // namespace stygian
