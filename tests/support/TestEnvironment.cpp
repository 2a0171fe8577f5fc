#include "tests/support/TestEnvironment.h"

#include "editor-core/io/Tr.h"

#include <QDir>
#include <QSettings>

QT_BEGIN_NAMESPACE
void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}
QT_END_NAMESPACE

namespace stygian::test {

TestEnvironment::TestEnvironment() {
    qputenv("STYGIAN_DATA_HOME", m_home.filePath("data").toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_home.filePath("settings"));
    QCoreApplication::setOrganizationName("stygian");
    QCoreApplication::setApplicationName("stygian");
    installEnglishPlurals();
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=1992 max_success=" + QByteArray::number(rounds(100)));
    }
}

QString realData(const QString& relativePath) {
    const QString root = qEnvironmentVariable("STYGIAN_TEST_DATA", STYGIAN_SOURCE_DIR "/../shared/data");
    return QDir::cleanPath(QDir(root).absoluteFilePath(relativePath));
}

bool hasRealData() {
    return QFileInfo::exists(realData("uw1-save"));
}

int rounds(int all) {
    const int percent = qEnvironmentVariableIntValue("STYGIAN_TEST_ROUNDS");
    return percent > 0 ? (all * percent + 99) / 100 : all;
}

std::string errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "(nothing was thrown)";
}

} // namespace stygian::test
