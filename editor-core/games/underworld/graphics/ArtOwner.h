#pragma once

#include <QStringList>

#include <optional>

namespace stygian::uw {

class GameArt;

/// What the art needs of an Underworld project beyond Project, to show that project's edits.
class ArtOwner {
public:
    virtual ~ArtOwner() = default;

    /// The one in use.
    virtual const GameArt& art() const = 0;
    /// Where a file of the game's DATA folder is: beside the levels, beside their savegame, or with the art.
    virtual std::optional<QString> dataFilePath(const QString& name) const = 0;
    /// As edited. Empty if there is no such block.
    virtual QStringList stringBlock(int number) = 0;
    /// What has been found wrong with the game's text so far.
    virtual QString textFailure() = 0;
};

} // namespace stygian::uw
