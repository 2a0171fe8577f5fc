#pragma once

#include "editor-core/document/Picture.h"

#include <list>
#include <map>

namespace stygian::uw {

/// Pictures by key. Views know a picture by its address, so one that changes gets a new address and the old one stays
/// valid. One that comes out as it has been before, as after an undo, takes no more memory.
template <typename Key>
class PictureCache {
public:
    /// Calls `make` once for each key and `generation`.
    template <typename Maker>
    const Picture& get(const Key& key, std::uint64_t generation, Maker make) {
        Entry& entry = m_entries[key];
        if (entry.current == nullptr || entry.generation != generation) {
            Picture made = make();
            const auto same =
                std::ranges::find_if(entry.versions, [&](const Picture& old) { return isSame(old, made); });
            entry.current = same != entry.versions.end() ? &*same : &entry.versions.emplace_back(std::move(made));
            entry.generation = generation;
        }
        return *entry.current;
    }

private:
    /// Two indices can have one colour, and still differ in how they cycle or darken.
    static bool isSame(const Picture& a, const Picture& b) {
        const auto indicesOf = [](QImage image) {
            image.reinterpretAsFormat(QImage::Format_Grayscale8);
            return image;
        };
        return a.image() == b.image() && indicesOf(a.indexed()) == indicesOf(b.indexed());
    }
    struct Entry {
        std::list<Picture> versions;
        const Picture* current = nullptr;
        std::uint64_t generation = 0;
    };

    std::map<Key, Entry> m_entries;
};

} // namespace stygian::uw
