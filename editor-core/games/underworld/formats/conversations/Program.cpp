#include "editor-core/games/underworld/formats/conversations/Program.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

constexpr int longestImportName = 23;

Import readImport(ByteReader& reader) {
    const ByteView name = reader.take(reader.u16());
    return {QString::fromLatin1(reinterpret_cast<const char*>(name.data()), std::ssize(name)), reader.u16(),
            reader.u16(), reader.u16(), reader.u16()};
}

Program readWholeProgram(ByteView block) {
    ByteReader reader(block);
    Program program;
    program.signature = reader.u32();
    const std::size_t codeWords = reader.u32();
    program.unusedWord = reader.u16();
    program.stringBlock = reader.u16();
    program.variableCount = reader.u16();
    for (int left = reader.u16(); left > 0; --left) {
        program.imports.push_back(readImport(reader));
    }
    for (ByteReader code(reader.take(2 * codeWords)); !code.atEnd();) {
        program.code.push_back(code.u16());
    }
    program.trailer = toBytes(reader.take(reader.remaining()));
    return program;
}

template <typename Predicate>
const Import* firstImport(const std::vector<Import>& imports, Predicate matches) {
    const auto found = std::ranges::find_if(imports, matches);
    return found == imports.end() ? nullptr : &*found;
}

} // namespace

const Import* Program::functionNumbered(Word number) const {
    return firstImport(imports, [&](const Import& each) { return each.isFunction() && each.id == number; });
}

const Import* Program::variableAt(Word address) const {
    return firstImport(imports, [&](const Import& each) { return !each.isFunction() && each.id == address; });
}

const Import* Program::importNamed(const QString& name) const {
    return firstImport(imports, [&](const Import& each) { return each.name == name; });
}

Program readProgram(ByteView block) {
    try {
        return readWholeProgram(block);
    } catch (const FormatError&) {
        return {.trailer = toBytes(block), .isDamaged = true};
    }
}

Bytes writeProgram(const Program& program) {
    if (program.isDamaged) {
        return program.trailer;
    }
    ByteWriter writer;
    writer.u32(program.signature);
    writer.u32(program.code.size());
    writer.u16(program.unusedWord);
    writer.u16(program.stringBlock);
    writer.u16(program.variableCount);
    writer.u16(program.imports.size());
    for (const Import& each : program.imports) {
        writer.u16(each.name.size());
        for (const QChar character : each.name) {
            writer.u8(character.unicode());
        }
        for (const Word word : {each.id, each.elementCount, each.kind, each.type}) {
            writer.u16(word);
        }
    }
    for (const Word word : program.code) {
        writer.u16(word);
    }
    writer.bytes(program.trailer);
    return writer.finish();
}

std::optional<QString> brokenLimit(const Program& program, Edition edition) {
    if (program.isDamaged) {
        return Tr::tr("It ends before its header says it does.");
    }
    if (const std::size_t size = writeProgram(program).size(); size > largestBlock(edition)) {
        return Tr::tr("It is too large: it takes %1 bytes, and the game has room for %2.")
            .arg(size)
            .arg(largestBlock(edition));
    }
    if (program.variableCount > stackWords) {
        return Tr::tr("It has %1 words of globals, and the game has room for %2.")
            .arg(program.variableCount)
            .arg(stackWords);
    }
    const auto functionCount = std::ranges::count_if(program.imports, &Import::isFunction);
    for (const Import& each : program.imports) {
        if (each.name.size() > longestImportName) {
            return Tr::tr("The name of the import %1 is longer than %2 characters.")
                .arg(each.name, QString::number(longestImportName));
        }
        if (each.elementCount == 0) {
            return Tr::tr("The import %1 has no elements, which ends the table for the game.").arg(each.name);
        }
        if (each.isFunction() && (each.id >= functionCount || program.functionNumbered(each.id) != &each)) {
            return Tr::tr("The imported functions must be numbered from 0 without gaps, and %1 is not.").arg(each.name);
        }
    }
    return std::nullopt;
}

} // namespace stygian::uw::cnv
