#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/Application.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/safety/SafetyFeature.h"

#include <QMainWindow>

namespace stygian {

void installExceptionReport(Workbench& workbench, const std::function<void()>& keepEdits) {
    const auto* application = qobject_cast<Application*>(QCoreApplication::instance());
    if (application == nullptr) {
        return;
    }
    const auto report = [&workbench, keepEdits, told = QSet<QString>()](const QString& cause) mutable {
        emit workbench.statusMessage(Tr::tr("Internal error: %1").arg(cause));
        // A paint or a timer fails again and again, and a dialog for each time would keep the user from saving.
        if (told.contains(cause)) {
            return;
        }
        told += cause;
        workbench.editor().tools().cancel();
        // No event loop of its own: this may interrupt a task that is processing events.
        QWidget* modal = QApplication::activeModalWidget();
        auto* box = new QMessageBox(QMessageBox::Critical, QApplication::applicationDisplayName(), {}, QMessageBox::Ok,
                                    modal != nullptr ? modal : &workbench.window());
        box->setObjectName("exceptionReport");
        box->setAttribute(Qt::WA_DeleteOnClose);
        setMessage(
            *box, Tr::tr("Stygian ran into an internal error."),
            Tr::tr("Any unfinished edit was taken back. Your other edits are still here, so you can save them.") +
                "\n\n" + cause);
        box->show();
        keepEdits();
    };
    QObject::connect(application, &Application::exceptionCaught, &workbench, report, Qt::QueuedConnection);
}

} // namespace stygian
