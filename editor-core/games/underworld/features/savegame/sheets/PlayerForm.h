#pragma once

#include "editor-core/games/underworld/project/SavedPlayer.h"

#include <deque>

namespace stygian::uw {

enum class PlayerGroup : std::uint8_t {
    Character,
    Position,
    Time,
    Attributes,
    Condition,
    Skills,
    Runes,
    Quests,
    Variables,
    Raw
};

/// The sheet "player", and the ids of its fields by what they are about.
struct PlayerSheet {
    Sheet sheet;
    std::map<PlayerGroup, QStringList> groups;
};

/// Collects the fields of the player's record. Each call adds one and returns it, to be refined.
class PlayerForm {
public:
    explicit PlayerForm(SavedPlayer& player);

    SavedPlayer& player() const { return m_player; }
    Buffer& record() const { return m_player.record(); }
    Edition edition() const;
    /// The first in UW1, the second in UW2.
    BitField either(BitField inUw1, BitField inUw2) const { return edition() == Edition::Uw1 ? inUw1 : inUw2; }

    /// The fields added from now on belong to it.
    void beginGroup(PlayerGroup group) { m_group = group; }
    /// A flag where it has one bit.
    RowField& number(const QString& id, const QString& label, BitField bits, const QString& help = {});
    RowField& choice(const QString& id, const QString& label, BitField bits, std::vector<Choice> choices);
    /// The low 31 bits of four bytes.
    RowField& longNumber(const QString& id, const QString& label, std::size_t offset);
    RowField& custom(FieldInfo info, const std::function<FieldValue()>& get,
                     const std::function<void(const FieldValue&)>& set);
    /// Says that a field stands for these bits, or that they follow from others.
    void cover(BitField bits);

    /// Ends with a field for all the bits that no other covers.
    PlayerSheet finish();

private:
    SavedPlayer& m_player;
    PlayerGroup m_group = PlayerGroup::Character;
    std::deque<RowField> m_fields;
    std::map<PlayerGroup, QStringList> m_groups;
    Bytes m_covered;
};

int readLongNumber(const Buffer& record, std::size_t offset);
void writeLongNumber(Buffer& record, std::size_t offset, int value);

PlayerSheet describePlayer(SavedPlayer& player);
void addWhereaboutsFields(PlayerForm& form);
void addProgressFields(PlayerForm& form);

} // namespace stygian::uw
