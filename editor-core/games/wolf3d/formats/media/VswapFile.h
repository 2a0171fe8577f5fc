#pragma once

#include "editor-core/io/Bytes.h"

namespace stygian::wolf {

/// The engine loads each page into a buffer of this size, and checks nothing.
constexpr std::size_t largestPage = 4096;

/// A view of VSWAP's pages: walls, then sprites, then sounds. Making it copies nothing. Throws FormatError.
class VswapFile {
public:
    explicit VswapFile(ByteView bytes);

    int pageCount() const { return m_pageCount; }
    int firstSprite() const { return m_firstSprite; }
    int firstSound() const { return m_firstSound; }
    int spriteCount() const { return m_firstSound - m_firstSprite; }

    /// Whether it is present and inside the file. It takes any number, and does not throw.
    bool has(int number) const;
    /// Empty for an absent one.
    ByteView page(int number) const;
    std::vector<ByteView> pages(int first, int end) const;

    /// The other pages keep their bytes. An empty page becomes absent.
    Bytes withPage(int number, ByteView page) const;

private:
    struct Extent {
        std::size_t offset = 0;
        std::size_t size = 0;
    };

    /// Of no size for an absent page.
    Extent extentOf(int number) const;
    bool isInside(Extent extent) const;
    bool sharesBytes(int number) const;

    ByteView m_bytes;
    int m_pageCount = 0;
    int m_firstSprite = 0;
    int m_firstSound = 0;
};

/// In the order of their numbers, which source ports rely on. Empty pages are absent. Throws FormatError.
Bytes writeVswap(int firstSprite, int firstSound, const std::vector<ByteView>& pages);

} // namespace stygian::wolf
