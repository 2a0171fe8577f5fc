#pragma once

#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/PictureFile.h"
#include "editor-core/games/underworld/formats/media/CritterFiles.h"
#include "editor-core/games/underworld/formats/models/ModelNodes.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "tests/games/underworld/features/text/SampleRig.h"
#include "tests/support/Samples.h"

namespace stygian::test {

/// Gives a test level the art of a sample game of its own. Files can be replaced until they are first drawn from.
class SampleLook {
public:
    static constexpr uw::ItemId table{0x158};
    static constexpr uw::ItemId spray{0x1C9};

    explicit SampleLook(const TestLevel& test) : m_edition(test.project().edition()) {
        copySample(m_edition, Folder(m_folder.path()));
        test.project().useArtFrom(Folder(pathOf("DATA")));
    }

    QString pathOf(const QString& name) const { return m_folder.filePath(name); }
    void write(const QString& name, ByteView bytes) const { writeFileAtomically(pathOf(name), bytes); }
    uw::Palette palette() const { return uw::readPalettes(readFile(pathOf("DATA/PALS.DAT"))).front(); }
    QString programName() const { return m_edition == uw::Edition::Uw1 ? "UW.EXE" : "UW2.EXE"; }

    /// The sample has frames for it, in the first set.
    uw::ItemId goblin() const { return static_cast<uw::ItemId>(m_edition == uw::Edition::Uw1 ? 0x46 : 0x49); }
    QString goblinPage() const { return "CRIT/" + uw::critterPageName(m_edition, {}, 0); }

    /// Makes the first object a square of one palette index.
    void fillFirstObject(std::uint8_t index) const {
        write("DATA/OBJECTS.GR",
              uw::writePictureFile({uw::StoredPicture{.width = 16, .height = 16, .pixels = Bytes(256, index)}}));
    }

    /// A program with these models, each given by the words of its nodes.
    void writeProgram(const std::map<int, std::vector<int>>& models) const {
        constexpr std::size_t spacing = 0x100;
        ByteReader signature(uw::modelTableSignature(m_edition));
        std::vector<std::size_t> offsets{signature.u16()};
        offsets.push_back(signature.u16());
        while (offsets.size() < uw::modelCount) {
            offsets.push_back(spacing * offsets.size());
        }
        ByteWriter writer;
        for (const std::size_t offset : offsets) {
            writer.u16(offset);
        }
        writer.zeros(0x7000);
        Bytes program = writer.finish();
        for (const auto& [number, words] : models) {
            std::size_t at = uw::modelBaseDistance(m_edition) + offsets[number] + uw::modelHeaderSize;
            for (const int word : words) {
                program[at++] = word & 0xFF;
                program[at++] = word >> 8 & 0xFF;
            }
        }
        write(programName(), program);
    }

private:
    uw::Edition m_edition;
    QTemporaryDir m_folder;
};

} // namespace stygian::test
