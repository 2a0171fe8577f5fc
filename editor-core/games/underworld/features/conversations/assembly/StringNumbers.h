#pragma once

#include <QStringList>

#include <optional>
#include <set>
#include <vector>

// How the strings of a source get their numbers. The decompiler must foresee what the compiler does, so both are here.

namespace stygian::uw::cnv {

struct Literal {
    QString text;
    /// As in "text"#7.
    std::optional<int> id;
    int line = 1;
};

/// Gives every literal an id, and returns the block. They come in the order of the source. One without an id keeps that
/// of its text in `former`, or shares that of an earlier one, or else takes the lowest that is free.
QStringList numberStrings(std::vector<Literal>& literals, const QStringList& former);

enum class Numbering : std::uint8_t {
    /// The source gives the same strings wherever it is compiled.
    SelfContained,
    /// It must be compiled with the strings as they are for `former`, and so needs hardly any numbers.
    Kept,
};

/// Of the ids that a source uses in this order, those that need not be written out.
std::set<int> impliedIds(const std::vector<int>& uses, const QStringList& strings, Numbering numbering);

} // namespace stygian::uw::cnv
