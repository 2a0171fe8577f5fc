#pragma once

#include "editor-core/assets/Catalogue.h"

namespace stygian {

struct ExtractionStep {
    /// Steps are groups and extras. This many are done.
    int done = 0;
    int total = 0;
    QString title;
};

struct ExtractionReport {
    int assetCount = 0;
    /// Each names file and cause.
    QStringList damage;
    bool isComplete = true;
};

/// Writes every asset and extra below the folder, replacing files of the same name. Damage stops nothing. `mayGoOn`
/// is asked before each step. Throws Error if writing fails, or the folder is one of the game's.
ExtractionReport extractAll(Catalogue& catalogue, const Folder& folder,
                            const std::function<bool(const ExtractionStep&)>& mayGoOn);

/// Writes one asset, to files that start with the path `stem`. Throws Error.
void exportAsset(const Asset& asset, const QString& stem);

} // namespace stygian
