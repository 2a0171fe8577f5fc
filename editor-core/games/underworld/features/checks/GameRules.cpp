#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/References.h"

// What depends on other levels or on the player.

namespace stygian::uw {
namespace {

TeleportTarget destinationOf(const LevelAnalysis& analysis, Slot teleport) {
    return *destinationOf(analysis.edition, analysis.record(teleport), analysis.level.id());
}

/// The game searches this far from the destination for a tile where the player fits, and never through rock.
Area landingAreaOf(Cell destination) {
    return Area{destination.x - 4, destination.y - 4, 10, 10}.intersected(TileMap::bounds);
}

bool hasRoomToLand(const LevelAnalysis& level, Cell destination) {
    constexpr int highestWalkable = 13;
    std::vector<Cell> found{destination};
    for (std::size_t i = 0; i < found.size(); ++i) {
        const Cell cell = found[i];
        if (level.staysRock(cell)) {
            continue;
        }
        const TileMap& tiles = level.level.tiles();
        if (level.isReshaped(cell) || (!openCorner(tiles.shape(cell)) && tiles.height(cell) <= highestWalkable)) {
            return true;
        }
        for (const Heading side : compassPoints) {
            const Cell next = cell + stepTowards(side);
            if (landingAreaOf(destination).contains(next) && std::ranges::count(found, next) == 0) {
                found.push_back(next);
            }
        }
    }
    return false;
}

enum class Landing : std::uint8_t { Open, RockBesideFloor, Nowhere };

/// A level that is absent or unreadable is not judged here.
Landing landingOf(const LevelAnalysis& analysis, const GameAnalysis& game, Slot teleport) {
    const TeleportTarget to = destinationOf(analysis, teleport);
    const auto found = game.levels.find(to.level);
    if (found == game.levels.end() || found->second == nullptr || hasRoomToLand(*found->second, to.tile)) {
        return Landing::Open;
    }
    const auto isRock = [&](Cell cell) { return found->second->staysRock(cell); };
    return isRock(to.tile) &&
                   !std::ranges::all_of(CellSet(Area::of(to.tile).grown(4).intersected(TileMap::bounds)), isRock)
               ? Landing::RockBesideFloor
               : Landing::Nowhere;
}

/// `message` says where the teleport leads, and this adds what comes of that.
QString withOutcome(const QString& message, const LevelAnalysis& analysis, Slot teleport) {
    const TeleportTarget to = destinationOf(analysis, teleport);
    return message.arg(to.tile.text()).arg(raw(to.level)) + ' ' +
           (to.level == analysis.level.id() ? Tr::tr("It does nothing.") : Tr::tr("It kills the player."));
}

struct TeleportToMissingLevel final : GameRule {
    TeleportToMissingLevel() : GameRule("teleport-to-missing-level", Severity::Error) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        for (const Slot teleport : analysis.teleports) {
            if (const LevelId level = destinationOf(analysis, teleport).level;
                !game.levels.contains(level) && !game.isDemo) {
                report.about(
                    teleport,
                    Tr::tr("The teleport leads to level %1, which does not exist, so the game stops with error A003.")
                        .arg(raw(level)));
            }
        }
    }
};

struct TeleportWithoutLanding final : GameRule {
    TeleportWithoutLanding() : GameRule("teleport-without-landing", Severity::Error) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        for (const Slot teleport : analysis.teleports) {
            if (landingOf(analysis, game, teleport) == Landing::Nowhere) {
                report.about(
                    teleport,
                    withOutcome(Tr::tr("The teleport leads to %1 on level %2, where there is no room to land."),
                                analysis, teleport));
            }
        }
    }
};

struct TeleportIntoRock final : GameRule {
    TeleportIntoRock() : GameRule("teleport-into-rock", Severity::Error) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        for (const Slot teleport : analysis.teleports) {
            if (landingOf(analysis, game, teleport) == Landing::RockBesideFloor) {
                report.about(
                    teleport,
                    withOutcome(
                        Tr::tr("The teleport leads into rock at %1 on level %2, and the game does not look beside it."),
                        analysis, teleport));
            }
        }
    }
};

