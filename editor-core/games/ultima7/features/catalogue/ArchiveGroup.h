#pragma once

#include "editor-core/assets/Catalogue.h"
#include "editor-core/games/ultima7/graphics/ShapeArt.h"

namespace stygian::u7 {

/// The records of one file: shapes frame by frame, palettes as swatches, and anything else as it is.
class ArchiveGroup final : public AssetGroup {
public:
    ArchiveGroup(ArtFiles& files, const ShapeArt& art, const QString& name);

    static AssetId idOf(int record, int frame = 0) { return static_cast<AssetId>(std::uint32_t(record) << 16 | frame); }

    PictureRules pictureRules(AssetId id) override;
    void replace(AssetId id, const Replacement& replacement) override;
    /// The file may have changed on disk.
    void forgetEntries() { m_entries = {}; }

protected:
    std::vector<AssetEntry> list() override;
    Asset read(AssetId id) override;

private:
    void listRecord(const PatchedArchive& archive, int index, std::vector<AssetEntry>& entries) const;
    void listFrames(int index, int frameCount, std::vector<AssetEntry>& entries) const;
    QImage imageOf(const ShapeRecord& shape, int frame) const;

    ArtFiles& m_files;
    const ShapeArt& m_art;
    QString m_name;
    Derived<std::vector<AssetEntry>> m_entries;
};

} // namespace stygian::u7
