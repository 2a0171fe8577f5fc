#include "editor-core/games/wolf3d/formats/media/PagePictures.h"

#include "editor-core/games/wolf3d/formats/media/VswapFile.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

constexpr std::size_t pagePixelCount = pageSide * pageSide;
constexpr std::uint8_t nearestToClearIndex = 188;

void requireWholePicture(ByteView pixels) {
    if (pixels.size() != pagePixelCount) {
        throw FormatError(Tr::tr("it has %1 bytes, not the 4096 of 64 × 64 pixels").arg(pixels.size()));
    }
}

Bytes transposedPage(ByteView pixels) {
    requireWholePicture(pixels);
    Bytes turned(pagePixelCount);
    for (std::size_t index = 0; index < pagePixelCount; ++index) {
        turned[index % pageSide * pageSide + index / pageSide] = pixels[index];
    }
    return turned;
}

/// A column is a list of posts: runs of visible pixels.
void readPosts(ByteView page, std::size_t offset, int x, Bytes& rows) {
    ByteReader posts(page, offset);
    while (const int twiceEnd = posts.u16()) {
        const int base = posts.u16();
        const int start = posts.u16() / 2;
        const int end = twiceEnd / 2;
        if (start > end || end > pageSide) {
            throw FormatError(Tr::tr("column %1 reaches outside the picture").arg(x));
        }
        // The engine adds in 16 bits, which is how a base can be negative.
        ByteReader pixels(page, (base + start) & 0xFFFF);
        for (int y = start; y < end; ++y) {
            const std::uint8_t index = pixels.u8();
            rows[y * pageSide + x] = index == clearIndex ? nearestToClearIndex : index;
        }
    }
}

void writePosts(ByteView column, std::size_t pixelsStart, ByteWriter& pixels, ByteWriter& posts) {
    for (std::size_t start = 0; start < column.size(); ++start) {
        const ByteView rest = column.subspan(start);
        const ByteView run(rest.begin(), std::ranges::find(rest, clearIndex));
        if (!run.empty()) {
            posts.u16(2 * (start + run.size()));
            posts.u16((pixelsStart + pixels.size() - start) & 0xFFFF);
            posts.u16(2 * start);
            pixels.bytes(run);
            start += run.size();
        }
    }
    posts.u16(0);
}

} // namespace

Bytes readWallPage(ByteView page) {
    return transposedPage(page);
}

Bytes writeWallPage(ByteView rows) {
    return transposedPage(rows);
}

Bytes readSpritePage(ByteView page) {
    ByteReader reader(page);
    const int first = reader.u16();
    const int last = reader.u16();
    if (first >= pageSide || last >= pageSide) {
        throw FormatError(Tr::tr("its columns lie outside the picture"));
    }
    Bytes rows(pagePixelCount, clearIndex);
    for (int x = first; x <= last; ++x) {
        readPosts(page, reader.u16(), x, rows);
    }
    return rows;
}

Bytes writeSpritePage(ByteView rows) {
    const Bytes columns = transposedPage(rows);
    // The engine draws outwards from the middle, so the middle columns must be listed even if they are empty.
    const QRect bounds = spriteBounds(rows) | QRect(pageSide / 2 - 2, 0, 3, 1);
    if (bounds.left() == 0) {
        // It counts leftwards without a sign, and so never finds itself beyond column 0.
        throw FormatError(Tr::tr("the game cannot draw a sprite's leftmost column. Leave it transparent"));
    }
    const std::size_t pixelsStart = 4 + 2 * bounds.width();

    ByteWriter pixels;
    ByteWriter posts;
    std::vector<std::size_t> postOffsets;
    for (int x = bounds.left(); x <= bounds.right(); ++x) {
        postOffsets.push_back(posts.size());
        writePosts(ByteView(columns).subspan(x * pageSide, pageSide), pixelsStart, pixels, posts);
    }
    pixels.zeros(pixels.size() % 2);

    ByteWriter page;
    page.u16(bounds.left());
    page.u16(bounds.right());
    for (const std::size_t offset : postOffsets) {
        page.u16(pixelsStart + pixels.size() + offset);
    }
    page.bytes(pixels.finish());
    page.bytes(posts.finish());
    if (page.size() > largestPage) {
        throw FormatError(Tr::tr("the sprite needs %1 bytes, and the game loads at most %2. Give it fewer visible "
                                 "pixels, or fewer gaps")
                              .arg(page.size())
                              .arg(largestPage));
    }
    return page.finish();
}

Colours spriteColours(Colours colours) {
    colours[clearIndex] &= RGB_MASK;
    return colours;
}

QRect spriteBounds(ByteView rows) {
    QRect bounds;
    for (int index = 0; index < std::ssize(rows); ++index) {
        if (rows[index] != clearIndex) {
            bounds |= QRect(index % pageSide, index / pageSide, 1, 1);
        }
    }
    return bounds;
}

} // namespace stygian::wolf
