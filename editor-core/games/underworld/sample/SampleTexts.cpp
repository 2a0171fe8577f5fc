#include "editor-core/games/underworld/sample/SampleTexts.h"

namespace stygian::uw {
namespace {

int appendText(QStringList& list, const QString& text) {
    list.append(text);
    return static_cast<int>(list.size()) - 1;
}

QStringList paddedTo(qsizetype size, QStringList list) {
    list.resize(size);
    return list;
}

} // namespace

// Number 0 stays blank: it is what a new object names, and as a key number it fits no lock.
SampleTexts::SampleTexts() : m_books(1), m_writings(1), m_messages(1), m_keys(1) {}

int SampleTexts::addBook(const QString& text) {
    return appendText(m_books, text);
}

int SampleTexts::addWriting(const QString& text) {
    return appendText(m_writings, text);
}

int SampleTexts::addMessage(const QString& text) {
    return appendText(m_messages, text);
}

int SampleTexts::addKey(const QString& description) {
    return appendText(m_keys, description);
}

std::map<int, QStringList> SampleTexts::stringBlocks() const {
    constexpr int keyZero = 100;
    constexpr int firstCritterName = 17;
    constexpr int gravestoneLeadIn = 352;
    constexpr int writingLeadIn = 368;

    QStringList writings = paddedTo(writingLeadIn + 1, m_writings);
    writings[gravestoneLeadIn] = "Cut into the headstone: ";
    writings[writingLeadIn] = "Cut into the wall: ";
    const QStringList refusals{"It has nothing to say.", "It pays you no heed."};
    const QStringList critterNames{"Warden Oswy", "Maud the Ferrier", "Snagtooth", "Old Cinder", "Queen Ysolt"};
    return {{3, m_books},
            {5, QStringList(keyZero) + m_keys},
            {7, paddedTo(firstCritterName, refusals) + critterNames},
            {8, writings},
            {9, m_messages}};
}

} // namespace stygian::uw