struct LockWithoutKey final : GameRule {
    LockWithoutKey() : GameRule("lock-without-key", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        for (const Slot lock : analysis.locks) {
            const int number = analysis.record(lock).property().value_or(0);
            const Slot owner = analysis.objects.holderOf(lock).owner;
            // No key can have the other numbers, so those locks are keyless by design. A trap's lock is a copy.
            const bool wantsKey = number > 0 && number <= objectBits::owner.maximum() && owner != Slot::None &&
                                  !isTrap(analysis.item(owner)) && analysis.record(lock).has(lockBits::isLocked);
            if (wantsKey && !game.keyNumbers[number]) {
                report
                    .about(owner, Tr::tr("The %1 is locked, and key %2 is nowhere in the game.")
                                      .arg(analysis.name(owner), QString::number(number)))
                    .detail = number;
            }
        }
    }
};

struct StartTileClosed final : GameRule {
    StartTileClosed() : GameRule("start-tile-closed", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        const Cell start = startTile(analysis.edition);
        if (analysis.level.id() == LevelId{1} && !game.isDemo && analysis.level.tiles().isSolid(start)) {
            report.at(start, Tr::tr("A new game starts on this tile, which is solid rock.")).fix =
                report.setting(Tr::tr("Open the tile"), CellSet(Area::of(start)), tileBits::type, raw(CellShape::Open));
        }
    }
};

struct PlayerTileClosed final : GameRule {
    PlayerTileClosed() : GameRule("player-tile-closed", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        if (!game.savedPlayer || game.savedPlayer->level != analysis.level.id()) {
            return;
        }
        const QVector3D feet = game.savedPlayer->pose.position;
        const Cell cell = TileMap::bounds.nearestTo(Cell::containing(feet.toPointF()));
        const int feetHeight = qRound(feet.z() * layout::zPerTile / layout::zPerStep);
        if (analysis.level.tiles().isSolid(cell)) {
            report.at(cell, Tr::tr("The saved player stands on this tile, which is solid rock.")).fix =
                report.setting(Tr::tr("Open the tile"), CellSet(Area::of(cell)), tileBits::type, raw(CellShape::Open));
        } else if (analysis.level.tiles().height(cell) > feetHeight) {
            Problem& problem = report.at(cell, Tr::tr("The saved player stands under the floor of this tile."));
            problem.detail = 1;
            problem.fix = Fix{Tr::tr("Lower the floor"), [&level = analysis.level, cell, feetHeight] {
                                  level.placement().reshape(cell, tileBits::height, feetHeight);
                              }};
        }
    }
};

/// What the player carries takes object slots on whichever level is being played.
struct NoRoomForInventory final : GameRule {
    NoRoomForInventory() : GameRule("no-room-for-inventory", Severity::Error) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        const SlotLists& lists = analysis.objects.lists();
        if (const int free = lists.freeCount(Pool::Static); free < game.carriedObjects && lists.hasSoundCounts()) {
            report.add(Tr::tr("The player carries %n object(s), but the level has free slots for only %1.", nullptr,
                              game.carriedObjects)
                           .arg(free));
        }
    }
};

struct FewFreeSlots final : GameRule {
    FewFreeSlots() : GameRule("few-free-slots", Severity::Warning) {}

    void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const override {
        constexpr int objectReserve = 50;
        constexpr int critterReserve = 20;
        const SlotLists& lists = analysis.objects.lists();
        if (!lists.hasSoundCounts()) {
            return;
        }
        if (const int free = lists.freeCount(Pool::Static);
            free >= game.carriedObjects && free < game.carriedObjects + objectReserve) {
            report.add(Tr::tr(
                "The level has only %n free object slot(s). When they run out, the game deletes distant objects.",
                nullptr, free));
        }
        if (const int free = lists.freeCount(Pool::Mobile); free < critterReserve) {
            report
                .add(Tr::tr("The level has only %n free critter slot(s), which missiles and spells need too.", nullptr,
                            free))
                .detail = 1;
        }
    }
};

} // namespace

void addGameRules(RuleBook& book) {
    book.add<TeleportToMissingLevel, TeleportWithoutLanding, TeleportIntoRock, NoRoomForInventory, LockWithoutKey,
             StartTileClosed, PlayerTileClosed, FewFreeSlots>();
}

} // namespace stygian::uw
