#include "editor-core/scripting/Session.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"
#include "editor-core/scripting/Objects.h"
#include "editor-core/scripting/Values.h"

#include <QRegularExpression>

namespace stygian {
namespace {

constexpr QStringView scriptUrl = u"script";

/// A frame reads "function:line:column:file". Ours come first, so this looks for the script's innermost.
int lineInTrace(const QStringList& trace) {
    for (const QString& frame : trace) {
        if (frame.endsWith(scriptUrl)) {
            return std::max(frame.section(':', 1, 1).toInt(), 1);
        }
    }
    return 1;
}

int lineOfFailure(const QJSValue& thrown, const QStringList& trace) {
    // The call that overflows the stack has not begun, and the engine reads its line from outside its table.
    if (thrown.errorType() == QJSValue::RangeError &&
        thrown.property("message").toString().startsWith("Maximum call stack")) {
        return lineInTrace(trace.mid(trace.size() > 1 ? 1 : 0));
    }
    // An error knows where it was made, which says more than where it was thrown again.
    const bool isFromScript = thrown.isError() && thrown.property("fileName").toString().endsWith(scriptUrl);
    return isFromScript ? std::max(thrown.property("lineNumber").toInt(), 1) : lineInTrace(trace);
}

QString messageOf(const QJSValue& thrown) {
    // Where a function that is being called is refused, the engine buries our message in one of its own.
    static const QRegularExpression buried("^TypeError: Property '.*' of object Error: (.*) is not a function$");
    const QRegularExpressionMatch match = buried.match(thrown.toString());
    const bool isPlain = thrown.isError() && thrown.errorType() == QJSValue::GenericError;
    return match.hasMatch() ? match.captured(1) : (isPlain ? thrown.property("message") : thrown).toString();
}

} // namespace

std::unique_lock<std::recursive_mutex> ScriptRun::takeTurn() {
    const bool isCaller = QThread::currentThreadId() == m_caller;
    if (isCaller) {
        m_isCallerWaiting = true;
    } else if (m_isCallerWaiting) {
        QThread::usleep(100);
    }
    std::unique_lock turn(m_turn);
    if (isCaller) {
        m_isCallerWaiting = false;
    }
    return turn;
}

void ScriptRun::cancel() {
    isCancelled = true;
    watch(m_engine);
}

void ScriptRun::stopForMemory() {
    isOutOfMemory = true;
    cancel();
}

void ScriptRun::watch(QJSEngine* engine) {
    m_engine = engine;
    if (engine != nullptr && isCancelled) {
        engine->setInterrupted(true);
    }
}

Session::Session(Project& project, const ScriptSurroundings& surroundings, ScriptRun& run)
    : m_project(project), m_gameScripting(project.ability<GameScripting>()), m_surroundings(surroundings), m_run(run) {
    QJSEngine::setObjectOwnership(this, QJSEngine::CppOwnership);
    const QJSValue self = m_engine.newQObject(this);
    m_bridge =
        m_engine.evaluate(readTextFile(":/scripts/bridge.js"), "bridge.js").call({self, m_engine.globalObject()});
    const auto turn = m_run.takeTurn();
    m_engine.globalObject().setProperty("project", expose(projectObject(*this)));
    m_engine.globalObject().setProperty("selection", selectionValue());
    m_run.watch(&m_engine);
}

Session::~Session() {
    const auto turn = m_run.takeTurn();
    m_run.watch(nullptr);
}

QJSValue Session::selectionValue() {
    Level& level = *(m_surroundings.level ? m_project.level(*m_surroundings.level) : m_project.levels().front());
    const Selection& selection = m_surroundings.selection;
    return record(*this, {{"level", levelValue(level)},
                          {"tiles", tileList(*this, level, selection.cells)},
                          {"objects", thingList(*this, level, selection.things)}});
}

QString Session::evaluate(const Script& script) {
    QStringList trace;
    const QJSValue value = m_engine.evaluate(script.source, scriptUrl.toString(), 1, &trace);
    if (trace.isEmpty() && !value.isError()) {
        return value.isUndefined() ? QString() : m_bridge.property("show").call({value}).toString();
    }
    throw LineError(script.path, lineOfFailure(value, trace), messageOf(value));
}

void Session::warn(const QStringList& lines) {
    for (const QString& line : lines) {
        print(line, true);
    }
}

void Session::print(const QString& line, bool isWarning) {
    const auto turn = m_run.takeTurn();
    m_run.output.emplace_back(line, isWarning);
}

void Session::requireMemory(double bytes) {
    const auto turn = m_run.takeTurn();
    if (bytes > static_cast<double>(m_run.memoryLimit)) {
        m_run.stopForMemory();
    }
}

int Session::add(std::unique_ptr<ScriptObject> object) {
    const auto handle = static_cast<int>(m_objects.size());
    m_handles.emplace(object.get(), handle);
    m_objects.push_back({std::move(object), m_bridge.property("wrap").call({handle})});
    return handle;
}

QJSValue Session::expose(std::unique_ptr<ScriptObject> object) {
    return m_objects.at(add(std::move(object))).proxy;
}

ScriptObject& Session::living(int handle) const {
    const Exposed& exposed = m_objects.at(handle);
    if (exposed.isGone) {
        throw Refusal(Tr::tr("That has been removed, so it cannot be used any more."));
    }
    exposed.object->requireAlive();
    return *exposed.object;
}

ScriptObject* Session::objectOf(const QJSValue& value) const {
    const QJSValue handle = value.isObject() ? m_bridge.property("handleOf").call({value}) : QJSValue();
    return handle.isNumber() ? &living(handle.toInt()) : nullptr;
}

QJSValue Session::levelValue(Level& level) {
    std::optional<int>& handle = m_levels[level.id()].handle;
    if (!handle) {
        handle = add(std::make_unique<LevelObject>(*this, level));
    }
    return m_objects.at(*handle).proxy;
}

QJSValue Session::tileValue(Level& level, Cell cell) {
    const auto [tile, isNew] = m_levels[level.id()].tiles.try_emplace(cell);
    if (isNew) {
        tile->second = add(std::make_unique<TileObject>(*this, level, cell));
    }
    return m_objects.at(tile->second).proxy;
}

QJSValue Session::thingValue(Level& level, std::optional<ThingId> id) {
    const Thing* thing = id ? level.thing(*id) : nullptr;
    if (thing == nullptr) {
        return QJSValue::NullValue;
    }
    const auto [known, isNew] = m_levels[level.id()].things.try_emplace(thing->id, KnownThing{0, thing->kind});
    if (isNew) {
        known->second.handle = add(std::make_unique<ThingObject>(*this, level, thing->id));
    }
    return m_objects.at(known->second.handle).proxy;
}

void Session::invalidateThings(const Level& level, const std::function<bool(const Thing&)>& isRemoved) {
    for (const auto& [id, known] : m_levels[level.id()].things) {
        if (const Thing* thing = level.thing(id); thing == nullptr || isRemoved(*thing)) {
            m_invalidated.push_back(known.handle);
        }
    }
}

QJSValue Session::kept(const QString& name, const std::function<QJSValue()>& make) {
    if (!m_kept.contains(name)) {
        m_kept.emplace(name, make());
    }
    return m_kept.at(name);
}

QString Session::choiceId(const FieldInfo& field, int value) {
    const Choice* choice = m_choices.of(field, value);
    return choice != nullptr ? choice->id : QString();
}

void Session::invalidate(const ScriptObject& object) {
    m_invalidated.push_back(m_handles.at(&object));
}

void Session::invalidateLevel(const Level& level) {
    for (std::size_t handle = 0; handle < m_objects.size(); ++handle) {
        if (m_objects[handle].object->level() == &level) {
            m_invalidated.push_back(static_cast<int>(handle));
        }
    }
}

// In a large level a script can hold too many things to look through after every edit. There a thing's edits touch no
// other that could be replaced unseen, and an added one takes no other's place.
Session::Reach Session::reachOf(const ScriptObject& subject, const Member* member) {
    const bool isNarrow =
        dynamic_cast<const ThingObject*>(&subject) != nullptr || (member != nullptr && member->onlyAdds);
    return isNarrow && subject.level()->isLarge() ? Reach::Subject : Reach::Any;
}

bool Session::isGone(const Level& level, ThingId id, KnownThing& known, const ScriptObject& subject) {
    Exposed& exposed = m_objects.at(known.handle);
    const Thing* thing = exposed.isGone ? nullptr : level.thing(id);
    // Another kind in the slot is another thing, unless it was this one that was edited.
    exposed.isGone = thing == nullptr || (thing->kind != known.kind && exposed.object.get() != &subject);
    known.kind = thing != nullptr ? thing->kind : known.kind;
    return exposed.isGone;
}

void Session::forgetGoneThings(const ScriptObject& subject, Reach reach) {
    for (const int handle : std::exchange(m_invalidated, {})) {
        m_objects.at(handle).isGone = true;
    }
    if (reach == Reach::Subject) {
        if (const auto* thing = dynamic_cast<const ThingObject*>(&subject)) {
            auto& things = m_levels[thing->level()->id()].things;
            if (isGone(*thing->level(), thing->id(), things.at(thing->id()), subject)) {
                things.erase(thing->id());
            }
        }
        return;
    }
    std::erase_if(m_levels, [this](const auto& each) { return m_project.levelOrInventory(each.first) == nullptr; });
    for (auto& [levelId, level] : m_levels) {
        const Level& now = *m_project.levelOrInventory(levelId);
        for (auto each = level.things.begin(); each != level.things.end();) {
            each = isGone(now, each->first, each->second, subject) ? level.things.erase(each) : std::next(each);
        }
    }
}

QJSValue Session::guarded(const std::function<QJSValue()>& act) {
    const auto turn = m_run.takeTurn();
    try {
        return act();
    } catch (const std::exception& error) {
        m_engine.throwError(QString::fromUtf8(error.what()));
        return {};
    }
}

QJSValue Session::edit(ScriptObject& subject, Reach reach, const std::function<QJSValue()>& act) {
    Transaction transaction(m_project.history());
    QJSValue result;
    try {
        result = act();
    } catch (const Error&) {
        m_invalidated.clear();
        transaction.rewind();
        forgetGoneThings(subject, reach);
        throw;
    }
    if ((transaction.writeCount() > 0 && subject.canRemoveThings()) || !m_invalidated.empty()) {
        forgetGoneThings(subject, reach);
    }
    transaction.commit();
    return result;
}

QJSValue Session::get(int handle, const QString& name) {
    return guarded([&]() -> QJSValue {
        ScriptObject& object = living(handle);
        if (const auto member = object.members().find(name); member != object.members().end()) {
            return member->second.mostArguments ? m_bridge.property("method").call({handle, name})
                                                : member->second.run(object, Call(*this, name, {}));
        }
        const BoundField field = requireField(object, name);
        return valueForScript(object, *field.info, field.get());
    });
}

void Session::set(int handle, const QString& name, const QJSValue& value) {
    guarded([&] {
        ScriptObject& object = living(handle);
        return edit(object, reachOf(object, nullptr), [&] {
            assignFromScript(object, name, value);
            return QJSValue();
        });
    });
}

QJSValue Session::call(int handle, const QString& name, const QJSValue& arguments) {
    return guarded([&] {
        ScriptObject& object = living(handle);
        const Member& member = object.members().at(name);
        const Call given(*this, name, itemsOfList(arguments));
        given.requireAtMost(member.mostArguments.value_or(0));
        return edit(object, reachOf(object, &member), [&] { return member.run(object, given); });
    });
}

QJSValue Session::names(int handle, bool isForShow) {
    return guarded([&] {
        ScriptObject& object = living(handle);
        QStringList all;
        for (const auto& [name, member] : object.members()) {
            // What is shown must not lead on to all the rest of the project.
            if (!isForShow || (!member.mostArguments && !member.run(object, Call(*this, name, {})).isObject())) {
                all += name;
            }
        }
        for (const BoundField& field : object.fields({})) {
            if (!isForShow || field.info->kind != FieldKind::Thing) {
                all += field.info->id;
            }
        }
        all.removeDuplicates();
        return textList(*this, all);
    });
}

QJSValue Session::title(int handle) {
    return guarded([&] { return m_objects.at(handle).isGone ? Tr::tr("something removed") : living(handle).title(); });
}

} // namespace stygian
