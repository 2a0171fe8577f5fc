#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Session.h"
#include "editor-core/scripting/Values.h"

namespace stygian {
namespace {

class ProjectObject final : public ScriptObject {
public:
    using ScriptObject::ScriptObject;

    Project& project() const { return session().project(); }
    QString title() const override { return Tr::tr("the project"); }
    const Members& members() const override;
};

LevelId levelIdFrom(const ScriptValue& given) {
    return static_cast<LevelId>(given.number(1, UINT16_MAX));
}

Level& requireLevel(Project& project, LevelId id) {
    for (const LevelEntry& entry : project.levelEntries()) {
        if (entry.id == id && !entry.failure.isEmpty()) {
            throw Refusal(entry.failure);
        }
    }
    Level* level = project.level(id);
    return level != nullptr ? *level : throw Refusal(Tr::tr("There is no level %1.").arg(raw(id)));
}

QJSValue levelsOfProject(ProjectObject& self) {
    QJSValueList levels;
    for (Level* level : self.project().levels()) {
        levels += self.session().levelValue(*level);
    }
    return listOf(self.session(), levels);
}

QJSValue itemsOfProject(ProjectObject& self) {
    QJSValueList items;
    for (const Kind& kind : self.project().kinds()) {
        items += record(self.session(), {{"item", raw(kind.id)}, {"name", kind.name}, {"group", kind.group}});
    }
    return listOf(self.session(), items);
}

QJSValue startOfProject(ProjectObject& self) {
    const std::optional<PlayerPlace> start = self.project().start();
    return start ? self.session().tileValue(requireLevel(self.project(), start->level),
                                            Cell::containing(start->pose.position.toPointF()))
                 : QJSValue::NullValue;
}

QJSValue problemList(Session& session, const std::vector<Problem>& problems) {
    const QJSValue null = QJSValue::NullValue;
    QJSValueList list;
    for (const Problem& problem : problems) {
        list += record(session, {{"rule", problem.rule},
                                 {"severity", problem.isError() ? "error" : "warning"},
                                 {"level", problem.level ? QJSValue(raw(*problem.level)) : null},
                                 {"x", problem.cell ? QJSValue(problem.cell->x) : null},
                                 {"y", problem.cell ? QJSValue(problem.cell->row()) : null},
                                 {"slot", problem.thing ? QJSValue(raw(*problem.thing)) : null},
                                 {"message", problem.message}});
    }
    return listOf(session, list);
}

/// The problem as it is now, for one that `problemList` gave.
Problem currentProblem(Project& project, const ScriptValue& given) {
    const auto agrees = [&](const char* key, std::optional<int> value) {
        return given[key].value().isNull() ? !value : value == given[key].number();
    };
    for (const Problem& problem : project.problems()) {
        if (problem.rule == given["rule"].text() && problem.message == given["message"].text() &&
            agrees("level", problem.level ? std::optional<int>(raw(*problem.level)) : std::nullopt) &&
            agrees("slot", problem.thing ? std::optional<int>(raw(*problem.thing)) : std::nullopt) &&
            agrees("x", problem.cell ? std::optional(problem.cell->x) : std::nullopt) &&
            agrees("y", problem.cell ? std::optional(problem.cell->row()) : std::nullopt)) {
            return problem;
        }
    }
    throw Refusal(Tr::tr("The project does not have that problem."));
}

std::vector<OtherFix> allFixesOf(Project& project, const Problem& problem) {
    std::vector<OtherFix> fixes = otherFixesOf(project, problem);
    if (problem.fix) {
        fixes.insert(fixes.begin(), {"default", problem.fix->label, [apply = problem.fix->apply](Cell) { apply(); }});
    }
    return fixes;
}

QJSValue fixesOfProblem(ProjectObject& self, const Call& arguments) {
    QJSValueList list;
    for (const OtherFix& fix : allFixesOf(self.project(), currentProblem(self.project(), arguments[0]))) {
        list += record(self.session(), {{"id", fix.id}, {"label", fix.label}, {"needsTile", fix.needsCell}});
    }
    return listOf(self.session(), list);
}

void fixOneProblem(ProjectObject& self, const Call& arguments) {
    const Problem problem = currentProblem(self.project(), arguments[0]);
    const QString id = arguments[1].isMissing() ? "default" : arguments[1].text();
    const std::vector<OtherFix> fixes = allFixesOf(self.project(), problem);
    const auto fix = std::ranges::find(fixes, id, &OtherFix::id);
    if (fix == fixes.end()) {
        throw Refusal(Tr::tr("That problem has no fix “%1”.").arg(id));
    }
    fix->apply(fix->needsCell && problem.level ? arguments[2].cellIn(requireLevel(self.project(), *problem.level))
                                               : Cell());
}

QJSValue addLevelToProject(ProjectObject& self, const Call& arguments) {
    const LevelId id = levelIdFrom(arguments[0]);
    requireLevelSlots(self.project()).addLevel(id);
    return self.session().levelValue(requireLevel(self.project(), id));
}

void removeLevelFromProject(ProjectObject& self, const Call& arguments) {
    const Level& level = requireLevel(self.project(), levelIdFrom(arguments[0]));
    self.session().invalidateLevel(level);
    requireLevelSlots(self.project()).removeLevel(level.id());
}

const Members& ProjectObject::members() const {
    using Self = ProjectObject;
    static const Members all{
        {"game", property<Self>([](Self& self) { return self.project().gameId(); })},
        {"levels", property<Self>(levelsOfProject)},
        {"items", property<Self>(itemsOfProject)},
        {"start", property<Self>(startOfProject)},
        {"player", property<Self>([](Self& self) { return singleRowValue(self.session(), "player"); })},
        {"inventory", property<Self>([](Self& self) { return inventoryValue(self.session()); })},
        {"strings", property<Self>([](Self& self) { return stringsValue(self.session()); })},
        {"sheets", property<Self>([](Self& self) { return sheetIdsOf(self.session(), {}); })},
        {"sheet", method<Self>(1,
                               [](Self& self, const Call& arguments) {
                                   return sheetValue(self.session(), arguments[0].text(), nullptr);
                               })},
        {"level", method<Self>(1,
                               [](Self& self, const Call& arguments) {
                                   return self.session().levelValue(
                                       requireLevel(self.project(), levelIdFrom(arguments[0])));
                               })},
        {"addLevel", method<Self>(1, addLevelToProject)},
        {"removeLevel", method<Self>(1, removeLevelFromProject)},
        {"problems",
         method<Self>(0,
                      [](Self& self, const Call&) { return problemList(self.session(), self.project().problems()); })},
        {"fixesOf", method<Self>(1, fixesOfProblem)},
        {"fix", method<Self>(3, fixOneProblem)},
        {"fixErrors", method<Self>(0,
                                   [](Self& self, const Call&) {
                                       return problemList(self.session(),
                                                          fixProblems(self.project(), &Problem::isError));
                                   })},
    };
    return all;
}

} // namespace

std::unique_ptr<ScriptObject> projectObject(Session& session) {
    return std::make_unique<ProjectObject>(session);
}

} // namespace stygian
