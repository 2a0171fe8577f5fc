#include "editor-core/exchange/text/KeptFiles.h"

#include "editor-core/document/Saving.h"
#include "editor-core/exchange/delta/States.h"
#include "editor-core/exchange/text/TextLayout.h"
#include "editor-core/io/JsonNode.h"
#include "editor-core/io/JsonText.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

constexpr std::size_t keptBytesPerLine = 32;

std::vector<FileContent> currentFilesOf(const Project& project) {
    std::vector<ProjectFile> files = filesWithNewOnes(project);
    for (ProjectFile& file : files) {
        const SideFile* edited = project.findSideFile(project.root().pathOf(file.name));
        if (edited != nullptr && !file.content) {
            file.content = [edited](Packing) { return edited->content(); };
        }
    }
    return contentsOf(project.root(), files, Packing::KeepUnedited);
}

/// Sets the tiles of `project` to those of `model`, or to zero. A value that could not be put back stays.
void copyTiles(Project& project, Project* model) {
    for (Level* level : project.levels()) {
        const std::vector<Cell> cells = storedCellsOf(*level);
        for (const CellField& field : level->cellFields()) {
            const CellField* source =
                model != nullptr ? findField(model->level(level->id())->cellFields(), field.id) : nullptr;
            if (!isCarried(field) || !field.isNumeric() || field.minimum != 0) {
                continue;
            }
            for (const Cell cell : cells) {
                if (field.get(cell).number() <= field.maximum) {
                    field.restore(cell, source != nullptr ? source->get(cell) : FieldValue(0));
                }
            }
        }
    }
}

bool givesBack(const std::vector<FileContent>& wiped, Project& original) {
    const ComparedProject trial = openFiles(gameOf(original), wiped, OpenLocation::of(original));
    const Transaction transaction(trial.project->history());
    copyTiles(*trial.project, &original);
    return std::ranges::equal(currentFilesOf(*trial.project), currentFilesOf(original), {}, &FileContent::bytes,
                              &FileContent::bytes);
}

} // namespace

std::vector<ProjectFile> filesWithNewOnes(const Project& project) {
    std::vector<ProjectFile> files = project.files();
    for (const SideFile* side : project.editedSideFiles()) {
        const auto isIt = [&](const ProjectFile& file) { return project.root().pathOf(file.name) == side->path(); };
        if (const auto name = project.nameOf(*side); name && std::ranges::none_of(files, isIt)) {
            files.push_back({*name});
        }
    }
    return files;
}

std::vector<FileContent> keptFilesOf(Project& project) {
    std::vector<FileContent> wiped = [&] {
        const Transaction neverCommitted(project.history());
        copyTiles(project, nullptr);
        return currentFilesOf(project);
    }();
    try {
        if (givesBack(wiped, project)) {
            return wiped;
        }
    } catch (const Error&) {
        // A damaged file may not survive being written, and then it is kept as it is.
    }
    return currentFilesOf(project);
}

QString keptText(ByteView bytes) {
    QStringList lines;
    for (std::size_t offset = 0; offset < bytes.size(); offset += keptBytesPerLine) {
        const ByteView line = bytes.subspan(offset, std::min(keptBytesPerLine, bytes.size() - offset));
        if (std::ranges::any_of(line, std::identity())) {
            const QByteArray digits = QByteArray(reinterpret_cast<const char*>(line.data()), std::ssize(line)).toHex();
            lines += QString("\"%1 %2\"").arg(offset, 6, 16, QChar('0')).arg(QLatin1String(digits));
        }
    }
    return jsonHeader(textLayout::keptFormat, textLayout::version)
               .add("size", static_cast<int>(bytes.size()))
               .add("bytes", jsonList(lines))
               .asBlock() +
           '\n';
}

Bytes keptBytesFrom(const JsonNode& json) {
    json.requireFormat(textLayout::keptFormat, textLayout::version);
    Bytes bytes(json[u"size"].number(0, largestFileSize));
    for (const JsonNode& line : json[u"bytes"].items()) {
        bool isNumber = false;
        const std::size_t offset = line.text().section(' ', 0, 0).toUInt(&isNumber, 16);
        const QByteArray digits = line.text().section(' ', 1).toLatin1();
        const QByteArray content = QByteArray::fromHex(digits);
        if (!isNumber || content.toHex() != digits.toLower() || offset + content.size() > bytes.size()) {
            line.fail(Tr::tr("this must be an offset within the file and then bytes, all in hexadecimal"));
        }
        std::ranges::copy(content, bytes.begin() + static_cast<std::ptrdiff_t>(offset));
    }
    return bytes;
}

} // namespace stygian
