#include "tests/fuzz/AssetParsers.h"

#include "editor-core/assets/Asset.h"
#include "editor-core/assets/media/PaletteFitting.h"
#include "editor-core/games/underworld/formats/TextureFile.h"
#include "editor-core/games/underworld/formats/media/CritterFiles.h"
#include "editor-core/games/underworld/formats/media/CutsceneFile.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/formats/media/FontFile.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "editor-core/games/underworld/formats/media/VoiceFile.h"
#include "editor-core/games/underworld/formats/media/WeaponFiles.h"
#include "editor-core/games/underworld/formats/media/XmiFile.h"
#include "editor-core/games/underworld/formats/models/ModelFile.h"
#include "editor-core/games/underworld/sample/assets/SampleAssets.h"

#include <QRegularExpression>

namespace stygian::test {

using namespace uw;

namespace {

/// Those of both samples whose paths match.
std::vector<Bytes> sampleAssets(const QString& pattern) {
    static const std::vector<FileContent> all = [] {
        Palette palette{};
        for (int index = 0; index < 256; ++index) {
            palette[index] = qRgb(index & 0xE0, index << 3 & 0xE0, index << 6 & 0xC0);
        }
        std::vector<FileContent> files = sampleAssetFiles(Edition::Uw1, palette);
        std::ranges::move(sampleAssetFiles(Edition::Uw2, palette), std::back_inserter(files));
        return files;
    }();
    std::vector<Bytes> matching;
    for (const FileContent& file : all) {
        if (file.path.contains(QRegularExpression(pattern))) {
            matching.push_back(file.bytes);
        }
    }
    return matching;
}

/// One damaged part must not keep the fuzzer from the others.
void tryEach(std::initializer_list<std::function<void()>> parts) {
    for (const auto& part : parts) {
        try {
            part();
        } catch (const Error&) {
            continue;
        }
    }
}

void showAsset(const Asset& asset) {
    summaryOf(asset);
    stillOf(asset, {24, 24}, Qt::black);
}

/// The bytes stand for every file of the folder at once.
void fuzzCritters(ByteView bytes) {
    for (const Edition edition : {Edition::Uw1, Edition::Uw2}) {
        const CritterFiles files(edition, [bytes](const QString&) { return bytes; });
        for (int number = 0; number < 4; ++number) {
            tryEach({[&] { files.lookOf(static_cast<ItemId>(0x40 + number)); }, [&] { files.allFrames({}); },
                     [&] { files.animation({}, walkingSequence(edition), number); },
                     [&] {
                         files.colouredFrame({{}, number}, {0, number});
                     },
                     [&] {
                         files.page({}, 0).withFrame(number,
                                                     writeCritterFrame({1, 1, {}, PictureCoding::RunLength5Bit, {7}}));
                     }});
        }
    }
}

void fuzzModels(ByteView bytes) {
    const ModelFile file(!bytes.empty() && bytes[0] == modelTableSignature(Edition::Uw2)[0] ? Edition::Uw2
                                                                                            : Edition::Uw1,
                         toBytes(bytes));
    for (std::uint8_t number = 0; number < modelCount; ++number) {
        Model model;
        for (const ModelFace& face : file.shape(ModelNumber{number}).faces) {
            for (const ModelTriangle& corners : triangulate(face.corners)) {
                model.faces.push_back({corners, 0xFF000000, face.isTextured});
            }
        }
        showAsset({model});
    }
}

void fuzzCutscene(ByteView bytes) {
    filmBehindBackdrop(bytes, 0, 1);
    readCutscene(bytes);
}

void fuzzSounds(ByteView bytes) {
    const auto useSound = [](const Sound& sound) {
        showAsset({sound});
        readVoice(writeVoice(sound));
    };
    const auto useMusic = [bytes](const Music& music) {
        showAsset({music});
        readMidi(writeMidi(music));
        readXmi(withXmiMusic(bytes, music));
    };
    tryEach({[&] { useSound(readVoice(bytes)); }, [&] { useSound(readWav(bytes)); }, [&] { useMusic(readXmi(bytes)); },
             [&] { useMusic(readMidi(bytes)); }});
}

void fuzzAssets(ByteView bytes) {
    tryEach({[&] { withFontSheet(bytes, fontSheet(bytes).transformed(QTransform().scale(-1, 1))); },
             [&] { readShadeMaps(bytes); }, [&] { readLightLevels(bytes).front().shadeAt(2); },
             [&] { readTranslucency(Edition::Uw1, bytes); }, [&] { readWeaponSteps(Edition::Uw1, bytes, 7); },
             [&] { readWeaponSteps(Edition::Uw2, bytes, 0); },
             [&] {
                 fitPicture(readPng(bytes), {.largestSize = {16, 16}, .palettes = {{fontColours()}}}, {.scales = true});
             }});
    for (const EntryLayout& layout :
         {pictureFileLayout(), panelFileLayout(), textureFileLayout(), screenArchiveLayout()}) {
        tryEach({[&] { layout.rows(bytes); }, [&] { layout.withEntry(bytes, 0, layout.entry(bytes, 1)); }});
        if (layout.grown) {
            tryEach({[&] { layout.grown(bytes); }, [&] { layout.shrunk(bytes); }});
        }
    }
}

} // namespace

FuzzTarget critterTarget() {
    return {fuzzCritters, [] { return sampleAssets("CRIT/"); }};
}

FuzzTarget modelTarget() {
    return {fuzzModels, [] { return sampleAssets("MODELS"); }};
}

FuzzTarget cutsceneTarget() {
    return {fuzzCutscene, [] {
                return std::vector<Bytes>{writeCutscene({{8, 2}, 10, {}, {Bytes(16, 1), Bytes(16, 1), Bytes(16, 2)}})};
            }};
}

FuzzTarget soundTarget() {
    return {fuzzSounds, [] {
                const Sound sound{11025, {0, 256, -512, 1024}};
                const Bytes music = sampleAssets("XMI$").front();
                return std::vector{writeVoice(sound), writeWav(sound), music, writeMidi(readXmi(music))};
            }};
}

FuzzTarget assetTarget() {
    return {fuzzAssets, [] {
                std::vector<Bytes> seeds = sampleAssets("FONT|WEAP.*(GR|DAT)|BYT.ARK");
                seeds.push_back(writeTextureFile(2, {{1, 2, 3, 4}, {5, 6, 7, 8}}));
                seeds.push_back(writePng(fontSheet(seeds[2])));
                return seeds;
            }};
}

} // namespace stygian::test
