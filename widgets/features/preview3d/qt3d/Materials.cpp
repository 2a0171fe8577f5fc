#include "widgets/features/preview3d/qt3d/Materials.h"

#include <QUrl>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>

namespace stygian {
namespace {

using Qt3DRender::QCullFace;
using Qt3DRender::QDepthTest;
using Qt3DRender::QRenderPass;
using Qt3DRender::QShaderProgram;

QByteArray shaderSource(const QString& name) {
    return QShaderProgram::loadSource(QUrl("qrc:/shaders/" + name));
}

QRenderPass* makeRenderPass(QShaderProgram* program, QDepthTest::DepthFunction depthFunction,
                            QCullFace::CullingMode culling, float depthScale) {
    auto* pass = new QRenderPass;
    pass->setShaderProgram(program);
    auto* depthTest = new QDepthTest;
    depthTest->setDepthFunction(depthFunction);
    pass->addRenderState(depthTest);
    auto* cullFace = new QCullFace;
    cullFace->setMode(culling);
    pass->addRenderState(cullFace);
    pass->addParameter(new Qt3DRender::QParameter("depthScale", depthScale));
    return pass;
}

QRenderPass* makeBlendingPass(QShaderProgram* program, QDepthTest::DepthFunction depthFunction, float depthScale,
                              float opacity) {
    using Blending = Qt3DRender::QBlendEquationArguments;
    QRenderPass* pass = makeRenderPass(program, depthFunction, QCullFace::NoCulling, depthScale);
    auto* blending = new Blending;
    blending->setSourceRgba(Blending::One);
    blending->setDestinationRgba(Blending::OneMinusSourceAlpha);
    pass->addRenderState(blending);
    pass->addRenderState(new Qt3DRender::QNoDepthMask);
    pass->addParameter(new Qt3DRender::QParameter("opacity", opacity));
    return pass;
}

} // namespace

QByteArray Materials::fragmentCode(const QString& fragmentShader) const {
    return QByteArray("#version 150 core\n") + (m_usesShadeTables ? "#define SHADE_TABLES\n" : "") +
           shaderSource("surface.glsl") + '\n' + shaderSource(fragmentShader);
}

QShaderProgram* Materials::programWith(const QString& fragmentShader) {
    QShaderProgram*& program = m_programs[fragmentShader];
    if (program == nullptr) {
        program = new QShaderProgram(&m_parent);
        program->setVertexShaderCode(shaderSource("scene.vert"));
        program->setFragmentShaderCode(fragmentCode(fragmentShader));
    }
    return program;
}

bool Materials::useShadeTables(bool uses) {
    if (std::exchange(m_usesShadeTables, uses) == uses) {
        return false;
    }
    for (const auto& [fragmentShader, program] : m_programs) {
        program->setFragmentShaderCode(fragmentCode(fragmentShader));
    }
    return true;
}

Qt3DRender::QMaterial* Materials::make(Finish finish) {
    auto* technique = new Qt3DRender::QTechnique;
    technique->graphicsApiFilter()->setApi(Qt3DRender::QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(Qt3DRender::QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(2);
    if (finish == Finish::Overlay) {
        // A mark behind a wall shows faintly, so that a link can be followed to its end.
        constexpr float depthScale = 0.98F;
        QShaderProgram* program = programWith("overlay.frag");
        technique->addRenderPass(makeBlendingPass(program, QDepthTest::Greater, depthScale, 0.3F));
        technique->addRenderPass(makeBlendingPass(program, QDepthTest::LessOrEqual, depthScale, 1));
    } else if (finish == Finish::Translucent) {
        technique->addRenderPass(makeBlendingPass(programWith("translucent.frag"), QDepthTest::LessOrEqual, 1, 1));
    } else {
        technique->addRenderPass(
            makeRenderPass(programWith(finish == Finish::Cells ? "cells.frag" : "things.frag"), QDepthTest::LessOrEqual,
                           finish == Finish::TwoSided ? QCullFace::NoCulling : QCullFace::Back, 1));
    }
    auto* effect = new Qt3DRender::QEffect;
    effect->addTechnique(technique);
    auto* material = new Qt3DRender::QMaterial(&m_parent);
    material->setEffect(effect);
    return material;
}

} // namespace stygian
