#include "tests/support/Samples.h"

#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/project/UwProject.h"

#include <QDir>

namespace stygian::test {
namespace {

Folder originalSample(const QString& gameId) {
    static const QTemporaryDir own;
    const QDir originals(qEnvironmentVariable("STYGIAN_TEST_SAMPLES", own.path()));
    if (!originals.exists(gameId)) {
        // Written aside, since another process may be making it too. Then the first rename wins.
        const QTemporaryDir draft(originals.filePath("draft"));
        writeSample(gameId, draft.filePath(gameId));
        QDir().rename(draft.filePath(gameId), originals.filePath(gameId));
    }
    return Folder(originals.filePath(gameId));
}

Folder sampleOfThisProcess(const QString& gameId) {
    static const QTemporaryDir copies;
    if (!QFileInfo::exists(copies.filePath(gameId))) {
        copySample(gameId, copies.filePath(gameId));
    }
    return Folder(copies.filePath(gameId));
}

} // namespace

void copySample(const QString& gameId, const QString& folder) {
    originalSample(gameId).copyTo(Folder(folder));
}

QString copySample(uw::Edition edition, const Folder& folder) {
    copySample(uw::gameIdOf(edition), folder.path());
    return folder.pathOf("SAVE1");
}

QString sampleSavegame(const QString& gameId) {
    return sampleOfThisProcess(gameId).pathOf("SAVE1");
}

void OnSampleAndReal::SetUp() {
    if (isReal()) {
        REQUIRE_REAL_DATA();
    }
}

QString OnSampleAndReal::uw1Savegame() {
    return isReal() ? realData("uw1-save/SAVE1") : sampleSavegame("uw1");
}

QString OnSampleAndReal::uw1Strings() {
    return isReal() ? realData("uw1-strings-ptbr/STRINGS.PAK") : sampleOfThisProcess("uw1").pathOf("DATA/STRINGS.PAK");
}

QString OnSampleAndReal::uw2Levels() {
    return isReal() ? realData("uw2-converted/LEV.ARK") : sampleOfThisProcess("uw2").pathOf("DATA/LEV.ARK");
}

QString OnSampleAndReal::wolfGame() {
    return isReal() ? realData("wolf3d-shareware") : sampleOfThisProcess("wolf3d").path();
}

} // namespace stygian::test
