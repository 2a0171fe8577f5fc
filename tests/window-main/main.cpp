#include "tests/support/TestEnvironment.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QApplication>

int main(int argc, char** argv) {
    testing::InitGoogleMock(&argc, argv);
#ifdef Q_OS_LINUX
    if (!qEnvironmentVariableIsSet("DISPLAY") && !qEnvironmentVariableIsSet("WAYLAND_DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
#endif
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    const stygian::test::TestEnvironment environment;
    stygian::applyAppearance();
    return RUN_ALL_TESTS();
}
