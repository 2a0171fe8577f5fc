#include "widgets/preview3d/qt3d/Materials.h"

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

QShaderProgram* makeProgram(const QString& fragmentShader) {
    auto* program = new QShaderProgram;
    program->setVertexShaderCode(QShaderProgram::loadSource(QUrl("qrc:/shaders/scene.vert")));
    program->setFragmentShaderCode(QShaderProgram::loadSource(QUrl("qrc:/shaders/" + fragmentShader)));
    return program;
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

QRenderPass* makeOverlayPass(QShaderProgram* program, QDepthTest::DepthFunction depthFunction, float opacity) {
    using Blending = Qt3DRender::QBlendEquationArguments;
    QRenderPass* pass = makeRenderPass(program, depthFunction, QCullFace::NoCulling, 0.98F);
    auto* blending = new Blending;
    blending->setSourceRgba(Blending::One);
    blending->setDestinationRgba(Blending::OneMinusSourceAlpha);
    pass->addRenderState(blending);
    pass->addRenderState(new Qt3DRender::QNoDepthMask);
    pass->addParameter(new Qt3DRender::QParameter("opacity", opacity));
    return pass;
}

} // namespace

Qt3DRender::QMaterial* makeMaterial(Pass pass, Qt3DCore::QNode* parent) {
    auto* technique = new Qt3DRender::QTechnique;
    technique->graphicsApiFilter()->setApi(Qt3DRender::QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(Qt3DRender::QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(2);
    if (pass == Pass::Overlay) {
        // A mark behind a wall shows faintly, so that a link can be followed to its end.
        QShaderProgram* program = makeProgram("overlay.frag");
        technique->addRenderPass(makeOverlayPass(program, QDepthTest::Greater, 0.3F));
        technique->addRenderPass(makeOverlayPass(program, QDepthTest::LessOrEqual, 1));
    } else {
        QShaderProgram* program = makeProgram(pass == Pass::Cells ? "cells.frag" : "things.frag");
        technique->addRenderPass(makeRenderPass(program, QDepthTest::LessOrEqual, QCullFace::Back, 1));
    }
    auto* effect = new Qt3DRender::QEffect;
    effect->addTechnique(technique);
    auto* material = new Qt3DRender::QMaterial(parent);
    material->setEffect(effect);
    return material;
}

} // namespace stygian
