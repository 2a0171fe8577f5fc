#include "widgets/features/preferences/Language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace stygian {
namespace {

constexpr auto translationsFolder = ":/translations";
constexpr auto languageSetting = "language";

/// All our texts lie in one context, whichever class asks: see scripts/translations.
class OneContextTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment, int count) const override {
        const bool isOurs = QByteArrayView(context).startsWith("stygian::") || qstrcmp(context, "Stygian") == 0;
        return isOurs ? QTranslator::translate("Stygian", source, comment, count) : QString();
    }
};

QString systemLanguage() {
    const QStringList offered = languages();
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        for (const QString& code : offered) {
            if (QLocale(code).language() == QLocale(wanted).language()) {
                return code;
            }
        }
    }
    return offered.front();
}

} // namespace

QStringList languages() {
    QStringList codes{"en"};
    for (const QString& file : QDir(translationsFolder).entryList(QDir::Files, QDir::Name)) {
        codes += file.section('_', 1).section('.', 0, 0);
    }
    return codes;
}

QString chosenLanguage() {
    return QSettings().value(languageSetting).toString();
}

void chooseLanguage(const QString& code) {
    QSettings().setValue(languageSetting, code);
}

void installLanguage(const QString& code, QObject& owner) {
    const QString language = code.isEmpty() ? systemLanguage() : code;
    auto* ours = new OneContextTranslator(&owner);
    if (!ours->load("stygian_" + language, translationsFolder)) {
        return;
    }
    QCoreApplication::installTranslator(ours);
    auto* ofQt = new QTranslator(&owner);
    if (ofQt->load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(ofQt);
    }
}

} // namespace stygian
