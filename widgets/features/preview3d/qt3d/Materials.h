#pragma once

#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QShaderProgram>

#include <map>

namespace stygian {

enum class Finish : std::uint8_t { Cells, OneSided, TwoSided, Translucent, Overlay };

/// Makes materials, and keeps the shader programs that they share. All belong to `parent`.
class Materials {
public:
    explicit Materials(Qt3DCore::QNode& parent) : m_parent(parent) {}

    Qt3DRender::QMaterial* make(Finish finish);
    /// The lookup in the game's tables costs every pixel time, so it is compiled in only while it is used.
    /// Returns whether the programs have changed.
    bool useShadeTables(bool uses);

private:
    Qt3DRender::QShaderProgram* programWith(const QString& fragmentShader);
    QByteArray fragmentCode(const QString& fragmentShader) const;

    Qt3DCore::QNode& m_parent;
    std::map<QString, Qt3DRender::QShaderProgram*> m_programs;
    bool m_usesShadeTables = false;
};

} // namespace stygian
