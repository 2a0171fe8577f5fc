#include "editor-core/assets/Catalogue.h"

#include "editor-core/assets/Extraction.h"
#include "editor-core/document/Saving.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

#include <QPainter>

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;

class Assets : public testing::TestWithParam<Edition> {
protected:
    Assets() { copySample(GetParam(), game); }

    bool isUw1() const { return GetParam() == Edition::Uw1; }
    UwProject& project() {
        if (!m_project) {
            m_project = openUnderworld(game.path());
        }
        return *m_project;
    }
    Catalogue& catalogue() { return *project().ability<Catalogue>(); }

    AssetGroup& group(const QString& folder) {
        for (AssetGroup* each : catalogue().groups()) {
            if (each->place().folder == folder) {
                return *each;
            }
        }
        throw std::invalid_argument("no group " + folder.toStdString());
    }
    AssetGroup& walls() { return group(isUw1() ? "textures/w64" : "textures/t64"); }

    static QImage pictureOf(AssetGroup& group, const AssetEntry& entry) {
        return std::get<QImage>(group.asset(entry).content);
    }

    void replace(AssetGroup& group, AssetId id, const Replacement& replacement) {
        Transaction transaction(project().history());
        group.replace(id, replacement);
        transaction.commit("Replace");
    }
    QImage replaceWith(AssetGroup& group, AssetId id, const QImage& source) {
        const FittedPicture fitted = fitPicture(source, group.pictureRules(id));
        replace(group, id, fitted);
        return fitted.image;
    }

    static QImage stripes(QSize size) {
        QImage image(size, QImage::Format_ARGB32);
        image.fill(Qt::white);
        QPainter(&image).fillRect(0, 0, size.width() / 2, size.height(), Qt::black);
        return image;
    }

    /// Each row of an Opaque sheet that differs from the game on disk, as "sheet row".
    QStringList changedRows() {
        const auto original = openUnderworld(game.path());
        QStringList changed;
        for (const Sheet* sheet : project().sheets()) {
            const Sheet& before = *original->sheet(sheet->id, sheet->level);
            for (const RowId row : sheet->form == SheetForm::Opaque && sheet->files.at(0)->wasEverEdited()
                                       ? sheet->rows()
                                       : std::vector<RowId>()) {
                if (!before.hasRow(row) || before.fields[0].get(row) != sheet->fields[0].get(row)) {
                    changed += sheet->id + ' ' + sheet->keyOf(row);
                }
            }
        }
        return changed;
    }

    QTemporaryDir work;
    const Folder game{work.filePath("game")};

private:
    std::unique_ptr<UwProject> m_project;
};

INSTANTIATE_TEST_SUITE_P(Both, Assets, bothEditions, editionName);

TEST_P(Assets, TheSampleHasEveryKindAndOpeningReadsNone) {
    project().problems();
    EXPECT_EQ(project().findSideFile(game.pathOf("DATA/FONT4X5P.SYS")), nullptr);
    QStringList categories;
    for (AssetGroup* each : catalogue().groups()) {
        for (const AssetEntry& entry : each->entries()) {
            const Asset asset = each->asset(entry);
            EXPECT_EQ(asset.damage, "");
            categories +=
                asset.hasContent() ? QStringList{each->place().category + ' ' + suffixOf(asset)} : QStringList();
        }
    }
    categories.removeDuplicates();
    EXPECT_THAT(categories,
                ElementsAre("Textures png", "Pictures png", "Screens png", "Fonts png", "Palettes png", "Critters ",
                            "Critters png", "Weapons ", "Cutscenes ", "Models obj", "Sounds wav", "Music mid"));
}

TEST_P(Assets, WhatGoesOutAndComesBackChangesNothing) {
    for (AssetGroup* each : catalogue().groups()) {
        int tried = 0;
        for (const AssetEntry& entry : each->entries()) {
            const Asset asset = entry.importKind != ImportKind::Nothing && tried < 3 ? each->asset(entry) : Asset();
            if (asset.hasContent()) {
                exportAsset(asset, work.filePath("out"));
                replace(*each, entry.id, replacementFrom(work.filePath("out." + suffixOf(asset)), *each, entry));
                EXPECT_FALSE(project().isModified()) << entry.origin.toStdString();
                ++tried;
            }
        }
    }
}

