#include "editor-core/editing/Operations.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/Banner.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QLabel>
#include <QMainWindow>
#include <QPainter>
#include <QStatusBar>
#include <QTimer>

namespace stygian {
namespace {

/// One line, which ends in dots where it has no room.
class ReadOut final : public QLabel {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }
};

/// A passing message over the map. It takes no clicks, so it never gets in the way of the next edit.
class Toast final : public QLabel {
public:
    explicit Toast(QWidget* parent) : QLabel(parent) {
        setObjectName("toast");
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
    }

    void say(const QString& message, const char* background) {
        setStyleSheet(QString("color: white; background: %1; border-radius: 5px; padding: 7px;").arg(background));
        setText(message);
        const int width = std::min(fontMetrics().horizontalAdvance(message) + 32, parentWidget()->width() - 24);
        setGeometry((parentWidget()->width() - width) / 2, 12, width, heightForWidth(width));
        show();
        raise();
        m_timer.start(2500 + 45 * static_cast<int>(message.size()));
    }

private:
    QTimer m_timer;
};

/// Takes the read-out's place for a while. It wraps, so that nothing of a long message is cut off.
void installStatusMessage(Workbench& workbench, QLabel* readOut) {
    QLabel* label = plainLabel();
    label->setObjectName("statusMessage");
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    workbench.window().statusBar()->addWidget(label, 1);
    label->hide();
    auto* timer = new QTimer(label);
    timer->setSingleShot(true);
    const auto withdraw = [label, readOut] {
        label->hide();
        readOut->show();
    };
    QObject::connect(timer, &QTimer::timeout, label, withdraw);
    QObject::connect(&workbench.editor(), &Editor::edited, label, withdraw);
    QObject::connect(&workbench.editor(), &Editor::projectChanged, label, withdraw);
    QObject::connect(&workbench, &Workbench::statusMessage, label, [label, readOut, timer](const QString& message) {
        const int width = label->isHidden() ? readOut->width() : label->width();
        label->setText(message);
        label->setFixedHeight(label->fontMetrics().boundingRect(0, 0, width, 0, Qt::TextWordWrap, message).height());
        readOut->hide();
        label->show();
        timer->start(6000 + 45 * static_cast<int>(message.size()));
    });
}

void installWarningBanner(Workbench& workbench) {
    auto* banner = new Banner("warningBanner");
    workbench.addBanner(banner);

    Editor& editor = workbench.editor();
    // Art is read as it is needed, so look once the level has been drawn.
    const auto showWarnings = [&editor, banner] {
        constexpr int mostShown = 3;
        const QStringList warnings = editor.project() != nullptr ? editor.project()->warnings() : QStringList();
        QStringList lines = warnings.mid(0, mostShown);
        if (warnings.size() > mostShown) {
            lines += Tr::tr("and %n more", nullptr, static_cast<int>(warnings.size() - mostShown));
        }
        if (lines.join('\n') != banner->text()) {
            banner->say(lines.join('\n'));
            banner->setToolTip(plainToolTip(warnings.join('\n')));
        }
    };
    QObject::connect(&editor, &Editor::projectChanged, banner, showWarnings);
    auto* soon = new QTimer(banner);
    soon->setSingleShot(true);
    QObject::connect(soon, &QTimer::timeout, banner, showWarnings);
    const auto showSoon = [soon] { soon->start(200); };
    QObject::connect(&editor, &Editor::levelChanged, banner, showSoon);
    QObject::connect(&editor, &Editor::edited, banner, showSoon);
}

} // namespace

void installStatus(Workbench& workbench) {
    Editor& editor = workbench.editor();
    auto* readOut = new ReadOut;
    readOut->setObjectName("readOut");
    readOut->setTextFormat(Qt::PlainText);
    readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    workbench.window().statusBar()->addWidget(readOut, 1);
    installStatusMessage(workbench, readOut);
    workbench.window().statusBar()->setSizeGripEnabled(false);

    // The place under the pointer or, where there is nothing to say of that, how to use the tool.
    const auto showPlace = [&editor, readOut] {
        const ToolBox& tools = editor.tools();
        const auto& pointer = tools.pointer();
        if (editor.level() == nullptr) {
            readOut->clear();
            return;
        }
        const QString place = pointer ? describePlace(*editor.level(), pointer->cell(), pointer->thing) : QString();
        const bool hasRoom = place.isEmpty() || editor.level()->look(pointer->cell()).shape == CellShape::Solid;
        const QString hint = hasRoom ? tools.tool(tools.current()).hint() : QString();
        readOut->setText(place.isEmpty() ? hint : place + "        " + hint);
    };
    QObject::connect(&editor, &Editor::levelChanged, readOut, showPlace);
    QObject::connect(&editor.tools(), &ToolBox::pointerMoved, readOut, showPlace);
    QObject::connect(&editor, &Editor::levelEdited, readOut, showPlace);

    auto* toast = new Toast(&workbench.canvas());
    QObject::connect(&editor, &Editor::refused, toast,
                     [toast](const QString& reason) { toast->say(reason, "#a8352c"); });
    QObject::connect(&editor, &Editor::informed, toast,
                     [toast](const QString& message) { toast->say(message, "#2f5577"); });
    installWarningBanner(workbench);
}

} // namespace stygian
