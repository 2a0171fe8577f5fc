#include "editor-core/document/History.h"

#include "editor-core/document/Refusal.h"

#include <algorithm>

namespace stygian {
namespace {

/// The ranges in which two equally long byte strings differ. Near ones join, since each costs a Patch.
std::vector<ByteRange> differingRanges(ByteView a, ByteView b) {
    constexpr std::size_t largestGap = 3;
    std::vector<ByteRange> ranges;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (a[i] == b[i]) {
            continue;
        }
        if (!ranges.empty() && i - ranges.back().end() <= largestGap) {
            ranges.back().size = i + 1 - ranges.back().offset;
        } else {
            ranges.push_back({i, 1});
        }
    }
    return ranges;
}

} // namespace

/// Undo and redo are the same exchange of bytes, so they cannot drift apart.
class History::Command final : public QUndoCommand {
public:
    Command(History& history, const QString& label, QString mergeKey, std::vector<Patch> patches)
        : QUndoCommand(QString(label).replace('\n', ' ')), m_history(history), m_mergeKey(std::move(mergeKey)),
          m_patches(std::move(patches)) {}

    int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = static_cast<const Command&>(*other);
        if (next.m_mergeKey != m_mergeKey) {
            return false;
        }
        m_patches.insert(m_patches.end(), next.m_patches.begin(), next.m_patches.end());
        return true;
    }

    void undo() override { exchange(); }

    void redo() override {
        // The stack redoes a command as it is pushed, when its edit is in place already.
        if (!std::exchange(m_isFresh, false)) {
            exchange();
        }
    }

private:
    void exchange() {
        emit m_history.interrupted();
        std::ranges::reverse(m_patches);
        for (Patch& patch : m_patches) {
            m_history.exchange(patch);
        }
        emit m_history.revisited(m_history.publish());
    }

    History& m_history;
    QString m_mergeKey;
    std::vector<Patch> m_patches;
    bool m_isFresh = true;
};

void History::write(Buffer& buffer, ByteRange range, ByteView bytes) {
    if (!isEditing()) {
        throw std::logic_error("A buffer was written outside a transaction");
    }
    if (!buffer.m_lockReason.isEmpty()) {
        throw Refusal(buffer.m_lockReason);
    }
    m_journal.push_back({&buffer, range, toBytes(bytes)});
    exchange(m_journal.back());
}

void History::exchange(Patch& patch) {
    const ByteRange written{patch.range.offset, patch.bytes.size()};
    m_unpublished.emplace_back(patch.buffer, ByteRange{written.offset, std::max(written.size, patch.range.size)});
    patch.bytes = patch.buffer->splice(patch.range, patch.bytes);
    patch.range = written;
}

void History::rollBackTo(std::size_t journalSize) {
    for (; m_journal.size() > journalSize; m_journal.pop_back()) {
        exchange(m_journal.back());
    }
}

std::vector<History::Patch> History::netPatches() const {
    std::map<Buffer*, Bytes> formerBytes;
    for (auto patch = m_journal.rbegin(); patch != m_journal.rend(); ++patch) {
        Bytes& bytes = formerBytes.try_emplace(patch->buffer, patch->buffer->m_bytes).first->second;
        if (patch->bytes.size() == patch->range.size) {
            std::ranges::copy(patch->bytes, bytes.begin() + static_cast<std::ptrdiff_t>(patch->range.offset));
        } else {
            bytes = patch->bytes; // Only Buffer::assign changes the size, and it replaces everything.
        }
    }
    std::vector<Patch> patches;
    for (auto& [buffer, former] : formerBytes) {
        if (former.size() != buffer->size()) {
            patches.push_back({buffer, {0, buffer->size()}, std::move(former)});
            continue;
        }
        for (const ByteRange range : differingRanges(former, buffer->bytes())) {
            patches.push_back({buffer, range, toBytes(ByteView(former).subspan(range.offset, range.size))});
        }
    }
    return patches;
}

void History::record(const QString& label, const QString& mergeKey) {
    std::vector<Patch> patches = netPatches();
    m_journal.clear();
    if (!patches.empty()) {
        m_stack.push(new Command(*this, label, mergeKey, std::move(patches)));
    }
    publish();
}

Change History::publish() {
    Change change;
    const auto ranges = std::exchange(m_unpublished, {});
    for (const auto& [buffer, range] : ranges) {
        buffer->m_describer(range, change);
    }
    if (!ranges.empty()) {
        emit changed(change);
    }
    return change;
}

Transaction::Transaction(History& history) : m_history(history), m_start(history.m_journal.size()) {
    ++m_history.m_depth;
}

Transaction::~Transaction() {
    if (m_isOpen) {
        rewind();
        if (--m_history.m_depth == 0) {
            publish();
        }
    }
}

void Transaction::commit(const QString& label, const QString& mergeKey) {
    if (std::exchange(m_isOpen, false) && --m_history.m_depth == 0) {
        m_history.record(label, mergeKey);
    }
}

} // namespace stygian
