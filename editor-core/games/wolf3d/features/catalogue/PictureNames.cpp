#include "editor-core/games/wolf3d/features/catalogue/PictureNames.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

enum class PictureSet : std::uint8_t { Unknown, WithHelp, WithoutHelp, Spear, SpearDemo };

PictureSet pictureSetOf(const GraphicsArchive& archive, Family family) {
    struct Mark {
        PictureSet set;
        Family family;
        int pictureCount;
        int statusBarChunk;
    };
    constexpr std::array<Mark, 4> marks{{{PictureSet::WithHelp, Family::Wolfenstein, 144, 98},
                                         {PictureSet::WithoutHelp, Family::Wolfenstein, 132, 86},
                                         {PictureSet::Spear, Family::Spear, 147, 90},
                                         {PictureSet::SpearDemo, Family::Spear, 125, 76}}};
    try {
        const auto found = std::ranges::find_if(marks, [&](const Mark& mark) {
            return mark.family == family && mark.pictureCount == archive.pictureCount() &&
                   archive.sizeOfPicture(mark.statusBarChunk) == QSize(320, 40);
        });
        return found == marks.end() ? PictureSet::Unknown : found->set;
    } catch (const FormatError&) {
        return PictureSet::Unknown;
    }
}

QStringList countedNames(const QString& pattern, int first, int last) {
    QStringList names;
    for (int number = first; number <= last; ++number) {
        names += pattern.arg(number);
    }
    return names;
}

QStringList cursorAndMarkNames() {
    return countedNames(Tr::tr("menu cursor %1"), 1, 2) << Tr::tr("option off") << Tr::tr("option on");
}

QStringList soundHeadingNames() {
    return {Tr::tr("heading: effects"), Tr::tr("heading: digitised sound"), Tr::tr("heading: music")};
}

QStringList tallyNames() {
    QStringList names{Tr::tr("tally: hero 1")};
    for (const QChar letter : QStringView(u":0123456789%ABCDEFGHIJKLMNOPQRSTUVWXYZ!'")) {
        names += Tr::tr("tally: “%1”").arg(letter);
    }
    return names << Tr::tr("tally: hero 2") << Tr::tr("tally: victory");
}

QStringList statusNames() {
    QStringList names{Tr::tr("knife"),  Tr::tr("pistol"),   Tr::tr("machine gun"), Tr::tr("chain gun"),
                      Tr::tr("no key"), Tr::tr("gold key"), Tr::tr("silver key"),  Tr::tr("blank digit")};
    names += countedNames(Tr::tr("digit %1"), 0, 9);
    for (int health = 1; health <= 7; ++health) {
        names += countedNames(Tr::tr("face %1, glance %2").arg(health), 1, 3);
    }
    return names << Tr::tr("dead face") << Tr::tr("grinning face");
}

QStringList wolfensteinPictureNames(int helpCount) {
    return countedNames(Tr::tr("help picture %1"), 1, helpCount)
           << Tr::tr("heading: options") << cursorAndMarkNames() << soundHeadingNames() << Tr::tr("menu keys")
           << countedNames(Tr::tr("difficulty %1"), 1, 4) << countedNames(Tr::tr("disk %1"), 1, 3)
           << Tr::tr("heading: control") << Tr::tr("heading: customise") << Tr::tr("heading: load")
           << Tr::tr("heading: save") << countedNames(Tr::tr("episode %1"), 1, 6) << Tr::tr("column: code")
           << Tr::tr("column: time code") << Tr::tr("column: level") << Tr::tr("column: name")
           << Tr::tr("column: score") << countedNames(Tr::tr("joystick %1"), 1, 2) << tallyNames()
           << Tr::tr("status bar") << Tr::tr("title screen") << Tr::tr("rating") << Tr::tr("credits")
           << Tr::tr("heading: high scores") << statusNames() << Tr::tr("mutant face") << Tr::tr("paused")
           << Tr::tr("loading");
}

QStringList spearPictureNames(bool isDemo) {
    const auto unlessDemo = [isDemo](const QStringList& names) { return isDemo ? QStringList() : names; };
    return QStringList{Tr::tr("menu backdrop"), Tr::tr("menu keys")}
           << cursorAndMarkNames() << Tr::tr("heading: customise") << countedNames(Tr::tr("joystick %1"), 1, 2)
           << Tr::tr("heading: mouse") << Tr::tr("heading: joystick") << Tr::tr("heading: keyboard")
           << Tr::tr("heading: control") << Tr::tr("heading: options") << soundHeadingNames()
           << Tr::tr("heading: difficulty") << countedNames(Tr::tr("difficulty %1"), 1, 4)
           << countedNames(Tr::tr("disk %1"), 1, 2) << Tr::tr("heading: load") << Tr::tr("heading: save")
           << Tr::tr("high scores") << Tr::tr("mark of a win")
           << unlessDemo(countedNames(Tr::tr("hero collapsing %1"), 1, 4) << Tr::tr("final picture")) << tallyNames()
           << countedNames(Tr::tr("title screen, part %1"), 1, 2) << unlessDemo(countedNames(Tr::tr("ending %1"), 1, 9))
           << Tr::tr("status bar") << Tr::tr("rating") << Tr::tr("credits")
           << unlessDemo(countedNames(Tr::tr("the makers, part %1"), 1, 2) << countedNames(Tr::tr("quiz %1"), 1, 6))
           << statusNames() << countedNames(Tr::tr("invulnerable face %1"), 1, 3)
           << countedNames(Tr::tr("waiting face %1"), 1, 2) << Tr::tr("face in pain") << Tr::tr("paused")
           << Tr::tr("loading");
}

} // namespace

QStringList pictureNames(const GraphicsArchive& archive, Family family) {
    const PictureSet set = pictureSetOf(archive, family);
    if (set == PictureSet::Unknown) {
        return {};
    }
    return family == Family::Spear ? spearPictureNames(set == PictureSet::SpearDemo)
                                   : wolfensteinPictureNames(set == PictureSet::WithHelp ? 19 : 7);
}

std::optional<int> paletteChunkOf(const GraphicsArchive& archive, Family family, int pictureChunk) {
    struct Run {
        PictureSet set;
        int first;
        int last;
        int palette;
        /// 0 where they share one palette, and 1 where each has the next.
        int step;
    };
    constexpr std::array<Run, 4> runs{{{PictureSet::SpearDemo, 74, 75, 131, 0},
                                       {PictureSet::Spear, 79, 80, 153, 0},
                                       {PictureSet::Spear, 81, 89, 154, 1},
                                       {PictureSet::Spear, 93, 94, 163, 0}}};
    for (const Run& run : runs) {
        if (pictureChunk >= run.first && pictureChunk <= run.last && pictureSetOf(archive, family) == run.set) {
            return run.palette + run.step * (pictureChunk - run.first);
        }
    }
    return std::nullopt;
}

} // namespace stygian::wolf
