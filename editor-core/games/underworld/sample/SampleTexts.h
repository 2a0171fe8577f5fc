#pragma once

#include <QStringList>

#include <map>

namespace stygian::uw {

/// Collects the sample's words as its levels are built. They are game data in plain ASCII, and are not translated.
class SampleTexts {
public:
    SampleTexts();

    /// Each returns the number by which an object names the text.
    int addBook(const QString& text);
    int addWriting(const QString& text);
    int addMessage(const QString& text);
    int addKey(const QString& description);

    std::map<int, QStringList> stringBlocks() const;

private:
    QStringList m_books;
    QStringList m_writings;
    QStringList m_messages;
    QStringList m_keys;
};

} // namespace stygian::uw
