#pragma once

#include "editor-core/io/Bytes.h"
#include "editor-core/io/Error.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <functional>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out);
QT_END_NAMESPACE

namespace stygian::test {

/// Keeps settings and backups of a test run in a temporary folder, and fixes the seed of property tests.
class TestEnvironment {
public:
    TestEnvironment();

private:
    QTemporaryDir m_home;
};

/// The path of a real game file below STYGIAN_TEST_DATA. It may not exist: see REQUIRE_REAL_DATA.
QString realData(const QString& relativePath);
bool hasRealData();

/// How many of a random test's rounds to run: all, unless STYGIAN_TEST_ROUNDS names a percentage.
int rounds(int all);

/// The message of the Error that `action` throws, or "(nothing was thrown)".
std::string errorOf(const std::function<void()>& action);

} // namespace stygian::test

#define REQUIRE_REAL_DATA()                                                                                            \
    if (!stygian::test::hasRealData()) {                                                                               \
        GTEST_SKIP() << "Skipped: real game files are absent. Set STYGIAN_TEST_DATA to their folder.";                 \
    }
