#include "tests/support/TestEnvironment.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    testing::InitGoogleMock(&argc, argv);
    const QCoreApplication application(argc, argv);
    const stygian::test::TestEnvironment environment;
    return RUN_ALL_TESTS();
}
