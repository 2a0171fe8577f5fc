#include "widgets/games/underworld/files/ExportDialog.h"

#include "editor-core/io/Files.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/files/SaveQuestion.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace stygian {

ExportDialog::ExportDialog(uw::UwProject& project, QWidget* parent)
    : QDialog(parent), m_project(project), m_targets(uw::exportTargets(project)), m_choices(new QButtonGroup(this)),
      m_path(new QLineEdit), m_explanation(plainLabel()),
      m_warning(plainLabel(tr("These levels come from a savegame. Items that the player took and critters that were "
                              "killed stay gone, and doors stay as they were left."))),
      m_clearsMaps(new QCheckBox(tr("Clear the automaps and map notes"))) {
    setWindowTitle(tr("Export LEV.ARK"));
    auto* column = new QVBoxLayout(this);
    column->addWidget(plainLabel(tr("Write all levels, with your edits, to:")));
    const auto addChoice = [&](const QString& text, const QString& toolTip) {
        auto* button = new QRadioButton(plainCaption(text));
        button->setToolTip(plainToolTip(toolTip));
        m_choices->addButton(button, static_cast<int>(m_choices->buttons().size()));
        column->addWidget(button);
        return button;
    };
    if (m_targets.empty() || m_targets.front().saveSlot) {
        column->addWidget(hintLabel(tr("The new-game data is offered here once the editor knows the game's folder: see "
                                       "File > Use the Game's Art.")));
    }
    for (const uw::ExportTarget& target : m_targets) {
        addChoice(!target.saveSlot ? tr("The new-game data")
                                   : tr("Save slot %1: “%2”").arg(*target.saveSlot).arg(target.description),
                  QDir::toNativeSeparators(target.path));
    }
    // The default is the one choice that replaces nothing unasked.
    QRadioButton* anyFile = addChoice(tr("A file"), {});
    anyFile->setChecked(true);

    auto* browse = new QPushButton(tr("Browse…"));
    browse->setAutoDefault(false);
    m_path->setObjectName("path");
    m_path->setAccessibleName(tr("File"));
    m_path->setText(QDir::toNativeSeparators(QDir::home().filePath("LEV.ARK")));
    auto* pathRow = new QHBoxLayout;
    pathRow->addSpacing(22);
    pathRow->addWidget(m_path, 1);
    pathRow->addWidget(browse);
    column->addLayout(pathRow);

    m_explanation->setObjectName("explanation");
    m_warning->setObjectName("warning");
    m_warning->setStyleSheet("background: #f2d58a; color: #2b2100; padding: 6px; border-radius: 3px;");
    m_clearsMaps->setChecked(true);
    m_clearsMaps->setToolTip(tr("Maps that the new game comes with are kept."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_exportButton = buttons->addButton(tr("Export"), QDialogButtonBox::AcceptRole);

    column->addSpacing(8);
    column->addWidget(m_explanation);
    column->addWidget(m_warning);
    column->addWidget(m_clearsMaps);
    column->addWidget(buttons);
    column->setSizeConstraint(QLayout::SetFixedSize);
    m_exportButton->setDefault(true);

    connect(m_choices, &QButtonGroup::idToggled, this, &ExportDialog::explain);
    connect(m_path, &QLineEdit::textChanged, this, [this, anyFile] {
        anyFile->setChecked(true);
        explain();
    });
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString path =
            QFileDialog::getSaveFileName(this, windowTitle(), m_path->text(), tr("Level files (*.ark *.ARK)"), nullptr,
                                         QFileDialog::DontConfirmOverwrite);
        if (!path.isEmpty()) {
            m_path->setText(QDir::toNativeSeparators(path));
        }
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_path->setFocus();
    m_path->selectAll();
    m_path->setMinimumWidth(56 * fontMetrics().averageCharWidth());
    explain();
}

QString ExportDialog::chosenPath() const {
    const auto index = static_cast<std::size_t>(m_choices->checkedId());
    return index < m_targets.size() ? m_targets[index].path : pathFromTyping(m_path->text());
}

const uw::ExportTarget* ExportDialog::chosenTarget() const {
    const auto isChosen = [path = chosenPath()](const uw::ExportTarget& target) {
        return isSameOrInside(path, target.path);
    };
    const auto found = std::ranges::find_if(m_targets, isChosen);
    return found == m_targets.end() ? nullptr : &*found;
}

QString ExportDialog::whenShown() const {
    const uw::ExportTarget* target = chosenTarget();
    if (target == nullptr) {
        return tr("The game shows the change once the file is copied over LEV.ARK in a save folder, or in DATA for new "
                  "games.");
    }
    return target->saveSlot ? tr("The game shows the change when you restore slot %1.").arg(*target->saveSlot)
                            : tr("The game shows the change in a new game, after it has been started afresh. Existing "
                                 "saves keep their own levels.");
}

void ExportDialog::explain() {
    const uw::ExportTarget* target = chosenTarget();
    const bool isFromSave = m_project.isExplored() && (target == nullptr || !target->saveSlot);
    m_explanation->setText(whenShown());
    m_warning->setVisible(isFromSave && target != nullptr);
    m_clearsMaps->setVisible(isFromSave && target != nullptr);
    m_exportButton->setEnabled(!chosenPath().isEmpty());
}

void ExportDialog::accept() {
    const QString path = chosenPath();
    const QFileInfo info(path);
    if (Folder(info.path()).hasFile(info.fileName()) &&
        showMessage(this, QMessageBox::Question, tr("Replace %1?").arg(QDir::toNativeSeparators(path)),
                    tr("All its levels give way to the ones that are open. Its first original is kept as a backup."),
                    QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes) {
        return;
    }
    if (uw::isOwnLevelFile(m_project, path)) {
        if (const auto saved = saveWithConsent(this, m_project)) {
            m_outcome = *saved + ' ' + whenShown();
            QDialog::accept();
        }
        return;
    }
    const auto exploration =
        m_clearsMaps->isVisible() && m_clearsMaps->isChecked() ? uw::Exploration::Clear : uw::Exploration::Keep;
    if (attempt(this, tr("The levels could not be exported."),
                [&] { uw::exportLevels(m_project, path, exploration); })) {
        m_outcome = tr("Exported. %1").arg(whenShown());
        QDialog::accept();
    }
}

} // namespace stygian
