#pragma once

#include "editor-core/io/Files.h"
#include "tests/support/TestLevel.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace stygian::test {

struct CliRun {
    int status;
    std::string out;
    std::string error;

    QJsonDocument json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)); }
};

/// Runs the real program, without a display, in a folder of its own.
class CliTest : public testing::Test {
protected:
    CliRun run(const QStringList& arguments) const {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.remove("DISPLAY");
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(work.path());
        process.start(STYGIAN_CLI, arguments);
        process.waitForFinished();
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
    }

    void expectFailure(const QStringList& arguments, const std::string& cause) const {
        const CliRun result = run(arguments);
        EXPECT_EQ(result.status, 2) << arguments.join(' ').toStdString();
        EXPECT_THAT(result.error, testing::HasSubstr(cause));
    }

    Bytes file(const QString& name) const { return readFile(work.filePath(name)); }
    bool exists(const QString& name) const { return QFileInfo::exists(work.filePath(name)); }

    QTemporaryDir work;
};

} // namespace stygian::test
