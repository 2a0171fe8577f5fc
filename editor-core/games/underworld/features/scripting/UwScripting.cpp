#include "editor-core/games/underworld/features/scripting/UwScripting.h"

#include "editor-core/games/underworld/features/levels/LevelEdits.h"
#include "editor-core/games/underworld/features/recipes/Recipes.h"
#include "editor-core/games/underworld/features/textures/TextureEdits.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

/// These members are only given to a script that runs on an Underworld project.
uw::UwLevel& underworldLevel(Level& level) {
    return dynamic_cast<uw::UwLevel&>(level);
}

uw::TextureRole roleOfField(const QString& id) {
    return id == cellField::wallTexture ? uw::TextureRole::Wall : uw::TextureRole::Floor;
}

uw::TextureNumber textureNumberFrom(const ScriptValue& given, const uw::UwLevel& level, uw::TextureRole role) {
    return static_cast<uw::TextureNumber>(given.number(0, level.art().textureCount(role) - 1));
}

void replaceLevelTexture(LevelObject& self, const Call& arguments) {
    uw::UwLevel& level = underworldLevel(*self.level());
    const QString id = arguments[0].text();
    if (id != cellField::wallTexture && id != cellField::floorTexture) {
        arguments[0].refuse(Tr::tr("“wallTexture” or “floorTexture”"));
    }
    const uw::TextureRole role = roleOfField(id);
    const uw::TextureNumber from = textureNumberFrom(arguments[1], level, role);
    const uw::TextureNumber to = textureNumberFrom(arguments[2], level, role);
    if (arguments[3].isMissing()) {
        replaceTexture(level, role, from, to);
    } else {
        replaceTexture(level, role, from, to, {arguments[3].cellsIn(level)});
    }
}

QJSValue recipesOfLevel(LevelObject& self) {
    QJSValueList list;
    for (const uw::Recipe& recipe : recipesFor(underworldLevel(*self.level()).project())) {
        QStringList inputs;
        for (const uw::RecipeInput& input : recipe.inputs) {
            inputs += input.field.id;
        }
        list += record(
            self.session(),
            {{"id", recipe.id}, {"description", recipe.description}, {"inputs", textList(self.session(), inputs)}});
    }
    return listOf(self.session(), list);
}

QJSValue buildRecipe(LevelObject& self, const Call& arguments) {
    uw::UwLevel& level = underworldLevel(*self.level());
    const std::vector<uw::Recipe> recipes = recipesFor(level.project());
    const auto recipe = std::ranges::find(recipes, arguments[0].text(), &uw::Recipe::id);
    if (recipe == recipes.end()) {
        arguments[0].refuse(Tr::tr("the id of one of the level's recipes"));
    }
    QStringList keys;
    uw::RecipeValues values;
    for (const uw::RecipeInput& input : recipe->inputs) {
        keys += input.field.id;
        if (const ScriptValue given = arguments[1][input.field.id]; !given.isMissing()) {
            values[input.field.id] = given.valueOf(input.field, &level);
        }
    }
    arguments[1].requireKeysAmong(keys);
    return self.session().thingValue(level, uw::thingOf(applyRecipe(*recipe, level, values)));
}

void invalidateAllThings(LevelObject& self) {
    self.session().invalidateThings(*self.level(), [](const Thing&) { return true; });
}

Members underworldLevelMembers() {
    using Self = LevelObject;
    return {
        {"recipes", property<Self>(recipesOfLevel)},
        {"build", method<Self>(2, buildRecipe)},
        {"replaceTexture", method<Self>(4, replaceLevelTexture)},
        {"setCeiling", method<Self>(1,
                                    [](Self& self, const Call& arguments) {
                                        uw::UwLevel& level = underworldLevel(*self.level());
                                        setCeiling(level,
                                                   textureNumberFrom(arguments[0], level, uw::TextureRole::Floor));
                                    })},
        {"clear", method<Self>(0,
                               [](Self& self, const Call&) {
                                   invalidateAllThings(self);
                                   clearLevel(underworldLevel(*self.level()));
                               })},
        {"copyFrom", method<Self>(1,
                                  [](Self& self, const Call& arguments) {
                                      uw::UwLevel& level = underworldLevel(*self.level());
                                      invalidateAllThings(self);
                                      copyLevel(underworldLevel(arguments[0].level()), level.project(), level.id());
                                  })},
    };
}

Members underworldThingMembers() {
    using Self = ThingObject;
    return {
        {"unlinkFrom", method<Self>(1,
                                    [](Self& self, const Call& arguments) {
                                        uw::UwLevel& level = underworldLevel(*self.level());
                                        level.wiring().unwire(uw::slotOf(self.id()),
                                                              uw::slotOf(arguments[0].thingIn(level)));
                                    })},
        {"linkOutcome", method<Self>(2,
                                     [](Self& self, const Call& arguments) {
                                         uw::UwLevel& level = underworldLevel(*self.level());
                                         level.wiring().wire(
                                             uw::slotOf(self.id()), uw::slotOf(arguments[1].thingIn(level)),
                                             arguments[0].flag() ? uw::Outcome::First : uw::Outcome::Second);
                                     })},
    };
}

} // namespace

GameScripting uw::gameScripting() {
    GameScripting scripting{underworldLevelMembers(), underworldThingMembers()};
    scripting.levelMembers.merge(commonLevelMembers());
    scripting.thingMembers.merge(commonThingMembers());
    return scripting;
}

} // namespace stygian
