#pragma once

#include "editor-core/games/underworld/features/conversations/decompiler/Steps.h"

namespace stygian::uw::cnv {

/// Writes the terms of one function as expressions, and notes the variables that they use. Throws NoPattern.
class TermWriter {
public:
    /// `passedCount` is how many arguments its callers give the function.
    TermWriter(const Listing& listing, Edition edition, const Body& body, int passedCount)
        : m_listing(listing), m_edition(edition), m_body(body), m_parameterCount(passedCount),
          m_declaredSize(body.frameSize) {}

    /// In parentheses if it binds less tightly than `precedence`.
    QString value(const Term& term, int precedence = 0);
    QString place(const Term& address);
    /// A call whose result is not used.
    QString callStatement(const Term& call);
    /// Declared locals lie below every temporary.
    void noteTemporary(int local) { m_declaredSize = std::min(m_declaredSize, local - 1); }

    /// These are complete, and so is every name, once all terms have been written.
    QString parameters() const;
    QString locals() const;
    const std::set<int>& globals() const { return m_globals; }

private:
    QString number(const Term& term);
    QString call(const Term& term);
    QString argument(const Term& term);
    QString globalName(int address);
    QString localName(int local) const;
    QString parameterName(int offset) const;
    /// With names in place of the addresses that it substitutes, so that these follow when variables move.
    QString withNames(const QString& text);
    QString nameInText(QChar kind, bool isText, int number);

    const Listing& m_listing;
    Edition m_edition;
    const Body& m_body;
    int m_parameterCount;
    int m_declaredSize;
    std::set<int> m_locals;
    std::set<int> m_globals;
};

QString globalDeclaration(int address);

} // namespace stygian::uw::cnv
