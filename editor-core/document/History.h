#pragma once

#include "editor-core/document/Buffer.h"

#include <QObject>
#include <QUndoStack>

namespace stygian {

/// The one undo history of a project. It journals writes to buffers while a Transaction is open, and turns each
/// committed transaction into one command that holds only the bytes that changed.
class History : public QObject {
    Q_OBJECT

public:
    /// The stack reports its own clearing, by when the rest of the project is gone.
    ~History() override { m_stack.blockSignals(true); }

    QUndoStack& stack() { return m_stack; }
    bool isEditing() const { return m_depth > 0; }

signals:
    void changed(const stygian::Change& change);
    /// After `changed`, for an undo or a redo.
    void revisited(const stygian::Change& change);
    /// An undo or a redo is about to run. Whoever keeps a transaction open must drop it now.
    void interrupted();

private:
    friend class Buffer;
    friend class Transaction;
    class Command;

    /// The bytes that belong in `range` to take the buffer to its other state.
    struct Patch {
        Buffer* buffer;
        ByteRange range;
        Bytes bytes;
    };

    void write(Buffer& buffer, ByteRange range, ByteView bytes);
    /// Applies the patch and turns it into its own inverse.
    void exchange(Patch& patch);
    void rollBackTo(std::size_t journalSize);
    void record(const QString& label, const QString& mergeKey);
    std::vector<Patch> netPatches() const;
    Change publish();

    QUndoStack m_stack;
    std::vector<Patch> m_journal;
    std::vector<std::pair<Buffer*, ByteRange>> m_unpublished;
    int m_depth = 0;
};

/// One edit. It rolls back unless committed. Transactions nest: only the outermost becomes an undo step.
class Transaction {
public:
    explicit Transaction(History& history);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    /// Successive steps with the same non-empty `mergeKey` are undone as one.
    void commit(const QString& label = {}, const QString& mergeKey = {});

    /// How many writes it holds so far.
    std::size_t writeCount() const { return m_history.m_journal.size() - m_start; }
    /// Lets the views see the edit so far, as during a drag.
    void publish() { m_history.publish(); }
    /// Takes back the edit so far, and stays open.
    void rewind() { m_history.rollBackTo(m_start); }

private:
    History& m_history;
    std::size_t m_start;
    bool m_isOpen = true;
};

} // namespace stygian
