#include "widgets/games/underworld/conversations/TalkReplies.h"

#include "editor-core/games/underworld/features/conversations/assembly/GameImports.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/conversations/WordDelegate.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace stygian {

TalkReplies::TalkReplies() {
    (new QVBoxLayout(this))->setContentsMargins({});
}

void TalkReplies::follow(uw::cnv::Talk* talk) {
    using State = uw::cnv::Talk::State;
    if (m_content != nullptr) {
        // Later, since one of its buttons may be the cause.
        m_content->hide();
        m_content->setParent(nullptr);
        std::exchange(m_content, nullptr)->deleteLater();
    }
    if (talk == nullptr || talk->state() == State::Ready || talk->state() == State::Ended) {
        return;
    }
    m_content = new QWidget;
    auto* column = new QVBoxLayout(m_content);
    column->setContentsMargins({});
    column->setSpacing(3);
    if (talk->state() == State::WantsChoice) {
        addAnswers(*talk);
    } else if (talk->state() == State::WantsText) {
        auto* words = new QLineEdit;
        addQuestion(tr("What do you say?"), words, [talk, words] { talk->type(words->text()); });
    } else {
        QSpinBox* result = wordBox();
        result->setValue(1);
        const uw::cnv::GameFunction* known = uw::cnv::gameFunction(talk->pendingName());
        const QString question = tr("What does %1 give?").arg(talk->pendingCall());
        addQuestion(known != nullptr ? question + '\n' + known->help : question, result,
                    [talk, result] { talk->supplyResult(result->value()); });
        result->selectAll();
    }
    layout()->addWidget(m_content);
    m_content->show();
    m_content->setFocus();
}

void TalkReplies::addAnswers(uw::cnv::Talk& talk) {
    for (int index = 0; index < talk.choices().size(); ++index) {
        auto* button = new QPushButton;
        button->setObjectName(QString("answer%1").arg(index + 1));
        button->setAccessibleName(talk.choices()[index]);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        button->setAutoDefault(true);
        // A button's own text cannot wrap.
        QLabel* words = plainLabel(tr("%1. %2").arg(QString::number(index + 1), talk.choices()[index]));
        words->setAttribute(Qt::WA_TransparentForMouseEvents);
        auto* inside = new QHBoxLayout(button);
        inside->setContentsMargins(8, 4, 8, 4);
        inside->addWidget(words);
        connect(button, &QPushButton::clicked, this, [this, &talk, index] {
            talk.choose(index);
            emit replied();
        });
        QAction* byNumber =
            m_content->addAction(QString(), QKeySequence(Qt::Key_1 + index), button, &QPushButton::click);
        byNumber->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        m_content->layout()->addWidget(button);
        if (index == 0) {
            m_content->setFocusProxy(button);
        }
    }
}

void TalkReplies::addQuestion(const QString& question, QWidget* field, const std::function<void()>& reply) {
    field->setObjectName("reply");
    field->setAccessibleName(question);
    auto* send = new QPushButton(tr("Go On"));
    auto* row = new QHBoxLayout;
    row->addWidget(field, 1);
    row->addWidget(send);
    m_content->layout()->addWidget(plainLabel(question));
    static_cast<QBoxLayout*>(m_content->layout())->addLayout(row);
    m_content->setFocusProxy(field);
    connect(send, &QPushButton::clicked, this, [this, reply] {
        reply();
        emit replied();
    });
    auto* typing = qobject_cast<QLineEdit*>(field);
    connect(typing != nullptr ? typing : field->findChild<QLineEdit*>(), &QLineEdit::returnPressed, send,
            &QPushButton::click);
}

} // namespace stygian
