#include "editor-core/games/underworld/features/conversations/assembly/StringNumbers.h"

#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"
#include "editor-core/games/underworld/formats/conversations/Program.h"
#include "editor-core/io/Tr.h"

#include <map>

namespace stygian::uw::cnv {
namespace {

std::set<int> longestAscendingRun(const std::vector<int>& numbers) {
    std::vector<int> lengths(numbers.size(), 1);
    for (std::size_t last = 0; last < numbers.size(); ++last) {
        for (std::size_t before = 0; before < last; ++before) {
            lengths[last] = std::max(lengths[last], numbers[before] < numbers[last] ? lengths[before] + 1 : 1);
        }
    }
    std::set<int> run;
    int wanted = lengths.empty() ? 0 : *std::ranges::max_element(lengths);
    for (std::size_t index = numbers.size(); index-- > 0;) {
        if (lengths[index] == wanted && (run.empty() || numbers[index] < *run.begin())) {
            run.insert(numbers[index]);
            --wanted;
        }
    }
    return run;
}

} // namespace

QStringList numberStrings(std::vector<Literal>& literals, const QStringList& former) {
    std::map<int, QString> block;
    const auto claim = [&](int id, const QString& text) { return block.try_emplace(id, text).first->second == text; };
    for (const Literal& literal : literals) {
        if (literal.id && !claim(*literal.id, literal.text)) {
            mistakeAt(
                literal.line,
                Tr::tr("String %1 has another text elsewhere. Leave the number out, or change both.").arg(*literal.id));
        }
    }
    for (Literal& literal : literals) {
        const int kept = literal.id ? -1 : static_cast<int>(former.indexOf(literal.text, 1));
        if (kept > 0 && kept < stringsPerBlock && claim(kept, literal.text)) {
            literal.id = kept;
        }
    }
    // Id 0 ends a menu's list, so no literal is given it.
    int free = 1;
    std::map<QString, int> given;
    for (Literal& literal : literals) {
        if (literal.id) {
            continue;
        }
        while (block.contains(free)) {
            ++free;
        }
        literal.id = given.try_emplace(literal.text, free).first->second;
        if (*literal.id >= stringsPerBlock) {
            mistakeAt(literal.line, Tr::tr("A conversation has room for %1 strings.").arg(stringsPerBlock - 1));
        }
        block[*literal.id] = literal.text;
    }
    QStringList strings(block.empty() ? 0 : block.rbegin()->first + 1);
    for (const auto& [id, text] : block) {
        strings[id] = text;
    }
    return strings;
}

std::set<int> impliedIds(const std::vector<int>& uses, const QStringList& strings, Numbering numbering) {
    std::vector<int> firstUses;
    std::set<int> all;
    for (const int id : uses) {
        if (strings.indexOf(strings[id], 1) == id && all.insert(id).second) {
            firstUses.push_back(id);
        }
    }
    return numbering == Numbering::Kept ? all : longestAscendingRun(firstUses);
}

} // namespace stygian::uw::cnv
