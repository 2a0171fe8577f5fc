#pragma once

#include "editor-core/games/ultima7/graphics/ArtFiles.h"
#include "editor-core/games/ultima7/graphics/ShapePictures.h"

namespace stygian::u7 {

/// The pictures, sizes and names of a game's shapes, with every edit that has been committed. Files are read and
/// frames decoded on first use, so it belongs to one thread. No query throws, and whatever it hands out keeps its
/// address for as long as this object lives.
class ShapeArt {
public:
    /// Emits the project's `artChanged` for each step of the history that changes the art.
    ShapeArt(Project& project, GameFolders folders);
    ~ShapeArt();
    Q_DISABLE_COPY_MOVE(ShapeArt)

    /// The records of shapes.vga, the empty ones too.
    int shapeCount() const { return static_cast<int>(heads().size()); }
    /// 0 for an absent or damaged shape.
    int frameCount(ShapeId shape) const { return headOf(shape).frameCount; }
    /// By its content, and for an absent shape by its number.
    bool isFlat(ShapeId shape) const { return headOf(shape).isFlat; }
    bool has(ShapeFrame frame) const { return headOf(frame.shape).has(frame.frame); }

    ShapeInfo info(ShapeId shape) const;
    /// Width and depth change places in a reflected frame.
    ShapeInfo info(ShapeFrame frame) const;
    /// In the singular. Empty where the game has none.
    QString name(ShapeId shape) const;

    /// Reflected where the number asks for it. A missing or damaged one is a stand-in.
    const Frame& frame(ShapeFrame frame) const { return picturesOf(frame.shape).frame(frame.frame); }
    /// The same, with alpha for translucent colours. It is made when it is first looked at.
    const Picture& picture(ShapeFrame frame) const { return picturesOf(frame.shape).picture(frame.frame); }

    const ShapeColours& colours() const;
    const QList<QRgb>& palette() const { return colours().palette(); }
    /// For a pixel of a translucent shape. Null for an ordinary colour.
    const ColourMap* translucency(std::uint8_t index) const { return colours().translucency(index); }

    /// Rises whenever an answer may have changed.
    std::uint64_t revision() const { return m_revision; }
    /// What has been found damaged so far, naming file and cause. It only grows.
    QStringList warnings() const { return m_warnings; }

private:
    const std::vector<ShapeHead>& heads() const;
    ShapeHead headOf(ShapeId shape) const;
    ByteView recordOf(ShapeId shape) const;
    ByteView tableIn(const QString& name) const;
    ShapePictures& picturesOf(ShapeId shape) const;
    std::unique_ptr<ShapePictures> makePictures(ShapeId shape) const;
    std::map<ShapeId, QString> readNames() const;
    void warn(const QStringList& messages) const;
    void follow(const Change& change);

    mutable ArtFiles m_files;
    QMetaObject::Connection m_toHistory;
    std::uint64_t m_revision = 1;
    mutable QStringList m_warnings;
    mutable std::optional<std::vector<ShapeHead>> m_heads;
    mutable std::optional<std::vector<ShapeInfo>> m_infos;
    mutable std::optional<std::map<ShapeId, QString>> m_names;
    mutable std::unique_ptr<ShapeColours> m_colours;
    /// By shape.
    mutable std::vector<std::unique_ptr<ShapePictures>> m_pictures;
    /// Views may still point into these.
    std::vector<std::unique_ptr<ShapeColours>> m_formerColours;
    std::vector<std::unique_ptr<ShapePictures>> m_formerPictures;
};

} // namespace stygian::u7
