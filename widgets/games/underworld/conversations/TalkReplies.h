#pragma once

#include "editor-core/games/underworld/features/conversations/machine/Talk.h"

#include <QWidget>

namespace stygian {

/// Asks for what a talk is waiting for: an answer, typed words, or the result of a function.
class TalkReplies : public QWidget {
    Q_OBJECT

public:
    TalkReplies();

    /// The talk, which may be null, must stay alive until the next call.
    void follow(uw::cnv::Talk* talk);

signals:
    void replied();

private:
    void addAnswers(uw::cnv::Talk& talk);
    void addQuestion(const QString& question, QWidget* field, const std::function<void()>& reply);

    QWidget* m_content = nullptr;
};

} // namespace stygian
