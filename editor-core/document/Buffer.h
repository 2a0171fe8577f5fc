#pragma once

#include "editor-core/document/Change.h"
#include "editor-core/io/ByteReader.h"

#include <functional>
#include <optional>

namespace stygian {

class History;

struct ByteRange {
    std::size_t offset = 0;
    std::size_t size = 0;

    std::size_t end() const { return offset + size; }
};

/// Editable bytes. Models keep all their state in buffers, which makes them lossless and gives them undo for free.
/// Writing needs an open Transaction.
class Buffer {
public:
    /// Says what a changed range means to the views.
    using Describer = std::function<void(ByteRange, Change&)>;

    Buffer(History& history, Bytes bytes, Describer describer);
    ~Buffer() = default;
    Q_DISABLE_COPY_MOVE(Buffer)

    ByteView bytes() const { return m_bytes; }
    ByteView openedBytes() const { return m_opened ? *m_opened : m_bytes; }
    std::size_t size() const { return m_bytes.size(); }
    int get(BitField field) const { return readBits(m_bytes, field); }

    /// Rises with every change, so that derived data knows when it is stale.
    std::uint64_t revision() const { return m_revision; }
    bool wasEverWritten() const { return m_opened.has_value(); }
    bool differsFromOpened() const { return m_opened && *m_opened != m_bytes; }

    void set(BitField field, int value);
    void write(std::size_t offset, ByteView bytes);
    /// Replaces all content, in any size.
    void assign(ByteView bytes);
    /// With a reason, every write is refused for it.
    void lock(const QString& reason) { m_lockReason = reason; }

private:
    friend class History;

    /// Puts `bytes` in place of the range and returns what was there.
    Bytes splice(ByteRange range, ByteView bytes);

    History& m_history;
    Bytes m_bytes;
    std::optional<Bytes> m_opened;
    Describer m_describer;
    QString m_lockReason;
    std::uint64_t m_revision = 1;
};

/// A value derived from buffers, computed again only after they have changed.
template <typename Value>
class Derived {
public:
    template <typename Compute>
    const Value& get(std::uint64_t revision, Compute&& compute) const {
        if (!m_value || m_revision != revision) {
            m_value = compute();
            m_revision = revision;
        }
        return *m_value;
    }

private:
    mutable std::optional<Value> m_value;
    mutable std::uint64_t m_revision = 0;
};

} // namespace stygian
