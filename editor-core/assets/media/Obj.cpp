#include "editor-core/assets/media/Obj.h"

#include "editor-core/assets/media/Pictures.h"

#include <QColor>
#include <QFileInfo>

#include <map>

namespace stygian {
namespace {

Bytes utf8Of(const QString& text) {
    const QByteArray bytes = text.toUtf8();
    return {bytes.begin(), bytes.end()};
}

/// Equal lines are written once, so that faces share their vertices.
class NumberedLines {
public:
    /// From 1.
    int numberOf(const QString& line) {
        const auto [entry, isNew] = m_numbers.try_emplace(line, static_cast<int>(m_numbers.size()) + 1);
        m_text += isNew ? line + '\n' : QString();
        return entry->second;
    }
    const QString& text() const { return m_text; }

private:
    std::map<QString, int> m_numbers;
    QString m_text;
};

} // namespace

std::vector<FileContent> objFiles(const Model& model, const QString& stem) {
    const QString name = QFileInfo(stem).fileName();
    NumberedLines positions;
    NumberedLines texturePlaces;
    NumberedLines materials;
    QString faces;
    QString material;
    bool usesTexture = false;
    for (const Model::Face& face : model.faces) {
        const bool isTextured = face.isTextured && !model.texture.isNull();
        const QColor colour(face.colour);
        const QString wanted = isTextured ? QString("texture") : "colour_" + colour.name().mid(1);
        if (std::exchange(material, wanted) != wanted) {
            faces += "usemtl " + material + '\n';
            materials.numberOf(
                "newmtl " + material + '\n' +
                (isTextured ? "Kd 1 1 1\nmap_Kd " + name + ".png"
                            : QString("Kd %1 %2 %3").arg(colour.redF()).arg(colour.greenF()).arg(colour.blueF())));
        }
        usesTexture = usesTexture || isTextured;
        faces += 'f';
        for (const ModelCorner& corner : face.corners) {
            const QVector3D at = corner.position;
            faces +=
                QString(" %1").arg(positions.numberOf(QString("v %1 %2 %3").arg(at.x()).arg(at.z()).arg(0 - at.y())));
            if (isTextured) {
                const QString place = QString("vt %1 %2").arg(corner.texture.x()).arg(1 - corner.texture.y());
                faces += QString("/%1").arg(texturePlaces.numberOf(place));
            }
        }
        faces += '\n';
    }
    std::vector<FileContent> files{{stem + ".obj", utf8Of("mtllib " + name + ".mtl\no " + name + '\n' +
                                                          positions.text() + texturePlaces.text() + faces)},
                                   {stem + ".mtl", utf8Of(materials.text())}};
    if (usesTexture) {
        files.push_back({stem + ".png", writePng(model.texture)});
    }
    return files;
}

} // namespace stygian
