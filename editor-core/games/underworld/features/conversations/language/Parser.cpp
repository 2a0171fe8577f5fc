#include "editor-core/games/underworld/features/conversations/language/ExpressionParser.h"
#include "editor-core/io/Tr.h"

#include <QScopedValueRollback>

namespace stygian::uw::cnv {
namespace {

class Parser {
public:
    Parser(const QString& text, Edition edition, TalkSlot slot)
        : m_tokens(text), m_values(m_tokens, edition, m_source.literals), m_slot(slot) {}

    Source run() {
        while (m_tokens.peek().kind != Token::Kind::End) {
            readDefinition();
        }
        return std::move(m_source);
    }

private:
    using Kind = Statement::Kind;

    Word word() { return static_cast<Word>(m_tokens.expect(Token::Kind::Number).number); }

    Bytes hexBytes() {
        const Token& token = m_tokens.expect(Token::Kind::Text);
        const QByteArray bytes = QByteArray::fromHex(token.text.toLatin1());
        if (2 * bytes.size() != token.text.size()) {
            mistakeAt(token.line, Tr::tr("Bytes are written as pairs of hexadecimal digits."));
        }
        return {bytes.begin(), bytes.end()};
    }

    void readDefinition() {
        const int line = m_tokens.peek().line;
        if (m_tokens.sees("function") || m_tokens.sees("asm")) {
            readFunction();
        } else if (m_tokens.accept("global")) {
            readDeclarations(m_source.globals, true);
        } else if (m_tokens.accept("string")) {
            const int id = word();
            m_source.literals.push_back({m_tokens.expect(Token::Kind::Text).text, id, line});
            m_tokens.expect(";");
        } else if (m_tokens.accept("layout")) {
            m_source.layout = Program{.stringBlock = usualStringBlock(m_slot)};
            for (m_tokens.expect("{"); !m_tokens.accept("}"); m_tokens.expect(";")) {
                readLayoutLine(*m_source.layout);
            }
        } else if (m_tokens.accept("damaged")) {
            m_source.layout = Program{.trailer = hexBytes(), .isDamaged = true};
            m_tokens.expect(";");
        } else {
            m_tokens.failExpecting(Tr::tr("“function” or “global”"));
        }
    }

    void readLayoutLine(Program& layout) {
        if (m_tokens.accept("strings")) {
            layout.stringBlock = word();
        } else if (m_tokens.accept("globals")) {
            layout.variableCount = word();
        } else if (m_tokens.accept("header")) {
            layout.signature = word();
            layout.signature |= std::uint32_t{word()} << 16;
            layout.unusedWord = word();
        } else if (m_tokens.accept("trailer")) {
            layout.trailer = hexBytes();
        } else if (m_tokens.sees("function") || m_tokens.sees("var")) {
            layout.imports.push_back(readImport());
        } else {
            m_tokens.failExpecting(Tr::tr("an import"));
        }
    }

    Import readImport() {
        Import import;
        import.kind = m_tokens.next().text == "function" ? Import::functionKind : Import::variableKind;
        import.name =
            m_tokens.peek().kind == Token::Kind::Text ? m_tokens.next().text : m_tokens.expect(Token::Kind::Name).text;
        import.id = word();
        import.type = m_tokens.accept("void")     ? Import::voidType
                      : m_tokens.accept("number") ? Import::numberType
                      : m_tokens.accept("text")   ? Import::textType
                                                  : word();
        if (m_tokens.peek().kind == Token::Kind::Number) {
            import.elementCount = word();
            import.kind = word();
        }
        return import;
    }

    void readDeclarations(std::vector<Declaration>& declarations, bool mayHaveAddress) {
        do {
            Declaration declaration{.line = m_tokens.peek().line};
            declaration.name = m_values.name();
            if (m_tokens.accept("[")) {
                declaration.size = word();
                m_tokens.expect("]");
            }
            if (declaration.size < 1 || declaration.size > stackWords) {
                mistakeAt(declaration.line, Tr::tr("An array has 1 to %1 elements.").arg(stackWords));
            }
            if (mayHaveAddress && m_tokens.accept("at")) {
                declaration.address = word();
            }
            declarations.push_back(declaration);
        } while (m_tokens.accept(","));
        m_tokens.expect(";");
    }

    void readFunction() {
        m_function = {.line = m_tokens.peek().line, .isAssembly = m_tokens.next().text == "asm"};
        m_function.name = m_values.name();
        if (!m_function.isAssembly) {
            m_tokens.expect("(");
            while (!m_tokens.sees(")") && (m_function.parameters.empty() || m_tokens.accept(","))) {
                m_function.parameters.push_back({m_values.name(), m_function.line});
            }
            m_tokens.expect(")");
        }
        m_function.body = block(m_function.isAssembly ? &Parser::instruction : &Parser::statement);
        m_function.lastLine = m_closingLine;
        m_source.functions.push_back(std::move(m_function));
    }

    std::vector<Statement> block(Statement (Parser::*readOne)() = &Parser::statement) {
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        const int line = m_tokens.peek().line;
        if (m_depth > deepestNesting) {
            mistakeAt(line, Tr::tr("The blocks are nested too deeply. Make a function of the inner ones."));
        }
        std::vector<Statement> statements;
        for (m_tokens.expect("{"); !m_tokens.sees("}");) {
            if (m_tokens.peek().kind == Token::Kind::End || m_tokens.sees("function")) {
                mistakeAt(line, Tr::tr("This “{” is never closed."));
            }
            if (readOne == &Parser::statement && m_tokens.accept("var")) {
                readDeclarations(m_function.locals, false);
            } else {
                statements.push_back((this->*readOne)());
            }
        }
        m_closingLine = m_tokens.next().line;
        return statements;
    }

