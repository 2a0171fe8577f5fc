#include "editor-core/games/wolf3d/formats/media/ChunkPictures.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "editor-core/games/wolf3d/sample/art/Ramps.h"
#include "editor-core/games/wolf3d/sample/art/SampleParts.h"
#include "editor-core/io/ByteWriter.h"

#include <string_view>

namespace stygian::wolf {
namespace {

constexpr QSize letterSize(4, 6);

/// Three pixels by five, with a gap to the right and below.
bool isInk(int code, int x, int y) {
    // An octal digit for each row.
    constexpr std::array digits{075557, 026227, 071747, 071317, 055711, 074717, 074757, 071222, 075757, 075717};
    constexpr std::array capitals{025755, 065656, 034443, 065556, 074647, 074644, 034553, 055755, 072227,
                                  011152, 055655, 044447, 057755, 065555, 025552, 065644, 025563, 065655,
                                  034216, 072222, 055557, 055552, 055775, 055255, 055222, 071247};
    const int rows = code >= 'A' && code <= 'Z'   ? capitals[code - 'A']
                     : code >= '0' && code <= '9' ? digits[code - '0']
                                                  : 0;
    return x < 3 && y < 5 && (rows >> (3 * (4 - y) + 2 - x) & 1) != 0;
}

Bytes sampleFont(int scale) {
    const QSize size = letterSize * scale;
    std::vector<Bytes> glyphs('Z' + 1);
    for (int code = ' '; code <= 'Z'; ++code) {
        for (int index = 0; index < size.width() * size.height(); ++index) {
            glyphs[code].push_back(isInk(code, index % size.width() / scale, index / size.width() / scale) ? 1 : 0);
        }
    }
    return writeGlyphs(size.height(), glyphs);
}

struct Poster {
    QSize size;
    Bytes rows;

    Poster(QSize size, std::uint8_t ground) : size(size), rows(size.width() * size.height(), ground) {}

    /// Each pixel of a wall or a sprite becomes a square of `scale`.
    void paste(const Bytes& page, QPoint corner, int scale) {
        for (int index = 0; index < std::ssize(page); ++index) {
            if (page[index] != clearIndex) {
                dot(corner + QPoint(index % pageSide, index / pageSide) * scale, scale, page[index]);
            }
        }
    }

    /// Centred.
    void write(std::string_view text, int top, int scale, const Ramp& hue) {
        const int width = static_cast<int>(text.size()) * letterSize.width();
        const QPoint corner((size.width() - (width - 1) * scale) / 2, top);
        for (int x = 0; x < width; ++x) {
            for (int y = 0; y < letterSize.height(); ++y) {
                if (isInk(text[x / letterSize.width()], x % letterSize.width(), y)) {
                    dot(corner + QPoint(x, y) * scale, scale, hue.at(y));
                }
            }
        }
    }

    void dot(QPoint corner, int side, std::uint8_t index) {
        const QRect area = QRect(corner, QSize(side, side)) & QRect(QPoint(), size);
        for (int y = area.top(); y <= area.bottom(); ++y) {
            std::fill_n(&rows[y * size.width() + area.left()], area.width(), index);
        }
    }
};

Poster titlePoster(const NumberedPictures& walls, const NumberedPictures& sprites) {
    Poster poster({320, 200}, ramp::iron.at(5));
    for (int x = 0; x < poster.size.width(); x += pageSide) {
        poster.paste(walls.at(x == 2 * pageSide ? 17 : 15), {x, 56}, 1);
        poster.paste(walls.at(15), {x, 120}, 1);
    }
    poster.paste(sprites.at(57), {-4, 64}, 2);
    poster.paste(sprites.at(296), {96, 64}, 2);
    poster.paste(sprites.at(100), {196, 64}, 2);
    poster.write("ROBOT CASTLE", 15, 5, ramp::gold);
    return poster;
}

Poster portraitPoster(const Bytes& sprite) {
    Poster poster(pagePictureSize, ramp::teal.at(7));
    poster.paste(sprite, {0, -4}, 1);
    return poster;
}

Poster pausePoster() {
    Poster poster({64, 24}, ramp::red.at(5));
    poster.write("PAUSED", 7, 2, ramp::white);
    return poster;
}

} // namespace

std::vector<Bytes> sampleGraphicsChunks(const NumberedPictures& walls, const NumberedPictures& sprites) {
    std::vector<Bytes> chunks{{}, sampleFont(1), sampleFont(2)};
    ByteWriter sizes;
    for (const Poster& poster : {titlePoster(walls, sprites), portraitPoster(sprites.at(51)),
                                 portraitPoster(sprites.at(145)), pausePoster()}) {
        sizes.u16(poster.size.width());
        sizes.u16(poster.size.height());
        chunks.push_back(writePlanes(poster.rows, poster.size));
    }
    chunks.front() = sizes.finish();

    ByteWriter tiles;
    for (const char digit : std::string_view("0123456789")) {
        Poster tile({8, 8}, ramp::blue.at(5));
        tile.write({&digit, 1}, 1, 1, ramp::white);
        tiles.bytes(writePlanes(tile.rows, tile.size));
    }
    chunks.push_back(tiles.finish());
    return chunks;
}

} // namespace stygian::wolf
