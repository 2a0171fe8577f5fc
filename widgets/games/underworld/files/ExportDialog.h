#pragma once

#include "editor-core/games/underworld/features/install/Export.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace stygian {

/// Asks where the levels should go, says what that will do, and writes them. It stays open if that fails.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(uw::UwProject& project, QWidget* parent);

    /// Once accepted: what was written, and when the game will show it.
    const QString& outcome() const { return m_outcome; }

    void accept() override;

private:
    /// Null when the user names a file.
    const uw::ExportTarget* chosenTarget() const;
    QString chosenPath() const;
    QString whenShown() const;
    void explain();

    uw::UwProject& m_project;
    std::vector<uw::ExportTarget> m_targets;
    QButtonGroup* m_choices;
    QLineEdit* m_path;
    QLabel* m_explanation;
    QLabel* m_warning;
    QCheckBox* m_clearsMaps;
    QPushButton* m_exportButton = nullptr;
    QString m_outcome;
};

} // namespace stygian
