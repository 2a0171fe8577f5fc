#include "tests/support/TestEnvironment.h"
#include "widgets/common/Application.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QApplication>

/// For LeakSanitizer: what these libraries keep until the program ends.
extern "C" const char* __lsan_default_suppressions() {
    return "leak:libfontconfig.so\nleak:libdbus-1.so\n";
}

int main(int argc, char** argv) {
    testing::InitGoogleMock(&argc, argv);
    // CTest hands out the displays that scripts/ctest has started, as "id:99,slots:1".
    if (const QString display = qEnvironmentVariable("CTEST_RESOURCE_GROUP_0_DISPLAYS"); !display.isEmpty()) {
        qputenv("DISPLAY", display.section(',', 0, 0).remove("id").toLatin1());
    }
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
