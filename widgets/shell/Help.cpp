#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/manual/ManualWindow.h"
#include "widgets/shell/ShellFeatures.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMainWindow>
#include <QTreeWidget>

namespace stygian {
namespace {

/// Type a few words of an action's name, and press Enter.
class ActionSearch final : public QDialog {
public:
    explicit ActionSearch(const Workbench& workbench)
        : QDialog(&workbench.window(), Qt::Popup), m_actions(workbench.actions()), m_list(new QTreeWidget) {
        QLineEdit* field = searchField(Tr::tr("Search actions"));
        m_list->setColumnCount(2);
        m_list->setHeaderHidden(true);
        m_list->setRootIsDecorated(false);
        m_list->setFocusPolicy(Qt::NoFocus);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        auto* column = new QVBoxLayout(this);
        column->addWidget(field);
        column->addWidget(m_list);
        resize(460, 340);
        move(workbench.window().mapToGlobal(QPoint((workbench.window().width() - width()) / 2, 60)));
        connect(field, &QLineEdit::textChanged, this, &ActionSearch::list);
        connect(field, &QLineEdit::returnPressed, this, &QDialog::accept);
        connect(m_list, &QTreeWidget::itemClicked, this, &QDialog::accept);
        field->setFocus();
        list({});
    }

    QAction* chosen() const { return m_matches.value(m_list->currentIndex().row()); }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
            QApplication::sendEvent(m_list, event);
        } else {
            QDialog::keyPressEvent(event);
        }
        event->accept();
    }

private:
    void list(const QString& query) {
        m_list->clear();
        m_matches.clear();
        const QStringList words = query.simplified().split(' ');
        for (QAction* action : std::as_const(m_actions)) {
            const QString name = action->iconText();
            if (action->isEnabled() && action->isVisible() && std::ranges::all_of(words, [&](const QString& word) {
                    return name.contains(word, Qt::CaseInsensitive);
                })) {
                m_matches += action;
                m_list->addTopLevelItem(
                    new QTreeWidgetItem({name, action->shortcut().toString(QKeySequence::NativeText)}));
            }
        }
        m_list->setCurrentItem(m_list->topLevelItem(0));
    }

    QList<QAction*> m_actions;
    QList<QAction*> m_matches;
    QTreeWidget* m_list;
};

void showManual(const Workbench& workbench) {
    auto* manual = workbench.window().findChild<ManualWindow*>();
    if (manual == nullptr) {
        const Project* project = workbench.editor().project();
        const QString game = project != nullptr ? project->gameId() : QString();
        manual = new ManualWindow(workbench.window());
        // Pictures are fitted to the page, so it needs its size first.
        manual->show();
        manual->open(game == "wolf3d" ? "wolfenstein.md" : game == "ultima7" ? "ultima7.md" : "tutorial.md");
    }
    manual->show();
    manual->raise();
    manual->activateWindow();
}

} // namespace

void installHelp(Workbench& workbench) {
    workbench.addAction(Menu::Help,
                        {.id = "help.manual", .text = Tr::tr("&Manual"), .keys = {Qt::Key_F1}, .needsProject = false},
                        [&workbench] { showManual(workbench); });
    workbench.addAction(Menu::Help,
                        {.id = "help.searchActions",
                         .text = Tr::tr("&Search Actions…"),
                         .keys = {QKeySequence("Ctrl+Shift+P")},
                         .needsProject = false},
                        [&workbench] {
                            ActionSearch search(workbench);
                            if (search.exec() == QDialog::Accepted && search.chosen() != nullptr) {
                                search.chosen()->trigger();
                            }
                        });
    workbench.addAction(Menu::Help, {.id = "help.about", .text = Tr::tr("&About Stygian"), .needsProject = false},
                        [&workbench] {
                            showMessage(&workbench.window(), QMessageBox::NoIcon,
                                        Tr::tr("Stygian %1").arg(QApplication::applicationVersion()),
                                        Tr::tr("A level and object editor for Ultima Underworld 1 and 2.\n"
                                               "It is free software under the GNU General Public License, version 3."));
                        });
}

} // namespace stygian
