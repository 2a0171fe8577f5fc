#include "widgets/features/preferences/KeysPage.h"

#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/common/keys/PanelKeys.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeySequenceEdit>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace stygian {
namespace {

constexpr int keysColumn = 2;

std::vector<KeyBinding> everyBinding(const QObject& root) {
    std::vector<KeyBinding> bindings = keyBindingsIn(root);
    for (const KeyBinding& binding : panelKeyBindings()) {
        if (std::ranges::find(bindings, binding.id, &KeyBinding::id) == bindings.end()) {
            bindings.push_back(binding);
        }
    }
    std::ranges::stable_sort(
        bindings, [](const KeyBinding& a, const KeyBinding& b) { return a.name.localeAwareCompare(b.name) < 0; });
    return bindings;
}

} // namespace

KeysPage::KeysPage(const QObject& root)
    : m_root(root), m_bindings(everyBinding(root)), m_list(new QTreeWidget), m_editors(new QWidget),
      m_first(new QKeySequenceEdit), m_second(new QKeySequenceEdit), m_note(plainLabel()) {
    QLineEdit* search = searchField(tr("Search actions and keys"));
    search->setObjectName("keySearch");
    m_list->setObjectName("keyList");
    m_list->setAccessibleName(tr("Keys"));
    m_list->setHeaderLabels({tr("Action"), tr("Where"), tr("Keys")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setMinimumSectionSize(10 * fontMetrics().height());
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const KeyBinding& binding : m_bindings) {
        m_list->addTopLevelItem(new QTreeWidgetItem({binding.name, nameOf(binding.place)}));
    }
    m_note->setObjectName("keyNote");
    m_editors->setLayout(makeEditors());
    auto* resetAll = new QPushButton(tr("Reset All"));
    resetAll->setObjectName("resetAllKeys");
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_note, 1);
    foot->addWidget(resetAll);
    auto* column = new QVBoxLayout(this);
    column->addWidget(search);
    column->addWidget(m_list, 1);
    column->addWidget(m_editors);
    column->addLayout(foot);

    connect(search, &QLineEdit::textChanged, this, &KeysPage::filter);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &KeysPage::showChosen);
    connect(m_list, &QTreeWidget::itemActivated, m_first, qOverload<>(&QWidget::setFocus));
    connect(resetAll, &QPushButton::clicked, this, [this] {
        for (const KeyBinding& binding : m_bindings) {
            rebind(m_root, binding, binding.defaults);
        }
        showKeys();
    });
    showKeys();
}

QLayout* KeysPage::makeEditors() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    const auto addEditor = [&](const char* name, const QString& caption, QKeySequenceEdit* editor) {
        auto* label = new QLabel(caption);
        label->setBuddy(editor);
        editor->setObjectName(name);
        editor->setAccessibleName(QString(caption).remove('&'));
        row->addWidget(label);
        row->addWidget(editor, 1);
        // It reports a key only after a second's wait for more, and one key is all that an action takes.
        connect(editor->findChild<QLineEdit*>(), &QLineEdit::textChanged, this, &KeysPage::takeTypedKeys,
                Qt::QueuedConnection);
    };
    addEditor("firstKey", tr("&Key:"), m_first);
    addEditor("secondKey", tr("&Or:"), m_second);
    auto* clear = new QPushButton(tr("No Key"));
    auto* reset = new QPushButton(tr("Reset"));
    clear->setObjectName("clearKeys");
    row->addWidget(clear);
    row->addWidget(reset);
    connect(clear, &QPushButton::clicked, this, [this] { change({}); });
    connect(reset, &QPushButton::clicked, this, [this] { change(chosen()->defaults); });
    return row;
}

const KeyBinding* KeysPage::chosen() const {
    const int row = m_list->currentIndex().row();
    return row < 0 ? nullptr : &m_bindings.at(row);
}

QStringList KeysPage::rivalsOf(const KeyBinding& binding) const {
    QStringList names;
    if (const QSettings settings; !binding.keys(settings).isEmpty()) {
        for (const KeyBinding& other : m_bindings) {
            if (binding.conflictsWith(other, settings)) {
                names += other.name;
            }
        }
    }
    return names;
}

void KeysPage::takeTypedKeys() {
    if (chosen() == nullptr) {
        return;
    }
    const Keys former = chosen()->keys();
    QKeySequenceEdit* editor = m_second->hasFocus() ? m_second : m_first;
    const qsizetype index = editor == m_second ? 1 : 0;
    const QKeySequence typed = editor->keySequence();
    if (!editor->hasFocus() || typed.isEmpty() || typed == former.value(index)) {
        return;
    }
    m_list->setFocus();
    if (chosen()->place == KeyPlace::View3d && typed[0].keyboardModifiers() != Qt::NoModifier) {
        showChosen();
        m_note->setText(tr("A key for flying is held on its own, without Ctrl, Alt or Shift."));
        return;
    }
    Keys keys = former;
    keys.resize(std::max(keys.size(), index + 1));
    keys[index] = typed[0];
    keys.removeAll(QKeySequence());
    change(keys.size() > 1 && keys[0] == keys[1] ? keys.mid(1) : keys);
}

void KeysPage::change(const Keys& keys) {
    rebind(m_root, *chosen(), keys);
    showKeys();
}

void KeysPage::filter(const QString& query) {
    QTreeWidgetItem* first = nullptr;
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = m_list->topLevelItem(row);
        const QString words = item->text(0) + ' ' + item->text(1) + ' ' + item->text(keysColumn);
        item->setHidden(!words.contains(query.trimmed(), Qt::CaseInsensitive));
        first = first == nullptr && !item->isHidden() ? item : first;
    }
    m_list->setCurrentItem(first);
}

void KeysPage::showKeys() {
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        const KeyBinding& binding = m_bindings.at(row);
        QTreeWidgetItem& item = *m_list->topLevelItem(row);
        QFont emphasis = font();
        emphasis.setBold(binding.keys() != binding.defaults);
        item.setText(keysColumn, inWords(binding.keys()));
        item.setFont(keysColumn, emphasis);
        item.setIcon(keysColumn, rivalsOf(binding).isEmpty() ? QIcon() : lineIcon("warning"));
    }
    showChosen();
}

void KeysPage::showChosen() {
    const KeyBinding* binding = chosen();
    const Keys keys = binding != nullptr ? binding->keys() : Keys();
    m_editors->setEnabled(binding != nullptr);
    m_first->setKeySequence(keys.value(0));
    m_second->setKeySequence(keys.value(1));
    const QStringList rivals = binding != nullptr ? rivalsOf(*binding) : QStringList();
    m_note->setText(rivals.isEmpty() ? tr("Choose an action, press Enter, and then press its new key.")
                                     : tr("Conflict: the same key belongs to %1.").arg(rivals.join(", ")));
}

} // namespace stygian
