#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QStringList>

#include <optional>

namespace stygian::uw::cnv {

using Word = std::uint16_t;

/// A conversation's place in CNV.ARK: a critter's identity, or 0x100 plus its kind where it has none.
enum class TalkSlot : std::uint16_t {};

constexpr int firstGenericSlot = 0x100;
constexpr int stackWords = 0x800;
/// A smaller string id counts within the conversation's own block.
constexpr int stringsPerBlock = 0x200;

constexpr Word usualStringBlock(TalkSlot slot) {
    return static_cast<Word>(0xE00 + raw(slot));
}

/// A function or a variable of the game. The game binds it by name.
struct Import {
    static constexpr Word variableKind = 0x10F;
    static constexpr Word functionKind = 0x111;
    static constexpr Word voidType = 0;
    static constexpr Word numberType = 0x129;
    static constexpr Word textType = 0x12B;

    QString name;
    /// A function's number, or a variable's address.
    Word id = 0;
    Word elementCount = 1;
    Word kind = variableKind;
    Word type = numberType;

    bool isFunction() const { return kind == functionKind; }
    bool operator==(const Import&) const = default;
};

/// One conversation: every byte of its block, and its strings.
struct Program {
    static constexpr std::uint32_t usualSignature = 0x828;

    std::uint32_t signature = usualSignature;
    Word unusedWord = 0;
    Word stringBlock = 0;
    Word variableCount = 0;
    std::vector<Import> imports;
    std::vector<Word> code;
    /// What follows the code, or all of a damaged block.
    Bytes trailer;
    /// The block ends before its header says it does.
    bool isDamaged = false;
    /// They are stored in STRINGS.PAK.
    QStringList strings;

    /// Each gives the first match, or null.
    const Import* functionNumbered(Word number) const;
    const Import* variableAt(Word address) const;
    const Import* importNamed(const QString& name) const;

    bool operator==(const Program&) const = default;
};

/// Takes any bytes, and `writeProgram` gives them back.
Program readProgram(ByteView block);
Bytes writeProgram(const Program& program);

/// The game loads a block into a buffer of this size without checking.
constexpr std::size_t largestBlock(Edition edition) {
    return edition == Edition::Uw1 ? 0x4000 : 0x5000;
}
/// Which limit of the game it breaks, as a sentence.
std::optional<QString> brokenLimit(const Program& program, Edition edition);

} // namespace stygian::uw::cnv
