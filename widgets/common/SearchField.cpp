#include "widgets/common/SearchField.h"

#include "widgets/common/Icons.h"

#include <QAbstractItemView>
#include <QKeyEvent>

namespace stygian {
namespace {

class SearchField final : public QLineEdit {
protected:
    void keyPressEvent(QKeyEvent* event) override {
        QAbstractItemView* list = event->key() == Qt::Key_Down ? listBelow() : nullptr;
        if (list == nullptr) {
            QLineEdit::keyPressEvent(event);
            return;
        }
        const bool hasChoice = list->selectionModel()->hasSelection();
        list->setFocus(Qt::TabFocusReason);
        if (!hasChoice) {
            list->setCurrentIndex(list->indexAt({4, 4}));
        }
    }

private:
    QAbstractItemView* listBelow() const {
        for (QWidget* next = nextInFocusChain(); next != this; next = next->nextInFocusChain()) {
            auto* list = qobject_cast<QAbstractItemView*>(next);
            if (list != nullptr && list->isVisible() && list->focusPolicy() != Qt::NoFocus &&
                parentWidget()->isAncestorOf(list)) {
                return list;
            }
        }
        return nullptr;
    }
};

} // namespace

QLineEdit* searchField(const QString& placeholder) {
    auto* field = new SearchField;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setClearButtonEnabled(true);
    field->addAction(lineIcon("search"), QLineEdit::LeadingPosition);
    return field;
}

} // namespace stygian
