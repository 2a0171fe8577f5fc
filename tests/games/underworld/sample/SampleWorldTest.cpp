#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/media/CritterFiles.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "editor-core/games/underworld/formats/models/ModelFile.h"
#include "editor-core/games/underworld/project/GameFiles.h"
#include "editor-core/games/underworld/sample/SampleGame.h"
#include "editor-core/io/Files.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

using namespace uw;

class SampleWorld : public testing::TestWithParam<Edition> {};
INSTANTIATE_TEST_SUITE_P(Both, SampleWorld, bothEditions, editionName);

TEST_P(SampleWorld, HasCrittersModelsAndLightButNoProgram) {
    const Edition edition = GetParam();
    const QTemporaryDir folder;
    const auto project = openUnderworld(copySample(edition, Folder(folder.path())));
    EXPECT_FALSE(project->install()->program());

    const Folder crit = assetFolder(*project, "CRIT");
    const CritterFiles critters(edition, [&](const QString& name) {
        return crit.hasFile(name) ? std::optional(project->sideFile(crit.pathOf(name)).buffer().bytes()) : std::nullopt;
    });
    const CritterLook goblin = critters.lookOf(static_cast<ItemId>(edition == Edition::Uw1 ? 0x47 : 0x4A)).value();
    std::set<Bytes> views;
    for (int view = 0; view < critterViewCount; ++view) {
        views.insert(
            critters.colouredFrame(goblin, critters.animation(goblin.set, standingSequence(edition), view).at(0))
                .pixels);
        EXPECT_EQ(critters.animation(goblin.set, walkingSequence(edition), view).size(), 4U);
    }
    EXPECT_EQ(views.size(), 8U);

    const ModelFile models(edition, readFile(modelFilePath(*project).value()));
    int drawn = 0;
    for (std::uint8_t number = 0; number < modelCount; ++number) {
        const ModelShape shape = models.shape(ModelNumber{number});
        EXPECT_EQ(shape.flaw, "");
        drawn += shape.faces.empty() ? 0 : 1;
    }
    EXPECT_EQ(drawn, 4);
    EXPECT_EQ(models.traits(ModelNumber{0x0A}).pictureCount, 4);

    const Folder data = assetDataFolder(*project);
    const Palette palette = readPalettes(data.read("PALS.DAT")).front();
    const std::vector<ColourMap> shades = readShadeMaps(data.read("LIGHT.DAT"));
    const auto brightness = [&](int shade) {
        int sum = 0;
        for (const std::uint8_t index : shades[shade]) {
            sum += qGray(palette[index]);
        }
        return sum;
    };
    EXPECT_LT(brightness(8), brightness(0) * 2 / 3);
    EXPECT_LT(brightness(15), brightness(8) * 2 / 3);
}

} // namespace stygian::test
