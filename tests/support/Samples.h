#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/io/Folder.h"
#include "tests/support/TestEnvironment.h"

namespace stygian::test {

/// Making a sample takes much longer than copying it, so all tests of a run copy the one in STYGIAN_TEST_SAMPLES.
void copySample(const QString& gameId, const QString& folder);
/// Returns the path of the savegame.
QString copySample(uw::Edition edition, const Folder& folder);
/// The savegame of an Underworld sample that the tests of this process share.
QString sampleSavegame(const QString& gameId);

/// Runs a test on the sample, and again on the real files where they are present.
class OnSampleAndReal : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override;

    static bool isReal() { return GetParam() == "real"; }
    static QString uw1Savegame();
    static QString uw1Strings();
    static QString uw2Levels();
    static QString wolfGame();
};

} // namespace stygian::test

#define SUITE_ON_SAMPLE_AND_REAL(Suite)                                                                                \
    using Suite = stygian::test::OnSampleAndReal; /* NOLINT(bugprone-macro-parentheses): a name takes none. */         \
    INSTANTIATE_TEST_SUITE_P(, Suite, testing::Values("sample", "real"), [](const auto& each) { return each.param; })
