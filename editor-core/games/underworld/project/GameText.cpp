#include "editor-core/games/underworld/project/GameText.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/StringSheet.h"
#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/TextRules.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// Most strings that are compared are copies of one another.
bool holdsAt(const QStringList& strings, qsizetype index, const QString& text) {
    return index < strings.size() &&
           ((strings[index].constData() == text.constData() && strings[index].size() == text.size()) ||
            strings[index] == text);
}

} // namespace

GameText::GameText(UwProject& project) : m_project(project), m_sheet(stringSheet(*this)) {}

void GameText::catchUp() {
    const bool hasOtherArt = std::exchange(m_artSeen, &m_project.art()) != &m_project.art();
    if (hasOtherArt && (m_file == nullptr || !m_file->wasEverEdited())) {
        try {
            const auto path = m_project.dataFilePath(stringsFileName);
            if (path && (m_file == nullptr || m_file->path() != *path)) {
                open(*path);
            }
        } catch (const FileError& error) {
            m_failure = error.message();
        }
    }
    if (m_journal && m_journal->revision() != m_mirroredRevision) {
        adopt(m_journal->replay());
    }
}

void GameText::open(const QString& path) {
    ++m_revision;
    m_opened.reset();
    m_journal.reset();
    m_decoded.clear();
    m_failure.clear();
    m_file = &m_project.sideFile(path);
    m_sheet.files = {m_file};
    m_opened = namingFile(path, [this] { return StringsFile(toBytes(m_file->buffer().bytes())); });
}

QStringList GameText::decoded(int number) {
    if (!m_opened) {
        return {};
    }
    const auto [entry, isNew] = m_decoded.try_emplace(number);
    if (isNew) {
        try {
            entry->second = m_opened->block(number);
        } catch (const FormatError& error) {
            m_failure = FileError(m_file->path(), Tr::tr("in block %1, %2").arg(number).arg(error.message())).message();
        }
    }
    return entry->second;
}

void GameText::startJournal() {
    if (!isAvailable() || m_journal) {
        return;
    }
    StringBlocks all;
    for (const int number : m_opened->blockNumbers()) {
        all[number] = decoded(number);
    }
    if (countSymbols(all)[0] > 0) {
        m_failure = FileError(m_file->path(), Tr::tr("a string holds a zero byte")).message();
    }
    m_journal.emplace(m_file->addPart("strings", StringJournal::startingWith(all)));
    m_file->setComposer([this] { return compose(); });
    adopt(std::move(all));
}

void GameText::adopt(StringBlocks blocks) {
    m_blocks = std::move(blocks);
    m_symbols = countSymbols(m_blocks);
    m_mirroredRevision = m_journal->revision();
    ++m_revision;
}

Bytes GameText::compose() {
    catchUp();
    const auto isAsOpened = [this](const auto& block) { return block.second == decoded(block.first); };
    if (blockNumbers() == m_opened->blockNumbers() && std::ranges::all_of(m_blocks, isAsOpened)) {
        return toBytes(m_file->buffer().bytes());
    }
    return namingFile(m_file->path(), [this] { return writeStringsFile(m_blocks); });
}

bool GameText::isAvailable() {
    catchUp();
    return m_opened.has_value();
}

QString GameText::failure() {
    catchUp();
    return m_failure;
}

std::uint64_t GameText::revision() {
    catchUp();
    return m_revision;
}

std::vector<int> GameText::blockNumbers() {
    if (!isAvailable() || !m_journal) {
        return m_opened ? m_opened->blockNumbers() : std::vector<int>();
    }
    std::vector<int> numbers;
    std::ranges::transform(m_blocks, std::back_inserter(numbers), &StringBlocks::value_type::first);
    return numbers;
}

QStringList GameText::block(int number) {
    catchUp();
    if (!m_journal) {
        return decoded(number);
    }
    const auto found = m_blocks.find(number);
    return found == m_blocks.end() ? QStringList() : found->second;
}

QStringList GameText::openedBlock(int number) {
    catchUp();
    return decoded(number);
}

std::optional<QString> GameText::get(StringId id) {
    const QStringList strings = block(id.block);
    return id.index >= 0 && id.index < strings.size() ? std::optional(strings[id.index]) : std::nullopt;
}

void GameText::setBlock(int number, const QStringList& strings) {
    if (strings.size() > block(number).size()) {
        requireReachable({number, static_cast<int>(strings.size()) - 1});
    }
    storeBlock(number, strings);
}

void GameText::set(StringId id, const QString& text) {
    QStringList strings = block(id.block);
    if (id.index < 0 || id.index >= strings.size()) {
        requireReachable(id);
        strings.resize(id.index + 1);
    }
    strings[id.index] = text;
    storeBlock(id.block, strings);
}

QString GameText::replacedText(StringId id) {
    const QStringList now = block(id.block);
    const QStringList opened = decoded(id.block);
    // The compiler gives a conversation's lines their numbers, so they are one text.
    return groupOfBlock(id.block) == BlockGroup::Conversations ? (now + opened).join(QString())
                                                               : now.value(id.index) + opened.value(id.index);
}

void GameText::storeBlock(int number, const QStringList& strings) {
    startJournal();
    if (!m_failure.isEmpty() || !m_journal) {
        throw Refusal(m_failure.isEmpty() ? Tr::tr("There is no STRINGS.PAK to hold the text. Open the game's folder.")
                                          : Tr::tr("The text cannot be edited. %1").arg(m_failure));
    }
    const QStringList old = block(number);
    SymbolCounts symbols = m_symbols;
    std::vector<int> changed;
    for (int index = 0; index < std::max(old.size(), strings.size()); ++index) {
        if (index < strings.size() && holdsAt(old, index, strings[index])) {
            continue;
        }
        if (index < old.size()) {
            tallySymbols(symbols, old[index], -1);
        }
        if (index < strings.size()) {
            requireShowable(strings[index], [&] { return replacedText({number, index}); });
            tallySymbols(symbols, strings[index], 1);
            changed.push_back(index);
        }
    }
    if (changed.empty() && old.size() == strings.size()) {
        return;
    }
    if (!changed.empty()) {
        requireRoom(number, strings, symbols, m_symbols);
    }
    m_journal->append(number, strings, changed);
    if (strings.isEmpty()) {
        m_blocks.erase(number);
    } else {
        m_blocks[number] = strings;
    }
    m_symbols = symbols;
    m_mirroredRevision = m_journal->revision();
    ++m_revision;
}

const Sheet& GameText::sheet() {
    catchUp();
    return m_sheet;
}

std::vector<const Sheet*> GameText::sheets() {
    // Recovery looks for the journal once it has asked for the sheets.
    startJournal();
    return isAvailable() ? std::vector<const Sheet*>{&m_sheet} : std::vector<const Sheet*>();
}

} // namespace stygian::uw
