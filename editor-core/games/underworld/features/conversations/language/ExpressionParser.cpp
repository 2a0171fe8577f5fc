#include "editor-core/games/underworld/features/conversations/language/ExpressionParser.h"

#include "editor-core/io/Tr.h"

#include <QScopedValueRollback>

namespace stygian::uw::cnv {
namespace {

struct Operator {
    Op op;
    const char* symbol;
    int precedence;
};

constexpr Operator operators[]{
    {Op::Or, "||", 1},       {Op::And, "&&", 2},         {Op::Equal, "==", 3},   {Op::NotEqual, "!=", 3},
    {Op::Less, "<", 4},      {Op::LessOrEqual, "<=", 4}, {Op::Greater, ">", 4},  {Op::GreaterOrEqual, ">=", 4},
    {Op::Add, "+", 5},       {Op::Subtract, "-", 5},     {Op::Multiply, "*", 6}, {Op::Divide, "/", 6},
    {Op::Remainder, "%", 6},
};

Expression withOperand(Expression expression, Expression operand) {
    expression.operands.push_back(std::move(operand));
    return expression;
}

Expression operationOn(Op op, Expression operand) {
    const int line = operand.line;
    return withOperand({.kind = Expression::Kind::Operation, .line = line, .op = op}, std::move(operand));
}

} // namespace

int precedenceOf(Op op) {
    const auto* found = std::ranges::find(operators, op, &Operator::op);
    return found == std::end(operators) ? 0 : found->precedence;
}

QString symbolOf(Op op) {
    const auto* found = std::ranges::find(operators, op, &Operator::op);
    return found == std::end(operators) ? "" : found->symbol;
}

void ExpressionParser::descend() {
    if (++m_depth > deepestNesting) {
        mistakeAt(m_tokens.peek().line, Tr::tr("The expression is too long. Keep a part of it in a variable."));
    }
}

Expression ExpressionParser::expression(int lowestPrecedence) {
    const QScopedValueRollback depth(m_depth);
    Expression left = unary();
    while (true) {
        const auto* found =
            std::ranges::find_if(operators, [&](const Operator& each) { return m_tokens.sees(each.symbol); });
        if (found == std::end(operators) || found->precedence < lowestPrecedence) {
            return left;
        }
        m_tokens.next();
        descend();
        left = withOperand(operationOn(found->op, std::move(left)), expression(found->precedence + 1));
    }
}

Expression ExpressionParser::inParentheses() {
    m_tokens.expect("(");
    Expression inner = expression();
    m_tokens.expect(")");
    return inner;
}

Expression ExpressionParser::unary() {
    const QScopedValueRollback depth(m_depth);
    descend();
    if (m_edition == Edition::Uw2 && m_tokens.sees("-") && m_tokens.peek(1).kind == Token::Kind::Number) {
        return operand();
    }
    if (m_tokens.accept("-")) {
        return operationOn(Op::Negate, unary());
    }
    return m_tokens.accept("!") ? operationOn(Op::Not, unary()) : primary();
}

Expression ExpressionParser::operand() {
    const int line = m_tokens.peek().line;
    if (m_tokens.accept("-")) {
        return {.line = line, .number = -m_tokens.expect(Token::Kind::Number).number};
    }
    if (m_tokens.peek().kind == Token::Kind::Number) {
        return {.line = line, .number = m_tokens.next().number};
    }
    if (m_tokens.peek().kind == Token::Kind::Name) {
        return {.kind = Expression::Kind::Variable, .line = line, .name = name()};
    }
    if (m_tokens.peek().kind != Token::Kind::Text) {
        m_tokens.failExpecting(Tr::tr("a value"));
    }
    Literal literal{.text = m_tokens.next().text, .line = line};
    if (m_tokens.accept("#")) {
        literal.id = m_tokens.expect(Token::Kind::Number).number;
        if (*literal.id >= stringsPerBlock) {
            mistakeAt(line, Tr::tr("A conversation has room for %1 strings.").arg(stringsPerBlock - 1));
        }
    }
    m_literals.push_back(literal);
    return {.kind = Expression::Kind::Text, .line = line, .number = static_cast<int>(m_literals.size()) - 1};
}

QString ExpressionParser::name() {
    if (keywords().contains(m_tokens.peek().text)) {
        m_tokens.failExpecting(Tr::tr("a name"));
    }
    return m_tokens.expect(Token::Kind::Name).text;
}

Expression ExpressionParser::index() {
    m_tokens.expect("[");
    Expression inner = expression();
    m_tokens.expect("]");
    return inner;
}

std::vector<Expression> ExpressionParser::arguments() {
    std::vector<Expression> all;
    m_tokens.expect("(");
    while (!m_tokens.sees(")") && (all.empty() || m_tokens.accept(","))) {
        all.push_back(expression());
    }
    m_tokens.expect(")");
    return all;
}

Expression ExpressionParser::primary() {
    const int line = m_tokens.peek().line;
    if (m_tokens.sees("(")) {
        Expression inner = inParentheses();
        if (!inner.isPlace()) {
            return inner;
        }
        return withOperand({.kind = Expression::Kind::Copy, .line = line}, std::move(inner));
    }
    if (m_tokens.accept("quest")) {
        return withOperand({.kind = Expression::Kind::Call, .line = line, .name = "get_quest"}, index());
    }
    if (m_tokens.accept("same_text")) {
        Expression same{
            .kind = Expression::Kind::Operation, .line = line, .op = Op::CompareStrings, .operands = arguments()};
        if (same.operands.size() != 2) {
            mistakeAt(line, Tr::tr("same_text compares two strings."));
        }
        return same;
    }
    Expression value = operand();
    if (value.kind == Expression::Kind::Variable && m_tokens.sees("(")) {
        value.kind = Expression::Kind::Call;
        value.operands = arguments();
    } else if (value.kind == Expression::Kind::Variable && m_tokens.sees("[")) {
        value.kind = Expression::Kind::Element;
        value.operands.push_back(index());
    }
    return value;
}

} // namespace stygian::uw::cnv
