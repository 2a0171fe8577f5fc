#include "editor-core/games/ultima7/graphics/PatchedArchive.h"

#include <algorithm>

namespace stygian::u7 {

ByteView PatchedArchive::Layer::record(int index) const {
    return flex ? namingFile(path, [&] { return flex->record(index); }) : index == 0 ? loneRecord : ByteView();
}

void PatchedArchive::addFlex(const QString& path, ByteView file) {
    try {
        m_layers.push_back({path, Flex(file)});
    } catch (const FormatError& error) {
        addDamage(FileError(path, error.message()).message());
    }
}

void PatchedArchive::addRecord(const QString& path, ByteView file) {
    m_layers.push_back({path, std::nullopt, file});
}

int PatchedArchive::count() const {
    // Nothing names a record by more than 16 bits.
    constexpr int mostRecords = 0xFFFF;
    int count = 0;
    for (const Layer& layer : m_layers) {
        count = std::max(count, layer.flex ? layer.flex->count() : 1);
    }
    return std::min(count, mostRecords);
}

ByteView PatchedArchive::record(int index) const {
    for (const Layer& layer : m_layers) {
        if (const ByteView bytes = layer.record(index); !bytes.empty()) {
            return bytes;
        }
    }
    return {};
}

QString PatchedArchive::pathOf(int index) const {
    for (const Layer& layer : m_layers) {
        if (&layer == &m_layers.back() || !layer.record(index).empty()) {
            return layer.path;
        }
    }
    return {};
}

} // namespace stygian::u7
