#include "tests/support/TestEnvironment.h"
#include "widgets/common/Application.h"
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
    const stygian::Application application(argc, argv);
    // Any exception but a planned one goes on, and fails its test.
    QObject::connect(&application, &stygian::Application::exceptionCaught, [](const QString& cause) {
        if (!cause.startsWith("planned")) {
            throw;
        }
    });
    const stygian::test::TestEnvironment environment;
    stygian::applyAppearance();
    return RUN_ALL_TESTS();
}
