#include "editor-core/underworld/fields/CommonChoices.h"

#include "editor-core/underworld/model/Items.h"

namespace stygian::uw {

std::vector<Choice> headingChoices() {
    std::vector<Choice> choices(8);
    for (int eighths = 0; eighths < 8; ++eighths) {
        choices[eighths] = {eighths, headingName(static_cast<Heading>(eighths))};
    }
    return choices;
}

std::vector<Choice> itemChoices(const GameArt& art, const std::function<bool(ItemId)>& isOffered) {
    std::vector<Choice> choices;
    for (int id = 0; id < items::count; ++id) {
        if (const auto item = static_cast<ItemId>(id); art.isKnownItem(item) && isOffered(item)) {
            choices.push_back({id, art.itemName(item), {}, [&art, item] { return &art.itemPicture(item); }});
        }
    }
    return choices;
}

} // namespace stygian::uw
