#pragma once

#include "editor-core/games/underworld/features/conversations/assembly/Tokens.h"
#include "editor-core/games/underworld/features/conversations/language/Syntax.h"

namespace stygian::uw::cnv {

class ExpressionParser {
public:
    ExpressionParser(Tokens& tokens, Edition edition, std::vector<Literal>& literals)
        : m_tokens(tokens), m_edition(edition), m_literals(literals) {}

    Expression expression(int lowestPrecedence = 1);
    Expression inParentheses();
    /// A number with its sign, a string or a name: what assembly takes.
    Expression operand();
    /// One that is no keyword.
    QString name();

private:
    Expression unary();
    Expression primary();
    Expression index();
    std::vector<Expression> arguments();
    void descend();

    Tokens& m_tokens;
    Edition m_edition;
    std::vector<Literal>& m_literals;
    int m_depth = 0;
};

} // namespace stygian::uw::cnv
