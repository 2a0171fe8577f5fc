#include "app/cli/Commands.h"
#include "editor-core/io/Tr.h"

int main(int argc, char** argv) {
    using namespace stygian;
    using namespace stygian::cli;
    const QCoreApplication application(argc, argv);
    installEnglishPlurals();
    try {
        const ExitStatus status = runCommandLine(
            QCoreApplication::arguments().mid(1),
            {newCommand(), infoCommand(), checkCommand(), exportCommand(), renderCommand(), runCommand(),
             unpackCommand(), packCommand(), diffCommand(), modCreateCommand(), modApplyCommand(), extractCommand()});
        flushOutput();
        return raw(status);
    } catch (const std::exception& error) {
        printError(QString::fromUtf8(error.what()));
        return raw(ExitStatus::Failure);
    }
}
