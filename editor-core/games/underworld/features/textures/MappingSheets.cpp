#include "editor-core/games/underworld/features/textures/MappingSheets.h"

#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

Sheet mappingSheet(UwLevel& level, TextureRole role, const QString& id, const QString& title) {
    const auto choices = [&level, role] {
        std::vector<Choice> all;
        all.reserve(level.art().textureCount(role));
        for (int number = 0; number < level.art().textureCount(role); ++number) {
            all.push_back({number, level.art().textureName(role, static_cast<TextureNumber>(number))});
        }
        return all;
    };
    const RowField texture{
        {"texture", Tr::tr("Texture"), FieldKind::Texture, 0, role == TextureRole::Door ? 0xFF : 0xFFFF, choices},
        [&level, role](RowId entry) { return raw(level.mapping().texture(role, raw(entry))); },
        [&level, role](RowId entry, const FieldValue& value) {
            level.mapping().setTexture(role, raw(entry), static_cast<TextureNumber>(value.number()));
        }};
    return {.id = id, .title = title, .level = level.id(), .fields = {texture}, .rows = [&level, role] {
                return numberedRows(level.mapping().entryCount(role));
            }};
}

} // namespace

std::vector<const Sheet*> MappingSheets::sheets() {
    std::vector<const Sheet*> all;
    for (const Level* each : m_project.levels()) {
        UwLevel& level = *m_project.level(each->id());
        std::vector<Sheet>& sheets = m_sheets[level.id()];
        if (sheets.empty()) {
            sheets.push_back(mappingSheet(level, TextureRole::Wall, "wallTextures", Tr::tr("Wall textures")));
            if (level.edition() == Edition::Uw1) {
                sheets.push_back(mappingSheet(level, TextureRole::Floor, "floorTextures", Tr::tr("Floor textures")));
            }
            sheets.push_back(mappingSheet(level, TextureRole::Door, "doorTextures", Tr::tr("Door textures")));
        }
        for (const Sheet& sheet : sheets) {
            all.push_back(&sheet);
        }
    }
    return all;
}

} // namespace stygian::uw
