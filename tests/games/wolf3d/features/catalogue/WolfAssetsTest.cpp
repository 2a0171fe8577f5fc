#include "editor-core/assets/Extraction.h"
#include "tests/games/wolf3d/features/catalogue/ArtRig.h"

namespace stygian::test {

using namespace wolf;
using testing::HasSubstr;

namespace {

void replaceOneOfEach(ArtRig& rig) {
    rig.import("walls", 4, plainPicture({64, 64}, Qt::red));
    rig.import("sprites", 0, rig.read<QImage>("sprites", 296));
    rig.import("pictures", 4, plainPicture({64, 64}, Qt::green));
    rig.replace("sounds/digitised", 0, Sound{14000, std::vector<std::int16_t>(28000, 512)});
}

void expectSameFiles(ArtRig& rig, ArtRig& other) {
    for (const char* stem : {"VSWAP", "VGAGRAPH", "VGAHEAD", "VGADICT"}) {
        EXPECT_TRUE(rig.content(stem) == other.content(stem)) << stem;
    }
}

} // namespace

TEST(WolfAssets, TheSampleExtractsWithoutDamage) {
    ArtRig rig;
    const QTemporaryDir out;
    const ExtractionReport report = extractAll(rig.assets, Folder(out.path()), [](const auto&) { return true; });
    EXPECT_EQ(report.damage, QStringList());
    for (const char* name :
         {"walls/000.png", "sprites/050.png", "pictures/003.png", "fonts/001.png", "fonts/007.png"}) {
        EXPECT_FALSE(pictureFrom(out.filePath(name)).isNull());
    }
    for (const char* name : {"sounds/digitised/001", "sounds/speaker/001", "sounds/adlib/001", "music/000"}) {
        EXPECT_GT(std::ranges::max(readWav(readFile(out.filePath(name) + ".wav")).samples), 1000) << name;
    }
    EXPECT_EQ(rig.group("walls").entries()[0].name, "stone");
    EXPECT_EQ(rig.group("walls").entries()[1].name, "page 1");
    EXPECT_EQ(rig.group("music").entries()[0].name, "Music box");
}

TEST(WolfAssets, MusicIsShownWithoutBeingRendered) {
    ArtRig rig;
    const Asset music{ChipMusic{rig.read<ChipMusic>("music", 0).notes, nullptr}};
    EXPECT_FALSE(stillOf(music, {96, 64}, Qt::black).isNull());
    EXPECT_THAT(summaryOf(music).toStdString(), HasSubstr("seconds"));
}

TEST(WolfAssets, ReplacementsShowAndUndoGivesTheFilesBack) {
    ArtRig rig;
    ArtRig untouched;
    replaceOneOfEach(rig);
    EXPECT_TRUE(rig.art.has(WallPage{4}));
    EXPECT_EQ(rig.read<QImage>("sprites", 0), untouched.read<QImage>("sprites", 296));
    EXPECT_EQ(rig.read<QImage>("pictures", 4).pixel(1, 1), qRgb(0, 255, 0));
    EXPECT_EQ(rig.read<QImage>("pictures", 5), untouched.read<QImage>("pictures", 5));
    EXPECT_EQ(rig.read<Sound>("sounds/digitised", 0), (Sound{7000, std::vector<std::int16_t>(14000, 512)}));
    EXPECT_EQ(rig.read<Sound>("sounds/digitised", 1), untouched.read<Sound>("sounds/digitised", 1));

    rig.project.history().stack().setIndex(0);
    expectSameFiles(rig, untouched);
}

TEST(WolfAssets, ImportingWhatWasExportedChangesNothing) {
    ArtRig rig;
    for (const auto& [place, id] : std::map<QString, int>{{"walls", 0}, {"sprites", 50}, {"pictures", 4}}) {
        rig.import(place, id, readPng(writePng(rig.read<QImage>(place, id))).convertToFormat(QImage::Format_ARGB32));
    }
    rig.replace("sounds/digitised", 0, readWav(writeWav(rig.read<Sound>("sounds/digitised", 0))));
    EXPECT_FALSE(rig.project.isModified());
}

TEST(WolfAssets, WhatTheGameCannotTakeIsRefusedByName) {
    ArtRig rig;
    EXPECT_THAT(errorOf([&] {
                    rig.import("sprites", 50, plainPicture({64, 64}, Qt::red));
                }),
                HasSubstr("VSWAP.WL1 cannot take it"));
    EXPECT_THAT(errorOf([&] {
                    rig.import("walls", 0, plainPicture({64, 64}, Qt::transparent));
                }),
                HasSubstr("transparent"));
    EXPECT_THAT(errorOf([&] { rig.import("pictures", 4, plainPicture({8, 8}, Qt::red)); }), HasSubstr("64 × 64"));
    EXPECT_THAT(errorOf([&] { rig.replace("sounds/digitised", 0, Sound()); }), HasSubstr("empty"));
    EXPECT_THAT(errorOf([&] {
                    rig.replace("sounds/digitised", 0, Sound{1000, std::vector<std::int16_t>(9000)});
                }),
                HasSubstr("seconds"));
    EXPECT_FALSE(rig.project.isModified());
}

TEST(WolfAssets, SheetsCarryReplacementsToAnotherCopy) {
    ArtRig source;
    ArtRig target;
    replaceOneOfEach(source);
    QStringList ids;
    Transaction edit(target.project.history());
    for (const Sheet* to : target.assets.sheets()) {
        const Sheet* from = source.assets.sheets().at(ids.size());
        ids += to->id;
        for (const RowId row : from->rows()) {
            to->fields[0].restore(row, from->fields[0].get(row));
        }
    }
    edit.commit("Apply");
    EXPECT_EQ(ids, (QStringList{"assetWalls", "assetSprites", "assetSounds", "assetGraphics"}));
    expectSameFiles(source, target);
}

TEST(WolfAssets, AMissingOrDamagedFileIsNamedAndStopsNoOther) {
    ArtRig rig;
    QFile::remove(rig.set.pathOf("VGAHEAD"));
    rig.write("AUDIOHED.WL1", Bytes(5));
    EXPECT_THAT(rig.group("pictures").entries().at(0).damage.toStdString(), HasSubstr("VGAHEAD.WL1"));
    EXPECT_THAT(rig.group("music").entries().at(0).damage.toStdString(), HasSubstr("AUDIOHED"));
    EXPECT_EQ(rig.group("walls").entries().size(), 106);
    EXPECT_EQ(rig.assets.sheets().size(), 3);
    EXPECT_TRUE(ArtRig(std::vector<FileContent>()).assets.groups().empty());
}

} // namespace stygian::test