TEST_P(Assets, AReplacementChangesItsOwnRowAloneAndIsUndone) {
    const std::vector<std::pair<QString, int>> places{
        {"textures/doors", 1}, {"pictures/objects", 1}, {"screens", isUw1() ? 0 : 5},
        {"fonts", 0},          {"critters/cr01", 3},    {isUw1() ? "textures/f32" : "textures/t64", 7}};
    for (const auto& [folder, number] : places) {
        const AssetEntry entry{static_cast<AssetId>(number)};
        const QImage before = pictureOf(group(folder), entry);
        const QImage fitted = replaceWith(group(folder), entry.id, stripes(before.size()));
        EXPECT_NE(fitted, before);
        EXPECT_TRUE(folder == "fonts" || pictureOf(group(folder), entry) == fitted) << folder.toStdString();
    }
    replace(group("sounds"), {}, Sound{8000, {256, 512}});
    replace(group("music"), {}, Music{{{0, {0x90, 60, 60}, 9}}, 9});
    const QStringList uw1{"assetCr01pageN00 3", "assetDoorsGr 1",     "assetF16Tr 7",
                          "assetF32Tr 7",       "assetFont4x5pSys 0", "assetObjectsGr 1",
                          "assetOpscrByt 0",    "asset00Voc 0",       "assetAw01Xmi 0"};
    const QStringList uw2{"assetCr0100 3",    "assetBytArk 5", "assetDoorsGr 1", "assetFont4x5pSys 0",
                          "assetObjectsGr 1", "assetT64Tr 7",  "assetSp00Voc 0", "assetUwa01Xmi 0"};
    EXPECT_EQ(changedRows(), isUw1() ? uw1 : uw2);

    exportProject(project(), work.filePath("copy"), Packing::KeepUnedited);
    const auto copy = openUnderworld(work.filePath("copy"));
    EXPECT_EQ(copy->ability<Catalogue>()->groups().size(), catalogue().groups().size());
    AssetGroup& sounds = **(copy->ability<Catalogue>()->groups().rbegin() + 1);
    EXPECT_EQ(std::get<Sound>(sounds.asset({}).content), (Sound{8000, {256, 512}}));

    project().history().stack().setIndex(0);
    for (const SideFile* file : project().editedSideFiles()) {
        EXPECT_EQ(file->content(), readFile(file->path()));
    }
}

TEST_P(Assets, ItsSheetsCarryAnAddedTextureToAnotherProject) {
    const AssetEntry added = walls().nextEntry().value();
    const QImage fitted = replaceWith(walls(), added.id, stripes({64, 64}));
    EXPECT_EQ(project().art().textureCount(TextureRole::Wall), raw(added.id) + 1);
    const auto number = static_cast<TextureNumber>(added.id);
    EXPECT_EQ(project().art().texture(TextureRole::Wall, number).image(),
              fitted.convertToFormat(QImage::Format_ARGB32_Premultiplied));
    EXPECT_EQ(project().art().textureName(TextureRole::Wall, number), QString("texture %1").arg(raw(number)));
    EXPECT_EQ(changedRows(),
              (isUw1() ? QStringList{"assetW16Tr 210", "assetW64Tr 210"} : QStringList{"assetT64Tr 256"}));

    const QString id = isUw1() ? "assetW64Tr" : "assetT64Tr";
    const auto other = openUnderworld(game.path());
    const Sheet& target = *other->sheet(id);
    const auto row = static_cast<RowId>(added.id);
    const Transaction transaction(other->history());
    target.addRow(row);
    EXPECT_THAT(errorOf([&] { target.fields[0].restore(row, QString("AAAA")); }), HasSubstr("64 x 64 pixels"));
    target.fields[0].restore(row, project().sheet(id)->fields[0].get(row));
    EXPECT_EQ(target.files[0]->content(), project().sheet(id)->files[0]->content());
    target.removeRow(row);
    EXPECT_EQ(target.files[0]->content(), readFile(target.files[0]->path()));
}

