#include "editor-core/games/underworld/formats/Archive.h"
#include "editor-core/games/underworld/formats/media/CutsceneFile.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/formats/media/FontFile.h"
#include "editor-core/games/underworld/formats/media/WeaponFiles.h"
#include "editor-core/games/underworld/graphics/builtin/BuiltInItems.h"
#include "editor-core/games/underworld/sample/assets/SampleAssets.h"
#include "editor-core/io/ByteWriter.h"

#include <QPainter>
#include <QPainterPath>

namespace stygian::uw {
namespace {

constexpr QRect gateway(120, 64, 80, 92);

/// The gatehouse by night, standing in the water.
QImage gatehouseScreen() {
    QImage image(screenSize, QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&image);
    painter.setPen(Qt::NoPen);
    painter.fillRect(image.rect(), QColor(22, 28, 58));
    painter.setBrush(QColor(232, 226, 196));
    painter.drawEllipse(QPoint(284, 30), 14, 14);
    for (int star = 0; star < 40; ++star) {
        painter.fillRect(star * 83 % 320, star * star * 7 % 90, 1, 1, QColor(200, 200, 210));
    }
    for (int row = 0; row < 13; ++row) {
        for (int x = row % 2 * -10; x < 320; x += 20) {
            const bool isTower = x >= 70 && x < 240;
            if (row >= (isTower ? 0 : 7) + (x / 20 % 2 == 0 ? 0 : 1)) {
                const int grey = (isTower ? 104 : 76) + (x * 7 + row * 31 + 70) % 22;
                painter.fillRect(x, 26 + 10 * row, 20, 10, QColor(40, 40, 46));
                painter.fillRect(x, 26 + 10 * row, 19, 9, QColor(grey, grey, grey + 6));
            }
        }
    }
    QPainterPath arch;
    arch.addRoundedRect(gateway.adjusted(0, 0, 0, 40), 40, 40);
    painter.fillPath(arch, QColor(236, 160, 60));
    painter.fillRect(0, gateway.bottom() + 1, 320, 44, QColor(30, 58, 96));
    for (int ripple = 0; ripple < 10; ++ripple) {
        painter.fillRect(124 + 3 * ripple + ripple * ripple % 5, 159 + 4 * ripple, 70 - 6 * ripple, 1,
                         QColor(214, 140, 60));
    }
    painter.end();
    return image;
}

/// The portcullis comes down.
Bytes sampleCutscene(const Bytes& screen, const Palette& palette, std::uint8_t iron) {
    constexpr int frameCount = 12;
    Cutscene film{screenSize, 8, palette};
    const auto indexOf = [](int x, int y) { return y * screenSize.width() + x; };
    const std::uint8_t glow = screen[indexOf(gateway.center().x(), gateway.center().y())];
    for (int number = 0; number < frameCount; ++number) {
        Bytes& frame = film.frames.emplace_back(screen);
        const int bottom = gateway.top() + gateway.height() * number / (frameCount - 1);
        for (int y = gateway.top(); y < bottom; ++y) {
            for (int x = gateway.left(); x <= gateway.right(); ++x) {
                if (frame[indexOf(x, y)] == glow && (x % 12 < 3 || (bottom - y) % 14 > 10)) {
                    frame[indexOf(x, y)] = iron;
                }
            }
        }
    }
    return writeCutscene(film);
}

Bytes screenArchiveWith(int index, const Bytes& screen) {
    constexpr std::size_t blockCount = 11;
    // Archive::empty would ask for compression, which is slow.
    ByteWriter table;
    table.u16(blockCount);
    table.zeros(4 + 16 * blockCount);
    return screenArchiveLayout().withEntry(table.finish(), index, screen);
}

Bytes sampleFont() {
    // Each digit is a row of three pixels, from the top.
    const std::string_view characters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,!?-";
    const QStringList shapes =
        QString("25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 65555 "
                "25552 65644 25573 65655 34216 72222 55557 55552 55775 55255 55222 71247 "
                "75557 26227 61247 61216 55711 74616 34757 71222 75757 75716 00002 00024 22202 61202 00700")
            .split(' ');
    const Bytes blank = blankFont(127, {8, 6}, 3);
    QImage sheet = fontSheet(blank);
    for (int code = ' '; code < 127; ++code) {
        const std::size_t shape = characters.find(static_cast<char>(QChar::toUpper(code)));
        for (int y = 0; y < 6 && shape != std::string_view::npos; ++y) {
            const int row = y < 5 ? shapes[shape][y].digitValue() << 1 : 0;
            for (int x = 0; x < 4; ++x) {
                sheet.setPixel(fontCell(blank, code).topLeft() + QPoint(x, y),
                               raw((row << x & 8) != 0 ? FontPixel::Ink : FontPixel::Paper));
            }
        }
    }
    return withFontSheet(blank, sheet);
}

/// A sword swung from right to left.
std::vector<FileContent> sampleWeaponFiles(Edition edition, ColourFitter& fitter) {
    constexpr int side = 48;
    constexpr int handTable = 30;
    const QImage sword = drawIcon(builtInItem(edition, ItemId{4}).icon, side);
    const std::vector<QRgb> colours = chooseColours({sword}, AuxiliaryPalettes::tableSize - 1);
    Bytes tables(2 * AuxiliaryPalettes::tableSize);
    for (std::size_t index = 0; index < colours.size(); ++index) {
        tables[1 + index] = tables[AuxiliaryPalettes::tableSize + 1 + index] = fitter.indexOf(colours[index]);
    }
    ColourFitter tableFitter(colours);
    std::vector<std::optional<StoredPicture>> pictures(weaponSetCount * picturesPerWeaponSet(edition));
    std::vector<QPoint> places;
    for (int step = 0; step < 5; ++step) {
        const QImage frame = sword.transformed(QTransform().rotate(10 - 28 * step)).convertToFormat(sword.format());
        pictures[step] = {PictureCoding::RunLength4Bit, frame.width(), frame.height(), handTable,
                          tableFitter.fit(frame)};
        places.emplace_back(110 - 12 * step - frame.width() / 2,
                            -frame.height() / 2 - 36 + (step - 2) * (step - 2) * 2);
    }
    const QString stem = "DATA/" + weaponFileStem(edition);
    return {{stem + ".GR", writePictureFile(pictures)},
            {stem + ".DAT", writeWeaponPlaces(edition, {places})},
            {stem + ".CM", tables}};
}

} // namespace

std::vector<FileContent> samplePictureFiles(Edition edition, const Palette& palette, ColourFitter& fitter) {
    constexpr int mainMenuBlock = 5;
    const Bytes screen = fitter.fit(gatehouseScreen());
    std::vector<FileContent> files = sampleWeaponFiles(edition, fitter);
    files.push_back(edition == Edition::Uw1 ? FileContent{"DATA/OPSCR.BYT", screen}
                                            : FileContent{"DATA/BYT.ARK", screenArchiveWith(mainMenuBlock, screen)});
    files.push_back(
        {"CUTS/" + CutscenePart{0, 1}.fileName(), sampleCutscene(screen, palette, fitter.indexOf(qRgb(30, 26, 30)))});
    files.push_back({"DATA/FONT4X5P.SYS", sampleFont()});
    return files;
}

} // namespace stygian::uw
