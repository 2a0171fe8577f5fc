#include "widgets/features/tiers/TiersFeature.h"

#include "editor-core/editing/ViewState.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/Refresher.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QSlider>
#include <QStatusBar>
#include <QToolBar>

namespace stygian {
namespace {

class TierSlider final : public QWidget {
public:
    explicit TierSlider(Editor& editor)
        : m_editor(editor), m_label(new QLabel), m_slider(new QSlider(Qt::Horizontal)), m_value(new QLabel) {
        m_slider->setObjectName("tierSlider");
        m_slider->setPageStep(1);
        m_slider->setFocusPolicy(Qt::TabFocus);
        m_value->setObjectName("tierName");
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(4, 0, 4, 0);
        row->addWidget(m_label);
        row->addWidget(m_slider);
        row->addWidget(m_value);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        connect(m_slider, &QSlider::valueChanged, this, &TierSlider::showUpTo);
        connect(&editor, &Editor::projectChanged, this, &TierSlider::followProject);
    }

    void step(int steps) { m_slider->setValue(m_slider->value() + steps); }

private:
    void followProject() {
        const auto* scale = m_editor.project() != nullptr ? m_editor.project()->ability<TierScale>() : nullptr;
        m_tiers = scale != nullptr ? scale->tiers() : Tiers{.names = {{}}};
        const int last = static_cast<int>(m_tiers.names.size()) - 1;
        int widest = 0;
        for (const QString& name : std::as_const(m_tiers.names)) {
            widest = std::max(widest, fontMetrics().horizontalAdvance(name));
        }
        setToolTip(m_tiers.help);
        m_label->setText(m_tiers.label);
        m_value->setFixedWidth(widest + 4);
        m_slider->setAccessibleName(m_tiers.label);
        m_slider->setFixedWidth(std::clamp(last * 9, 56, 150));
        m_slider->setRange(0, last);
        m_slider->setValue(last);
        showUpTo(last);
    }

    void showUpTo(int tier) {
        m_value->setText(m_tiers.names.value(tier));
        ViewOptions options = m_editor.view().options();
        options.tier = tier < m_slider->maximum() ? tier : ThingFilter::everyTier;
        m_editor.view().setOptions(options);
    }

    Editor& m_editor;
    Tiers m_tiers;
    QLabel* m_label;
    QSlider* m_slider;
    QLabel* m_value;
};

void addTotals(Workbench& workbench) {
    Editor& editor = workbench.editor();
    QLabel* label = plainLabel();
    label->setObjectName("totals");
    label->setWordWrap(false);
    workbench.window().statusBar()->addPermanentWidget(label);
    auto* refresher = new Refresher(*label, [&editor, label] {
        QStringList parts;
        for (const Tally& tally : editor.level() != nullptr ? talliesOf(*editor.level(), editor.view().options().tier)
                                                            : std::vector<Tally>()) {
            parts += Tr::tr("%1: %2").arg(tally.label).arg(tally.count);
        }
        label->setText(parts.isEmpty() ? QString() : parts.join(QStringLiteral("  ·  ")) + "  ");
    });
    refresher->setParent(label);
    QObject::connect(&editor, &Editor::levelChanged, refresher, &Refresher::request);
    QObject::connect(&editor, &Editor::edited, refresher, &Refresher::request);
    QObject::connect(&editor.view(), &ViewState::optionsChanged, refresher, &Refresher::request);
}

} // namespace

void installTiers(Workbench& workbench) {
    auto* slider = new TierSlider(workbench.editor());
    const ProjectFilter hasTiers = [](Project& project) { return project.ability<TierScale>() != nullptr; };
    workbench.limit(workbench.toolBar().addWidget(slider), hasTiers);
    workbench.addOnlyFor(hasTiers, [&] {
        workbench.addAction(Menu::View,
                            {"view.tierUp",
                             Tr::tr("Show One Lift or Difficulty &More"),
                             {},
                             {QKeySequence("Shift+PgUp")},
                             KeyScope::MapPanes},
                            [slider] { slider->step(1); });
        workbench.addAction(Menu::View,
                            {"view.tierDown",
                             Tr::tr("Show &One Lift or Difficulty Less"),
                             {},
                             {QKeySequence("Shift+PgDown")},
                             KeyScope::MapPanes},
                            [slider] { slider->step(-1); });
    });
    addTotals(workbench);
}

} // namespace stygian