TEST_P(Assets, WhatAFileCannotHoldIsRefused) {
    EXPECT_THAT(errorOf([&] { replaceWith(walls(), {}, stripes({32, 32})); }), HasSubstr("must have 64 × 64"));
    EXPECT_THAT(errorOf([&] {
                    replaceWith(group("pictures/objects"), AssetId{0x80}, stripes({140, 140}));
                }),
                HasSubstr(isUw1() ? "has room for 12288" : "has room for 16384"));
    QImage noise(250, 250, QImage::Format_RGB32);
    for (int index = 0; index < 250 * 250; ++index) {
        noise.setPixel(index % 250, index / 250, index % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
    }
    EXPECT_THAT(errorOf([&] { replaceWith(group("critters/cr00"), {}, noise); }), HasSubstr("too large for the game"));
    noise.fill(Qt::white);
    EXPECT_THAT(errorOf([&] { replaceWith(group("critters/cr00"), {}, noise); }),
                HasSubstr(isUw1() ? "has room for 6144" : "has room for 21504"));
    EXPECT_FALSE(project().isModified());
}

TEST_P(Assets, PanelsAndMenuButtonsAreReadByTheirFileNames) {
    const int area = isUw1() ? 83 * 114 : 79 * 112;
    writeFileAtomically(game.pathOf("DATA/panels.gr"),
                        joined({{1}, words({2, 15, 0, 15 + area, 0, 18 + area, 0}), Bytes(area, 8), {1, 2, 3}}));
    writeFileAtomically(game.pathOf("DATA/OPBTN.GR"), joined({{1}, words({1, 11, 0, 17, 0}), {4, 1, 1, 1, 0, 1}}));
    Bytes palettes = game.read("DATA/PALS.DAT");
    std::ranges::copy(Bytes{63, 0, 63}, palettes.begin() + 2 * 768 + 3);
    writeFileAtomically(game.pathOf("DATA/PALS.DAT"), palettes);

    const std::vector<AssetEntry> panels = group("pictures/panels").entries();
    EXPECT_EQ(indicesOf(pictureOf(group("pictures/panels"), panels.at(0))), Bytes(area, 8));
    EXPECT_EQ(panels.at(1).importKind, ImportKind::Nothing);
    EXPECT_EQ(pictureOf(group("pictures/opbtn"), {}).pixel(0, 0), qRgb(255, 0, 255));
}

TEST_P(Assets, DamageShowsStopsNothingAndCanBeReplaced) {
    Bytes doors = game.read("DATA/DOORS.GR");
    doors[ByteReader(doors, 3).u32()] = 99;
    writeFileAtomically(game.pathOf("DATA/DOORS.GR"), doors);
    for (const char* name : {"DATA/TMFLAT.GR", "DATA/FONT4X5P.SYS", "DATA/MODELS.BIN", "CUTS/CS000.N01"}) {
        writeFileAtomically(game.pathOf(name), Bytes(20, 0xEE));
    }
    int steps = 0;
    const ExtractionReport report =
        extractAll(catalogue(), Folder(work.filePath("out")), [&](const ExtractionStep& step) {
            EXPECT_EQ(step.done, steps++);
            return true;
        });
    EXPECT_THAT(report.damage.join('\n').toStdString(),
                testing::ContainsRegex("DOORS.GR.*type 99.*TMFLAT.GR.*FONT4X5P.SYS.*CS000.N01.*MODELS.BIN"));
    EXPECT_EQ(report.damage.size(), 5);
    EXPECT_FALSE(QFileInfo::exists(work.filePath("out/textures/doors/000.png")));
    EXPECT_TRUE(QFileInfo::exists(work.filePath("out/textures/doors/001.png")));
    EXPECT_THAT(project().sheet("assetTmflatGr")->rows(), ElementsAre());

    replaceWith(group("textures/doors"), {}, stripes({32, 64}));
    EXPECT_EQ(group("textures/doors").asset({}).damage, "");
}

} // namespace stygian::test