    Statement label() {
        Statement statement{Kind::Label, m_tokens.peek().line, m_values.name()};
        m_tokens.expect(":");
        return statement;
    }

    Statement instruction() {
        if (m_tokens.sees(":", 1)) {
            return label();
        }
        const Token& mnemonic = m_tokens.expect(Token::Kind::Name);
        const std::optional<Op> op = opNamed(mnemonic.text);
        if (!op && mnemonic.text.toUpper() != "WORD") {
            mistakeAt(mnemonic.line, Tr::tr("There is no instruction %1.").arg(mnemonic.text));
        }
        Statement statement{
            .kind = op ? Kind::Instruction : Kind::RawWord, .line = mnemonic.line, .op = op.value_or(Op::Nop)};
        if (!op || hasOperand(*op)) {
            if (m_tokens.peek().line != mnemonic.line) {
                mistakeAt(mnemonic.line, Tr::tr("%1 needs an operand.").arg(mnemonic.text));
            }
            statement.values.push_back(m_values.operand());
        }
        return statement;
    }

    Statement answer() {
        Statement statement{Kind::Case, m_tokens.peek().line};
        if (m_tokens.peek().kind != Token::Kind::Text && m_tokens.peek().kind != Token::Kind::Number) {
            m_tokens.failExpecting(Tr::tr("an answer in quotes"));
        }
        statement.values.push_back(m_values.operand());
        if (m_tokens.accept("if")) {
            statement.values.push_back(m_values.inParentheses());
        }
        statement.hasBlock = !m_tokens.accept(";");
        statement.body = statement.hasBlock ? block() : std::vector<Statement>();
        return statement;
    }

    Statement switchCase() {
        Statement statement{.kind = Kind::Case, .line = m_tokens.peek().line, .hasBlock = true};
        m_tokens.expect("case");
        statement.values.push_back(m_values.expression());
        statement.body = block();
        return statement;
    }

    Statement withCondition(Kind kind, Statement (Parser::*readOne)() = &Parser::statement) {
        Statement statement{kind, m_tokens.next().line};
        statement.values.push_back(m_values.inParentheses());
        statement.body = block(readOne);
        return statement;
    }

    Statement conditional() {
        Statement statement = withCondition(Kind::If);
        statement.hasBlock = m_tokens.accept("else");
        if (statement.hasBlock && m_tokens.sees("if")) {
            const QScopedValueRollback depth(m_depth, m_depth + 1);
            statement.otherwise.push_back(conditional());
        } else if (statement.hasBlock) {
            statement.otherwise = block();
        }
        return statement;
    }

    Statement statement() {
        if (m_tokens.sees(":", 1)) {
            return label();
        }
        if (m_tokens.sees("if")) {
            return conditional();
        }
        if (m_tokens.sees("while")) {
            return withCondition(Kind::While);
        }
        if (m_tokens.sees("switch")) {
            return withCondition(Kind::Switch, &Parser::switchCase);
        }
        if (m_tokens.sees("menu")) {
            return {.kind = Kind::Menu, .line = m_tokens.next().line, .body = block(&Parser::answer)};
        }
        Statement simple = simpleStatement();
        m_tokens.expect(";");
        return simple;
    }

    Statement simpleStatement() {
        Statement statement{.line = m_tokens.peek().line};
        if (m_tokens.sees("say") || m_tokens.sees("respond")) {
            statement.op = m_tokens.next().text == "say" ? Op::Say : Op::Respond;
            statement.values.push_back(m_values.expression());
        } else if (m_tokens.accept("exit")) {
            statement.op = Op::Exit;
        } else if (m_tokens.accept("goto")) {
            statement.kind = Kind::Goto;
            statement.name = m_values.name();
        } else if (m_tokens.accept("return")) {
            statement.kind = Kind::Return;
            if (!m_tokens.sees(";")) {
                statement.values.push_back(m_values.expression());
                m_function.returnsValue = true;
            }
        } else {
            readAssignmentOrCall(statement);
        }
        return statement;
    }

    void readAssignmentOrCall(Statement& statement) {
        const bool isQuest = m_tokens.sees("quest");
        Expression first = m_values.expression();
        if (!first.isPlace() && first.kind != Expression::Kind::Call) {
            mistakeAt(statement.line, Tr::tr("This value is not used. A statement assigns, calls or says something."));
        }
        statement.kind = first.isPlace() ? Kind::Assign : Kind::Call;
        statement.values.push_back(std::move(first));
        if (statement.kind == Kind::Assign) {
            m_tokens.expect("=");
            statement.values.push_back(m_values.expression());
        } else if (isQuest && m_tokens.accept("=")) {
            statement.values[0].name = "set_quest";
            statement.values[0].operands.push_back(m_values.expression());
        }
    }

    Source m_source;
    Tokens m_tokens;
    ExpressionParser m_values;
    TalkSlot m_slot;
    Function m_function;
    int m_depth = 0;
    int m_closingLine = 1;
};

} // namespace

Source parse(const QString& text, Edition edition, TalkSlot slot) {
    return Parser(text, edition, slot).run();
}

} // namespace stygian::uw::cnv
