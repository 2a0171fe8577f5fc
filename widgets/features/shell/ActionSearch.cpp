#include "widgets/features/shell/ActionSearch.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/SearchField.h"
#include "widgets/common/keys/KeyBindings.h"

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
        m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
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
        const QStringList words = query.simplified().split(' ');
        const auto holds = [&words](const QAction* action, const QString& before) {
            return std::ranges::all_of(words, [&, name = ' ' + listedNameOf(*action)](const QString& word) {
                return name.contains(before + word, Qt::CaseInsensitive);
            });
        };
        m_matches = m_actions;
        m_matches.removeIf(
            [&](const QAction* each) { return !each->isEnabled() || !each->isVisible() || !holds(each, {}); });
        std::stable_partition(m_matches.begin(), m_matches.end(),
                              [&](const QAction* each) { return holds(each, " "); });
        for (const QAction* action : std::as_const(m_matches)) {
            m_list->addTopLevelItem(new QTreeWidgetItem({listedNameOf(*action), inWords({action->shortcut()})}));
        }
        m_list->setCurrentItem(m_list->topLevelItem(0));
    }

    QList<QAction*> m_actions;
    QList<QAction*> m_matches;
    QTreeWidget* m_list;
};

} // namespace

void searchActions(Workbench& workbench) {
    ActionSearch search(workbench);
    QAction* action = search.exec() == QDialog::Accepted ? search.chosen() : nullptr;
    if (action == nullptr) {
        return;
    }
    // Whoever looks for a panel wants to see it, also if it is open behind another.
    if (action->objectName().startsWith("panel.")) {
        action->setChecked(false);
    }
    action->trigger();
}

} // namespace stygian
