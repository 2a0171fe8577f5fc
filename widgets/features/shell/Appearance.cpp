#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>

namespace stygian {
namespace {

/// Fusion, with boxes that can be seen on a dark window, and with no icons but our own.
class EditorStyle final : public QProxyStyle {
public:
    EditorStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        // Four docks' tabs have to fit a narrow column.
        return QProxyStyle::pixelMetric(metric, option, widget) / (metric == PM_TabBarTabHSpace ? 2 : 1);
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        switch (which) {
        case SP_LineEditClearButton:
        case SP_TitleBarCloseButton:
        case SP_DockWidgetCloseButton:
            return lineIcon("close");
        case SP_TitleBarNormalButton:
            return lineIcon("float");
        case SP_ToolBarHorizontalExtensionButton:
        case SP_ToolBarVerticalExtensionButton:
            return lineIcon("more");
        default:
            return QProxyStyle::standardIcon(which, option, widget);
        }
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        // Fusion derives their outline from the window's colour.
        QStyleOptionButton box;
        static_cast<QStyleOption&>(box) = *option;
        box.palette.setColor(QPalette::Window, QColor(0xB4B7BE));
        QProxyStyle::drawPrimitive(element, &box, painter, widget);
    }
};

QPalette themePalette(bool isDark) {
    const QColor text(isDark ? 0xDFE1E5 : 0x1E2024);
    const QColor faintText(isDark ? 0x9499A3 : 0x676C76);
    QPalette palette(QColor(isDark ? 0x383B42 : 0xF2F3F5), QColor(isDark ? 0x2B2D32 : 0xECEDF0));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, isDark ? 0x6C7079 : 0xA0A4AC);
    }
    palette.setColor(QPalette::PlaceholderText, faintText);
    palette.setColor(QPalette::Base, isDark ? 0x202226 : 0xFFFFFF);
    palette.setColor(QPalette::AlternateBase, isDark ? 0x26282D : 0xF6F7F9);
    palette.setColor(QPalette::Highlight, isDark ? 0x2F628F : 0x2F78BD);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, isDark ? 0x6CB6FF : 0x1A62AB);
    return palette;
}

QString savedTheme() {
    return QSettings().value("theme", "dark").toString();
}

void applyTheme(const QString& theme) {
    QApplication::setPalette(theme == "dark" || theme == "light" ? themePalette(theme == "dark") : QPalette());
}

} // namespace

void applyAppearance() {
    QApplication::setStyle(new EditorStyle);
    applyTheme(savedTheme());
}

void installAppearance(Workbench& workbench) {
    const QString current = savedTheme();

    QMenu& menu = *workbench.menu(Menu::View).addMenu(Tr::tr("The&me"));
    auto* group = new QActionGroup(&menu);
    const std::pair<QString, QString> themes[]{
        {"dark", Tr::tr("&Dark")}, {"light", Tr::tr("&Light")}, {"system", Tr::tr("As the &system")}};
    for (const auto& [theme, text] : themes) {
        QAction* action =
            workbench.addAction(menu, {.id = "theme." + theme, .text = text, .needsProject = false}, [theme = theme] {
                QSettings().setValue("theme", theme);
                applyTheme(theme);
            });
        group->addAction(action)->setCheckable(true);
        action->setChecked(theme == current);
    }
    workbench.menu(Menu::Panels).addSeparator();
    workbench.addAction(Menu::Panels, {"view.resetLayout", Tr::tr("&Reset Layout")},
                        [&workbench] { workbench.resetLayout(); });
}

} // namespace stygian
