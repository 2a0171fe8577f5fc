#include "widgets/features/assets/ImportDialog.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/assets/AssetStage.h"
#include "widgets/features/assets/AssetViewer.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace stygian {
namespace {

class ImportDialog final : public QDialog {
public:
    ImportDialog(QWidget* parent, const QString& verb, const QImage& source, const PictureRules& rules,
                 const ImportCheck& check)
        : QDialog(parent), m_source(source), m_rules(rules), m_check(check), m_column(new QVBoxLayout(this)) {
        setObjectName("importDialog");
        auto* stages = new QGridLayout;
        if (!rules.current.isNull()) {
            addStage(*stages, "importCurrent", Tr::tr("Now")).setAsset({rules.current});
        }
        addStage(*stages, "importSource", Tr::tr("Your picture")).setAsset({source});
        m_result = &addStage(*stages, "importResult", Tr::tr("In the game's colours"));
        m_column->addLayout(stages, 1);
        m_column->addWidget(m_refusal);

        const QSize size = allowedSizeFor(source.size(), rules);
        const bool hasSpecial =
            std::ranges::any_of(rules.palettes, [](const TargetPalette& each) { return each.special.any(); });
        m_scales = addOption("importScales", Tr::tr("&Scale it to %1 × %2 pixels").arg(size.width()).arg(size.height()),
                             size != source.size());
        m_dithers = addOption("importDithers", Tr::tr("&Dither, to keep soft shades"), true);
        m_usesSpecial = addOption(
            "importSpecial", Tr::tr("Also use the colours that &cycle, as water does, or are translucent"), hasSpecial);
        if (!rules.advice.isEmpty()) {
            m_column->addWidget(hintLabel(rules.advice));
        }

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        m_accept = buttons->button(QDialogButtonBox::Ok);
        m_accept->setObjectName("importAccept");
        m_accept->setText(verb);
        m_column->addWidget(buttons);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        fit();
    }

    const std::optional<FittedPicture>& fitted() const { return m_fitted; }

private:
    static AssetStage& addStage(QGridLayout& stages, const QString& name, const QString& caption) {
        const int column = stages.count() / 2;
        auto* stage = new AssetStage(name);
        stage->setMinimumSize(334, 270);
        stages.addWidget(plainLabel(caption), 0, column);
        stages.addWidget(stage, 1, column);
        return *stage;
    }

    QCheckBox* addOption(const QString& name, const QString& text, bool applies) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        m_column->addWidget(box);
        box->setVisible(applies);
        connect(box, &QCheckBox::toggled, this, &ImportDialog::fit);
        return box;
    }

    void fit() {
        m_fitted.reset();
        Asset result;
        try {
            FittedPicture fitted = fitPicture(
                m_source, m_rules, {m_usesSpecial->isChecked(), m_dithers->isChecked(), m_scales->isChecked()});
            result.content = fitted.image;
            m_check(fitted);
            m_fitted = std::move(fitted);
        } catch (const Error& error) {
            m_refusal->setText(error.message());
        }
        m_result->setAsset(result);
        m_refusal->setVisible(!m_fitted);
        m_accept->setEnabled(m_fitted.has_value());
    }

    const QImage& m_source;
    const PictureRules& m_rules;
    const ImportCheck& m_check;
    std::optional<FittedPicture> m_fitted;
    QVBoxLayout* m_column;
    AssetStage* m_result = nullptr;
    QLabel* m_refusal = troubleLabel("importRefusal");
    QCheckBox* m_scales = nullptr;
    QCheckBox* m_dithers = nullptr;
    QCheckBox* m_usesSpecial = nullptr;
    QPushButton* m_accept = nullptr;
};

} // namespace

std::optional<FittedPicture> fitWithPreview(QWidget* parent, const QString& title, const QString& verb,
                                            const QImage& source, const PictureRules& rules, const ImportCheck& check) {
    ImportDialog dialog(parent, verb, source, rules, check);
    dialog.setWindowTitle(title);
    return dialog.exec() == QDialog::Accepted ? dialog.fitted() : std::nullopt;
}

} // namespace stygian
