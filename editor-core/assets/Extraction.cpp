#include "editor-core/assets/Extraction.h"

#include "editor-core/document/Saving.h"
#include "editor-core/io/PlainWrite.h"

namespace stygian {

void exportAsset(const Asset& asset, const QString& stem) {
    for (const FileContent& content : filesOf(asset, stem)) {
        writeFilePlainly(content.path, content.bytes);
    }
}

ExtractionReport extractAll(Catalogue& catalogue, const Folder& folder,
                            const std::function<bool(const ExtractionStep&)>& mayGoOn) {
    for (const QString& source : catalogue.sourceFolders()) {
        requireOutside(source, folder.path());
    }
    ExtractionReport report;
    std::vector<ExtraOutput> steps;
    for (AssetGroup* group : catalogue.groups()) {
        const auto write = [group, &report](const Folder& root) {
            QStringList damage;
            for (const AssetEntry& entry : group->entries()) {
                const Asset asset = group->asset(entry);
                exportAsset(asset, root.path() + '/' + group->place().folder + '/' + entry.stem);
                report.assetCount += asset.hasContent() ? 1 : 0;
                damage += asset.damage.isEmpty() ? QStringList() : QStringList{asset.damage};
            }
            return damage;
        };
        steps.push_back({group->place().title, write});
    }
    std::ranges::move(catalogue.extras(), std::back_inserter(steps));

    for (int done = 0; done < std::ssize(steps) && report.isComplete; ++done) {
        report.isComplete = mayGoOn({done, static_cast<int>(steps.size()), steps[done].title});
        report.damage += report.isComplete ? steps[done].write(folder) : QStringList();
    }
    report.damage.removeDuplicates();
    return report;
}

} // namespace stygian
